import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.reflect.*;
import java.net.URL;
import java.util.*;
import java.util.jar.JarFile;
import org.apache.logging.log4j.core.config.plugins.*;
import org.apache.logging.log4j.core.config.plugins.processor.*;
import org.apache.logging.log4j.core.pattern.ConverterKeys;

/**
 * Takes pairs of an artifact's name and its jar, and prints a line for each plugin in them: the artifact, the plugin's
 * name, and the attributes and children that its builder or factory declares.
 */
public class PluginNames {
  private static final String CACHE = "META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat";

  public static void main(String[] args) throws Exception {
    for (int at = 0; at < args.length; at += 2) {
      String artifact = args[at];
      File jar = new File(args[at + 1]);
      try (JarFile file = new JarFile(jar)) {
        if (file.getEntry(CACHE) == null) continue;
      }
      PluginCache cache = new PluginCache();
      cache.loadCacheFiles(Collections.enumeration(List.of(new URL("jar:" + jar.toURI() + "!/" + CACHE))));
      for (var category : cache.getAllCategories().entrySet())
        for (PluginEntry entry : category.getValue().values())
          for (String line : describe(category.getKey(), entry)) System.out.println(artifact + " " + line);
    }
  }

  private static List<String> describe(String category, PluginEntry entry) throws Exception {
    if (category.equals("lookup")) return List.of("$" + entry.getKey());
    if (category.equals("converter"))
      return Arrays.stream(load(entry).getAnnotation(ConverterKeys.class).value()).map(key -> "%" + key).toList();
    if (!category.equals("core")) return List.of();
    return List.of(String.join(" ", entry.getKey(), String.join(" ", membersOf(load(entry)))).trim());
  }

  private static Class<?> load(PluginEntry entry) throws Exception {
    return Class.forName(entry.getClassName(), false, PluginNames.class.getClassLoader());
  }

  /** Log4j uses a plugin's builder if it has one, and its factory method otherwise. */
  private static Set<String> membersOf(Class<?> plugin) throws Exception {
    Set<String> members = new TreeSet<>();
    Method builder = annotated(plugin, PluginBuilderFactory.class), factory = annotated(plugin, PluginFactory.class);
    if (builder != null) {
      builder.setAccessible(true);
      for (Class<?> type = builder.invoke(null).getClass(); type != null; type = type.getSuperclass())
        for (Field field : type.getDeclaredFields()) add(members, field, field.getName(), field.getType());
    } else if (factory != null) {
      for (Parameter parameter : factory.getParameters()) add(members, parameter, "", parameter.getType());
    }
    return members;
  }

  private static Method annotated(Class<?> plugin, Class<? extends Annotation> annotation) {
    for (Method method : plugin.getDeclaredMethods()) if (method.isAnnotationPresent(annotation)) return method;
    return null;
  }

  /** Adds an attribute as `name`, or as `name=A|B` if it is an enum, and a child as `<Type>`. */
  private static void add(Set<String> members, AnnotatedElement member, String fieldName, Class<?> type) {
    List<String> names = new ArrayList<>();
    for (Annotation annotation : member.getAnnotations()) {
      if (annotation instanceof PluginAttribute it) names.add(it.value());
      if (annotation instanceof PluginValue it) names.add(it.value());
      if (annotation instanceof PluginBuilderAttribute it) names.add(it.value().isEmpty() ? fieldName : it.value());
      if (annotation instanceof PluginElement)
        members.add("<" + (type.isArray() ? type.getComponentType() : type).getSimpleName() + ">");
    }
    PluginAliases aliases = member.getAnnotation(PluginAliases.class);
    if (aliases != null && !names.isEmpty()) names.addAll(List.of(aliases.value()));
    StringJoiner values = new StringJoiner("|", "=", "").setEmptyValue("");
    if (type.isEnum()) for (Object value : type.getEnumConstants()) values.add(((Enum<?>) value).name());
    for (String name : names) members.add(name + values);
  }
}

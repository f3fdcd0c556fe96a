import java.io.*;
import java.util.Properties;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.properties.PropertiesConfigurationBuilder;
import org.apache.logging.log4j.util.PropertiesUtil;

/**
 * Reads the file with Felix, as Karaf does, and gives Log4j the keys that start with "log4j2.". In Karaf, Pax Logging
 * does the second step, but it runs only inside an OSGi container.
 */
public final class Start {
    public static void run(String config) throws IOException {
        Properties all = new Properties();
        all.putAll(new org.apache.felix.utils.properties.Properties(new File(config)));
        LoggerContext context = (LoggerContext) LogManager.getContext(false);
        Properties own = PropertiesUtil.extractSubset(all, "log4j2");
        context.start(new PropertiesConfigurationBuilder().setRootProperties(own).setLoggerContext(context).build());
    }
}

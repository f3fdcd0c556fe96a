import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.*;
import java.nio.file.*;
import java.time.*;
import java.util.*;
import org.apache.logging.log4j.*;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.message.*;
import org.apache.logging.log4j.status.*;

/** Plays a case's steps on Apache Log4j. The twin of src/replay/player.ts. */
public final class Replay {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> complaints = Collections.synchronizedList(new ArrayList<>());
    private static final List<Boolean> answers = new ArrayList<>();

    public static void main(String[] args) throws Exception {
        JsonNode scenario = JSON.readTree(Path.of("/.run/case.json").toFile());
        StatusLogger.getLogger().registerListener(new StatusListener() {
            public void log(StatusData data) {
                if (data.getLevel().isMoreSpecificThan(Level.WARN))
                    complaints.add(data.getLevel() + " " + data.getMessage().getFormattedMessage());
            }
            public Level getStatusLevel() { return Level.WARN; }
            public void close() {}
        });
        startVendor(scenario.get("config").asText());
        LogManager.getRootLogger();
        for (JsonNode step : scenario.get("steps")) {
            play(step);
            if (scenario.path("settle").asBoolean()) Thread.sleep(4);
        }
        ((org.apache.logging.log4j.core.LoggerContext) LogManager.getContext(false))
                .stop(20, java.util.concurrent.TimeUnit.SECONDS);
        JSON.writeValue(Path.of("/.run/result.json").toFile(), Map.of("answers", answers, "complaints", complaints));
        System.exit(0);
    }

    /** Runs the Start class of the case's folder in ../vendors, if there is one. */
    private static void startVendor(String config) throws Exception {
        if (Replay.class.getResource("/Start.class") != null)
            Class.forName("Start").getMethod("run", String.class).invoke(null, config);
    }

    private static void play(JsonNode step) throws Exception {
        if (step.has("at")) setClock(Instant.parse(step.get("at").asText()));
        if (step.has("clear")) ThreadContext.clearAll();
        if (step.has("put")) ThreadContext.putAll(strings(step.get("put")));
        if (step.has("remove")) ThreadContext.remove(step.get("remove").asText());
        if (step.has("push")) ThreadContext.push(step.get("push").asText());
        if (step.has("pop")) ThreadContext.pop();
        for (JsonNode parent : step.path("parents")) marker(step).addParents(MarkerManager.getMarker(parent.asText()));
        if (step.has("setLevel")) Configurator.setLevel(step.path("logger").asText(), level(step.get("setLevel")));
        if (step.has("write")) Files.writeString(Path.of(step.get("write").asText()), step.get("text").asText());
        if (step.has("sleep")) Thread.sleep(step.get("sleep").asLong());
        if (step.has("enabled")) answers.add(logger(step).isEnabled(level(step.get("enabled")), marker(step)));
        if (step.has("log")) for (int i = step.path("repeat").asInt(1); i > 0; i--) log(step);
    }

    private static void log(JsonNode step) {
        Throwable error = failure(step.path("error").elements());
        Object[] params = null;
        if (step.has("params")) {
            List<Object> values = new ArrayList<>(Arrays.asList(JSON.convertValue(step.get("params"), Object[].class)));
            if (error != null) values.add(error);
            params = values.toArray();
        }
        new Driver().emit(logger(step), level(step.get("log")), marker(step), message(step), params, error);
    }

    private static Object message(JsonNode step) {
        String text = step.path("message").asText();
        if (step.has("id"))
            return new StructuredDataMessage(step.get("id").asText(), text, step.get("type").asText(), strings(step.path("map")));
        return step.has("map") ? new StringMapMessage(strings(step.get("map"))) : text;
    }

    private static Throwable failure(Iterator<JsonNode> chain) {
        return chain.hasNext() ? new Failure(chain.next().asText(), failure(chain)) : null;
    }

    private static Logger logger(JsonNode step) { return LogManager.getLogger(step.path("logger").asText()); }

    private static Level level(JsonNode name) { return Level.valueOf(name.asText()); }

    private static Marker marker(JsonNode step) {
        return step.has("marker") ? MarkerManager.getMarker(step.get("marker").asText()) : null;
    }

    private static Map<String, String> strings(JsonNode object) {
        Map<String, String> map = new LinkedHashMap<>();
        object.fields().forEachRemaining(field -> map.put(field.getKey(), field.getValue().asText()));
        return map;
    }

    /** clock.c reads the wall clock from this file. */
    private static void setClock(Instant time) throws Exception {
        byte[] millis = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(time.toEpochMilli()).array();
        Files.write(Path.of("/.run/clock"), millis, StandardOpenOption.WRITE);
    }
}

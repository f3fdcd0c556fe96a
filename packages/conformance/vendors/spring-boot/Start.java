import java.util.Map;
import org.springframework.boot.*;

/** Starts a Spring Boot application, which reads its settings and then configures Log4j. */
public final class Start {
    public static void run(String config) {
        SpringApplication application = new SpringApplication(Start.class);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        application.setDefaultProperties(Map.of("logging.config", config, "logging.level.org.springframework", "off"));
        application.run();
    }
}

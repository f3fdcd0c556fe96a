import org.apache.logging.log4j.*;
import org.springframework.boot.*;

/** Starts Spring Boot and logs what app/app.cjs logs. */
public class App {
  public static void main(String[] args) {
    SpringApplication application = new SpringApplication(App.class);
    application.setBannerMode(Banner.Mode.OFF);
    application.run(args);
    System.out.println("pid " + ProcessHandle.current().pid());

    Logger log = LogManager.getLogger("app");
    for (String level : "TRACE DEBUG INFO WARN FATAL".split(" ")) log.log(Level.valueOf(level), "plain");
    ThreadContext.put("spanId", "abc");
    log.info("span");
    ThreadContext.put("traceId", "0123456789abcdef0123456789abcdef");
    Error error = new Error("boom");
    error.setStackTrace(new StackTraceElement[0]);
    log.error("failed", error);
  }
}

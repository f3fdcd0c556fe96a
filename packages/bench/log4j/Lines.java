import static org.apache.logging.log4j.util.Unbox.box;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.FileAppender;

/** The Log4j version of src/programs/lines.ts. `box` avoids allocations, which keeps Log4j garbage-free. */
public final class Lines {
  public static void main(String[] args) throws Exception {
    Logger[] loggers = new Logger[Integer.parseInt(args[0])];
    for (int i = 0; i < loggers.length; i++) loggers[i] = LogManager.getLogger("com.acme.part" + i % 10 + ".Service" + i);
    for (int i = 1; i < args.length; i += 2) ThreadContext.put(args[i], args[i + 1]);
    LoggerContext context = (LoggerContext) LogManager.getContext(false);

    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in));
    for (String command; (command = commands.readLine()) != null; ) {
      int count = Integer.parseInt(command);
      long start = System.nanoTime();
      if (loggers.length == 1) oneSite(loggers[0], count);
      else fourSites(loggers, count);
      for (Appender appender : context.getConfiguration().getAppenders().values())
        ((FileAppender) appender).getManager().flush();
      System.out.println(System.nanoTime() - start);
    }
  }

  private static void oneSite(Logger log, int count) {
    for (int i = 0; i < count; i++) log.info("Order {} placed by {}", box(i), "alice");
  }

  private static void fourSites(Logger[] loggers, int count) {
    int n = loggers.length;
    for (int i = 0; i < count; i += 4) {
      loggers[i % n].info("Order {} placed by {}", box(i), "alice");
      loggers[(i + 1) % n].info("Order {} packed in {}", box(i + 1), "Leeds");
      loggers[(i + 2) % n].warn("Payment {} is late for {}", box(i + 2), "alice");
      loggers[(i + 3) % n].error("Parcel {} was refused at {}", box(i + 3), "Dover");
    }
  }
}

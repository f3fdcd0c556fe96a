import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.Marker;
import org.apache.logging.log4j.message.Message;

/** The call site of every event. src/replay/driver.txt has the same calls on the same lines. */
final class Driver {
    void emit(Logger logger, Level level, Marker marker, Object message, Object[] params, Throwable error) {
        if (message instanceof Message) logger.log(level, marker, (Message) message, error);
        else if (params != null) logger.log(level, marker, (String) message, params);
        else if (error != null) logger.log(level, marker, (String) message, error);
        else logger.log(level, marker, (String) message);
    }
}

import { runtime } from '@decaflog/config/runtime/runtime';
import { Logger } from '@decaflog/core/loggers/logger';
import { loggerNameOf, type LoggerSource } from './logger-name';

/** Loggers hold no state that matters, so past this number the table just starts afresh. */
const MAX_LOGGERS = 20_000;

const loggers = new Map<string, Logger>();

/**
 * The logger of a name, a class or a module; with no argument, of the calling module. The first call finds and
 * reads the configuration.
 * @example
 * const log = getLogger('com.acme.orders');
 * const mine = getLogger(import.meta); // src/orders/service.ts is "orders.service"
 */
export function getLogger(source?: LoggerSource): Logger {
  runtime.ensureStarted();
  const name = loggerNameOf(source, getLogger);
  let logger = loggers.get(name);
  if (!logger) {
    if (loggers.size >= MAX_LOGGERS) loggers.clear();
    loggers.set(name, (logger = new Logger(name)));
  }
  return logger;
}

/**
 * Hands out loggers, and ends logging.
 * @example
 * await LogManager.shutdown();
 */
export const LogManager = {
  getLogger,
  /** The logger whose name is `''`. */
  getRootLogger: (): Logger => getLogger(''),
  /** Resolves when all events so far are with the operating system or the peer, or `shutdownTimeout` has passed. */
  flush: (): Promise<void> => runtime.flush(),
  /** Flushes, writes footers and closes everything. The end of the process does the same by itself. */
  shutdown: (): Promise<void> => runtime.shutdown(),
};

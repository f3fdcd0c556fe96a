import { runtime } from '@decaflog/config';
import { Logger, stringFormatterFactory, type MessageFactory } from '@decaflog/core';
import { loggerNameOf, type LoggerSource } from './logger-name';

/**
 * When a table reaches this size, its newer half is dropped. That is harmless, because loggers have no state to lose.
 */
const MAX_LOGGERS = 20_000;

const loggers = new Map<string, Logger>();
const formatterLoggers = new Map<string, Logger>();

function loggerIn(table: Map<string, Logger>, name: string, factory?: MessageFactory): Logger {
  let logger = table.get(name);
  if (!logger) {
    // The oldest loggers are kept: they belong to modules, and are the ones that `exists` and `getLoggers` are used
    // for.
    if (table.size >= MAX_LOGGERS) for (const newer of [...table.keys()].slice(MAX_LOGGERS / 2)) table.delete(newer);
    table.set(name, (logger = new Logger(name, undefined, factory)));
  }
  return logger;
}

/**
 * Returns the logger for a name, a class or a module, or for the calling module if there is no argument. The first call
 * finds and reads the configuration.
 * @example
 * const log = getLogger('com.acme.orders');
 * const mine = getLogger(import.meta); // src/orders/service.ts is "orders.service"
 */
export function getLogger(source?: LoggerSource): Logger {
  runtime.ensureStarted();
  return loggerIn(loggers, loggerNameOf(source, getLogger));
}

/**
 * Like `getLogger`, but the logger's messages are format strings for Java's `String.format`.
 * @example
 * getFormatterLogger('com.acme.orders').info('%,d orders in %.2f s', 12000, 1.5);
 */
export function getFormatterLogger(source?: LoggerSource): Logger {
  runtime.ensureStarted();
  return loggerIn(formatterLoggers, loggerNameOf(source, getFormatterLogger), stringFormatterFactory);
}

/**
 * Provides loggers, and flushes or shuts down logging.
 * @example
 * await LogManager.shutdown();
 */
export const LogManager = {
  ROOT_LOGGER_NAME: '' as const,
  getLogger,
  getFormatterLogger,
  /** The logger whose name is `''`. */
  getRootLogger: (): Logger => getLogger(''),
  /** Whether a logger with this name has been requested. A Logger element in the configuration does not count. */
  exists: (name: string): boolean => loggers.has(name) || formatterLoggers.has(name),
  /** The loggers that have been requested, one for each name, sorted by name. */
  getLoggers: (): Logger[] =>
    [...new Map([...formatterLoggers, ...loggers]).values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
  /**
   * Resolves when all events so far have reached the operating system or the server, or `shutdownTimeout` has passed.
   */
  flush: (): Promise<void> => runtime.flush(),
  /** Flushes, writes footers and closes all appenders. This also happens automatically when the process ends. */
  shutdown: (): Promise<void> => runtime.shutdown(),
};

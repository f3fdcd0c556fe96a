import { runtime } from '@decaflog/config';
import { Logger, stringFormatterFactory, type MessageFactory } from '@decaflog/core';
import { loggerNameOf, type LoggerSource } from './logger-name';

/** Loggers hold no state that matters, so past this number a table forgets its newer half. */
const MAX_LOGGERS = 20_000;

const loggers = new Map<string, Logger>();
const formatterLoggers = new Map<string, Logger>();

function loggerIn(table: Map<string, Logger>, name: string, factory?: MessageFactory): Logger {
  let logger = table.get(name);
  if (!logger) {
    // The oldest are those of the modules, and so the ones that `exists` and `getLoggers` are asked about.
    if (table.size >= MAX_LOGGERS) for (const newer of [...table.keys()].slice(MAX_LOGGERS / 2)) table.delete(newer);
    table.set(name, (logger = new Logger(name, undefined, factory)));
  }
  return logger;
}

/**
 * The logger of a name, a class or a module; with no argument, of the calling module. The first call finds and
 * reads the configuration.
 * @example
 * const log = getLogger('com.acme.orders');
 * const mine = getLogger(import.meta); // src/orders/service.ts is "orders.service"
 */
export function getLogger(source?: LoggerSource): Logger {
  runtime.ensureStarted();
  return loggerIn(loggers, loggerNameOf(source, getLogger));
}

/**
 * Like `getLogger`, but the texts of its calls are formats of Java's `String.format`.
 * @example
 * getFormatterLogger('com.acme.orders').info('%,d orders in %.2f s', 12000, 1.5);
 */
export function getFormatterLogger(source?: LoggerSource): Logger {
  runtime.ensureStarted();
  return loggerIn(formatterLoggers, loggerNameOf(source, getFormatterLogger), stringFormatterFactory);
}

/**
 * Hands out loggers, and ends logging.
 * @example
 * await LogManager.shutdown();
 */
export const LogManager = {
  ROOT_LOGGER_NAME: '' as const,
  getLogger,
  getFormatterLogger,
  /** The logger whose name is `''`. */
  getRootLogger: (): Logger => getLogger(''),
  /** Whether a logger of that name has been handed out. A Logger element of the configuration does not count. */
  exists: (name: string): boolean => loggers.has(name) || formatterLoggers.has(name),
  /** The loggers that have been handed out, one for each name, sorted by name. */
  getLoggers: (): Logger[] =>
    [...new Map([...formatterLoggers, ...loggers]).values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
  /** Resolves when all events so far are with the operating system or the peer, or `shutdownTimeout` has passed. */
  flush: (): Promise<void> => runtime.flush(),
  /** Flushes, writes footers and closes everything. The end of the process does the same by itself. */
  shutdown: (): Promise<void> => runtime.shutdown(),
};

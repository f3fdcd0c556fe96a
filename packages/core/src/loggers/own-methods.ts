// Every logger has its methods as properties of its own, so that they work without it: `promise.catch(log.error)`.
//
// - They are plain values, made up front, because sinon and node:test refuse to spy on a getter.
// - Each obeys a replacement on Logger.prototype, which is how tests and tracing tools watch all loggers at once.
// - They are spelt out one by one, because V8 then sets each in a few instructions and can inline it at its call site.
//   A loop over their names, or `bind`, makes a child logger and a disabled call several times slower.
import { markCaller } from '../events/call-site';
import { Level } from '../levels/level';
import type { LogArguments } from './call-forms';
import type { Emitter } from './emitter';
import { readLogCall } from './level-of-call';
import type { Logger } from './logger';

type LoggingMethods = Pick<Logger, 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'log'>;

/** `shared` is Logger.prototype, and `builtIn` its logging methods from before anybody could replace them. */
export function bindMethods(logger: Logger, emitter: Emitter, shared: Logger, builtIn: LoggingMethods): void {
  // The logging methods do the prototype's work themselves. V8 charges for each frame between a capture of the call
  // site and the caller, so a capture that will be needed is begun right here. The numbers are the levels' own, and
  // passing `args` on by a spread lets V8 skip making the array.

  logger.trace = function trace(...args) {
    if (shared.trace !== builtIn.trace) return shared.trace.call(logger, ...args);
    if (emitter.route.gate < 600 || emitter.turnsDown(Level.TRACE, ...args)) return;
    emitter.emit(emitter.route.locates(600) ? markCaller(trace) : trace, Level.TRACE, ...args);
  };
  logger.debug = function debug(...args) {
    if (shared.debug !== builtIn.debug) return shared.debug.call(logger, ...args);
    if (emitter.route.gate < 500 || emitter.turnsDown(Level.DEBUG, ...args)) return;
    emitter.emit(emitter.route.locates(500) ? markCaller(debug) : debug, Level.DEBUG, ...args);
  };
  logger.info = function info(...args) {
    if (shared.info !== builtIn.info) return shared.info.call(logger, ...args);
    if (emitter.route.gate < 400 || emitter.turnsDown(Level.INFO, ...args)) return;
    emitter.emit(emitter.route.locates(400) ? markCaller(info) : info, Level.INFO, ...args);
  };
  logger.warn = function warn(...args) {
    if (shared.warn !== builtIn.warn) return shared.warn.call(logger, ...args);
    if (emitter.route.gate < 300 || emitter.turnsDown(Level.WARN, ...args)) return;
    emitter.emit(emitter.route.locates(300) ? markCaller(warn) : warn, Level.WARN, ...args);
  };
  logger.error = function error(...args) {
    if (shared.error !== builtIn.error) return shared.error.call(logger, ...args);
    if (emitter.route.gate < 200 || emitter.turnsDown(Level.ERROR, ...args)) return;
    emitter.emit(emitter.route.locates(200) ? markCaller(error) : error, Level.ERROR, ...args);
  };
  logger.fatal = function fatal(...args) {
    if (shared.fatal !== builtIn.fatal) return shared.fatal.call(logger, ...args);
    if (emitter.route.gate < 100 || emitter.turnsDown(Level.FATAL, ...args)) return;
    emitter.emit(emitter.route.locates(100) ? markCaller(fatal) : fatal, Level.FATAL, ...args);
  };
  logger.log = function log(...args: unknown[]) {
    if (shared.log !== builtIn.log) return shared.log.call(logger, ...(args as LogArguments));
    const [level, ...rest] = readLogCall(args);
    if (emitter.route.gate < level.intLevel || emitter.turnsDown(level, ...rest)) return;
    emitter.emit(emitter.route.locates(level.intLevel) ? markCaller(log) : log, level, ...rest);
  };

  logger.printf = (...args: unknown[]) => Reflect.apply(shared.printf, logger, args);
  logger.getName = (...args) => shared.getName.apply(logger, args);
  logger.getLevel = (...args) => shared.getLevel.apply(logger, args);
  logger.isEnabled = (...args) => shared.isEnabled.apply(logger, args);
  logger.isTraceEnabled = (...args) => shared.isTraceEnabled.apply(logger, args);
  logger.isDebugEnabled = (...args) => shared.isDebugEnabled.apply(logger, args);
  logger.isInfoEnabled = (...args) => shared.isInfoEnabled.apply(logger, args);
  logger.isWarnEnabled = (...args) => shared.isWarnEnabled.apply(logger, args);
  logger.isErrorEnabled = (...args) => shared.isErrorEnabled.apply(logger, args);
  logger.isFatalEnabled = (...args) => shared.isFatalEnabled.apply(logger, args);
  logger.atLevel = (...args) => shared.atLevel.apply(logger, args);
  logger.atTrace = (...args) => shared.atTrace.apply(logger, args);
  logger.atDebug = (...args) => shared.atDebug.apply(logger, args);
  logger.atInfo = (...args) => shared.atInfo.apply(logger, args);
  logger.atWarn = (...args) => shared.atWarn.apply(logger, args);
  logger.atError = (...args) => shared.atError.apply(logger, args);
  logger.atFatal = (...args) => shared.atFatal.apply(logger, args);
  logger.always = (...args) => shared.always.apply(logger, args);
  logger.traceEntry = (...args) => shared.traceEntry.apply(logger, args);
  logger.traceExit = (...args: unknown[]) => Reflect.apply(shared.traceExit, logger, args);
  logger.catching = (...args: unknown[]) => Reflect.apply(shared.catching, logger, args);
  logger.throwing = (...args: unknown[]) => Reflect.apply(shared.throwing, logger, args);
  logger.child = (...args) => shared.child.apply(logger, args);
  logger.explain = (...args) => shared.explain.apply(logger, args);
}

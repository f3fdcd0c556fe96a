// Every logger has its methods as properties of its own, so that they work without it: `promise.catch(log.error)`.
//
// - They are plain values, made up front, because sinon and node:test refuse to spy on a getter.
// - Each obeys a replacement on Logger.prototype, which is how tests and tracing tools watch all loggers at once.
// - They are spelt out one by one, because V8 then sets each in a few instructions and can inline it at its call site.
import { markCaller, type EntryPoint } from '../events/call-site';
import { Level } from '../levels/level';
import type { LogArguments } from './call-forms';
import type { Emitter } from './emitter';
import { knownLevel, readLogCall } from './level-of-call';
import type { Logger } from './logger';

type LoggingMethods = Pick<Logger, 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'log'>;

/**
 * V8 makes a function that is assigned straight to a property among its long-lived objects, by a slow way. That does not
 * suit the methods of a child logger, which may live for one line.
 */
const shortLived = <T>(method: T): T => method;

/** `shared` is Logger.prototype, and `builtIn` its logging methods from before anybody could replace them. */
export function bindMethods(logger: Logger, emitter: Emitter, shared: Logger, builtIn: LoggingMethods): void {
  // Most calls of `trace` and `debug` are disabled. These two are small, so that V8 can inline many of them, and they
  // first ask their receiver if that is their own logger. It is in the processor's cache already, which the variables
  // of this function are not when one call site serves many loggers.

  const trace = function trace(this: Logger | undefined, ...args: LogArguments): void {
    if (this?.trace !== trace || !this.dropsTrace?.(...args)) logTrace(trace, ...args);
  };

  const debug = function debug(this: Logger | undefined, ...args: LogArguments): void {
    if (this?.debug !== debug || !this.dropsDebug?.(...args)) logDebug(debug, ...args);
  };

  // The logging methods do the prototype's work themselves. V8 charges for each frame between a capture of the call
  // site and the caller, so a capture that will be needed is begun right here. The numbers are the levels' own, and
  // passing `args` on by a spread lets V8 skip making the array.

  function logTrace(entry: EntryPoint, ...args: LogArguments): void {
    if (shared.trace !== builtIn.trace) return shared.trace.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 600) return;
    emitter.emit(emitter.pipeline.needsCallSite(600) ? markCaller(entry) : entry, Level.TRACE, ...args);
  }

  function logDebug(entry: EntryPoint, ...args: LogArguments): void {
    if (shared.debug !== builtIn.debug) return shared.debug.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 500) return;
    emitter.emit(emitter.pipeline.needsCallSite(500) ? markCaller(entry) : entry, Level.DEBUG, ...args);
  }

  function info(...args: LogArguments): void {
    if (shared.info !== builtIn.info) return shared.info.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 400) return;
    if (emitter.pipeline.hasContextFilter && emitter.turnsDown(Level.INFO, args[0], args[args.length - 1])) return;
    emitter.emit(emitter.pipeline.needsCallSite(400) ? markCaller(info) : info, Level.INFO, ...args);
  }

  function warn(...args: LogArguments): void {
    if (shared.warn !== builtIn.warn) return shared.warn.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 300) return;
    if (emitter.pipeline.hasContextFilter && emitter.turnsDown(Level.WARN, args[0], args[args.length - 1])) return;
    emitter.emit(emitter.pipeline.needsCallSite(300) ? markCaller(warn) : warn, Level.WARN, ...args);
  }

  function error(...args: LogArguments): void {
    if (shared.error !== builtIn.error) return shared.error.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 200) return;
    if (emitter.pipeline.hasContextFilter && emitter.turnsDown(Level.ERROR, args[0], args[args.length - 1])) return;
    emitter.emit(emitter.pipeline.needsCallSite(200) ? markCaller(error) : error, Level.ERROR, ...args);
  }

  function fatal(...args: LogArguments): void {
    if (shared.fatal !== builtIn.fatal) return shared.fatal.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 100) return;
    if (emitter.pipeline.hasContextFilter && emitter.turnsDown(Level.FATAL, args[0], args[args.length - 1])) return;
    emitter.emit(emitter.pipeline.needsCallSite(100) ? markCaller(fatal) : fatal, Level.FATAL, ...args);
  }

  function log(first: unknown, ...rest: unknown[]): void {
    if (shared.log !== builtIn.log) return shared.log.call(logger, first, ...rest);
    const level = rest.length > 0 ? knownLevel(first) : undefined;
    if (level === undefined) return void emitter.emit(log, ...readLogCall([first, ...rest]));
    if (emitter.pipeline.maxIntLevel < level.intLevel) return;
    if (emitter.pipeline.hasContextFilter && emitter.turnsDown(level, rest[0], rest[rest.length - 1])) return;
    emitter.emit(emitter.pipeline.needsCallSite(level.intLevel) ? markCaller(log) : log, level, ...rest);
  }

  logger.trace = trace;
  logger.debug = debug;
  logger.info = info;
  logger.warn = warn;
  logger.error = error;
  logger.fatal = fatal;
  logger.log = log;
  logger.printf = shortLived<Logger['printf']>((...args: unknown[]) => Reflect.apply(shared.printf, logger, args));
  logger.getName = shortLived<Logger['getName']>((...args) => shared.getName.apply(logger, args));
  logger.getLevel = shortLived<Logger['getLevel']>((...args) => shared.getLevel.apply(logger, args));
  logger.isEnabled = shortLived<Logger['isEnabled']>((...args) => shared.isEnabled.apply(logger, args));
  logger.isTraceEnabled = shortLived<Logger['isTraceEnabled']>((...args) => shared.isTraceEnabled.apply(logger, args));
  logger.isDebugEnabled = shortLived<Logger['isDebugEnabled']>((...args) => shared.isDebugEnabled.apply(logger, args));
  logger.isInfoEnabled = shortLived<Logger['isInfoEnabled']>((...args) => shared.isInfoEnabled.apply(logger, args));
  logger.isWarnEnabled = shortLived<Logger['isWarnEnabled']>((...args) => shared.isWarnEnabled.apply(logger, args));
  logger.isErrorEnabled = shortLived<Logger['isErrorEnabled']>((...args) => shared.isErrorEnabled.apply(logger, args));
  logger.isFatalEnabled = shortLived<Logger['isFatalEnabled']>((...args) => shared.isFatalEnabled.apply(logger, args));
  logger.atLevel = shortLived<Logger['atLevel']>((...args) => shared.atLevel.apply(logger, args));
  logger.atTrace = shortLived<Logger['atTrace']>((...args) => shared.atTrace.apply(logger, args));
  logger.atDebug = shortLived<Logger['atDebug']>((...args) => shared.atDebug.apply(logger, args));
  logger.atInfo = shortLived<Logger['atInfo']>((...args) => shared.atInfo.apply(logger, args));
  logger.atWarn = shortLived<Logger['atWarn']>((...args) => shared.atWarn.apply(logger, args));
  logger.atError = shortLived<Logger['atError']>((...args) => shared.atError.apply(logger, args));
  logger.atFatal = shortLived<Logger['atFatal']>((...args) => shared.atFatal.apply(logger, args));
  logger.always = shortLived<Logger['always']>((...args) => shared.always.apply(logger, args));
  logger.traceEntry = shortLived<Logger['traceEntry']>((...args) => shared.traceEntry.apply(logger, args));
  logger.traceExit = shortLived<Logger['traceExit']>((...args: unknown[]) =>
    Reflect.apply(shared.traceExit, logger, args),
  );
  logger.catching = shortLived<Logger['catching']>((...args: unknown[]) =>
    Reflect.apply(shared.catching, logger, args),
  );
  logger.throwing = shortLived<Logger['throwing']>((...args: unknown[]) =>
    Reflect.apply(shared.throwing, logger, args),
  );
  logger.child = shortLived<Logger['child']>((...args) => shared.child.apply(logger, args));
  logger.explain = shortLived<Logger['explain']>((...args) => shared.explain.apply(logger, args));
}

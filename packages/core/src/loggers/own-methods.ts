// Every logger has its methods as own properties, so that they can be passed as callbacks: `promise.catch(log.error)`.
//
// - They are plain values, created in advance, because sinon and node:test refuse to spy on a getter.
// - Each one calls a replacement on Logger.prototype if there is one. Tests and tracing tools use that to watch all
//   loggers at once.
// - They are written out one by one, because V8 can then assign each in a few instructions and inline it into its
//   caller.
import { markCaller, type EntryPoint } from '../events/call-site';
import { Level } from '../levels/level';
import type { LogArguments } from './call-forms';
import type { Emitter } from './emitter';
import { knownLevel, readLogCall } from './level-of-call';
import type { Logger } from './logger';

type LoggingMethods = Pick<Logger, 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'log'>;

/**
 * V8 allocates a function that is assigned directly to a property in its old generation, which is slow. Passing it
 * through this identity function avoids that. It matters for child loggers, which may be created for a single line.
 */
const shortLived = <T>(method: T): T => method;

/** Gives a logger its own methods. `prototype` is Logger.prototype, and `builtIn` has its original logging methods. */
export function bindMethods(logger: Logger, emitter: Emitter, prototype: Logger, builtIn: LoggingMethods): void {
  // Most calls of `trace` and `debug` are disabled, so these two functions are kept small enough for V8 to inline many
  // of them. When `this` is their own logger, they check the level through it. The logger is already in the CPU cache,
  // whereas this closure's variables are not when one call site uses many loggers.

  const trace = function trace(this: Logger | undefined, ...args: LogArguments): void {
    if (this?.trace !== trace || !this.dropsTrace?.(...args)) logTrace(trace, ...args);
  };

  const debug = function debug(this: Logger | undefined, ...args: LogArguments): void {
    if (this?.debug !== debug || !this.dropsDebug?.(...args)) logDebug(debug, ...args);
  };

  // These methods repeat the prototype's logic instead of calling it. Capturing a call site takes longer for each frame
  // between the capture and the application, so a capture that is likely to be needed starts here. The numbers are the
  // levels' `intLevel` values. Passing `args` on with a spread lets V8 avoid allocating the array.

  function logTrace(entry: EntryPoint, ...args: LogArguments): void {
    if (prototype.trace !== builtIn.trace) return prototype.trace.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 600) return;
    emitter.emit(emitter.pipeline.needsCallSite(600) ? markCaller(entry) : entry, Level.TRACE, ...args);
  }

  function logDebug(entry: EntryPoint, ...args: LogArguments): void {
    if (prototype.debug !== builtIn.debug) return prototype.debug.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 500) return;
    emitter.emit(emitter.pipeline.needsCallSite(500) ? markCaller(entry) : entry, Level.DEBUG, ...args);
  }

  function info(...args: LogArguments): void {
    if (prototype.info !== builtIn.info) return prototype.info.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 400) return;
    if (emitter.pipeline.hasContextFilter && emitter.rejectsByContext(Level.INFO, args[0], args[args.length - 1]))
      return;
    emitter.emit(emitter.pipeline.needsCallSite(400) ? markCaller(info) : info, Level.INFO, ...args);
  }

  function warn(...args: LogArguments): void {
    if (prototype.warn !== builtIn.warn) return prototype.warn.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 300) return;
    if (emitter.pipeline.hasContextFilter && emitter.rejectsByContext(Level.WARN, args[0], args[args.length - 1]))
      return;
    emitter.emit(emitter.pipeline.needsCallSite(300) ? markCaller(warn) : warn, Level.WARN, ...args);
  }

  function error(...args: LogArguments): void {
    if (prototype.error !== builtIn.error) return prototype.error.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 200) return;
    if (emitter.pipeline.hasContextFilter && emitter.rejectsByContext(Level.ERROR, args[0], args[args.length - 1]))
      return;
    emitter.emit(emitter.pipeline.needsCallSite(200) ? markCaller(error) : error, Level.ERROR, ...args);
  }

  function fatal(...args: LogArguments): void {
    if (prototype.fatal !== builtIn.fatal) return prototype.fatal.call(logger, ...args);
    if (emitter.pipeline.maxIntLevel < 100) return;
    if (emitter.pipeline.hasContextFilter && emitter.rejectsByContext(Level.FATAL, args[0], args[args.length - 1]))
      return;
    emitter.emit(emitter.pipeline.needsCallSite(100) ? markCaller(fatal) : fatal, Level.FATAL, ...args);
  }

  function log(first: unknown, ...rest: unknown[]): void {
    if (prototype.log !== builtIn.log) return prototype.log.call(logger, first, ...rest);
    const level = rest.length > 0 ? knownLevel(first) : undefined;
    if (level === undefined) return void emitter.emit(log, ...readLogCall([first, ...rest]));
    if (emitter.pipeline.maxIntLevel < level.intLevel) return;
    if (emitter.pipeline.hasContextFilter && emitter.rejectsByContext(level, rest[0], rest[rest.length - 1])) return;
    emitter.emit(emitter.pipeline.needsCallSite(level.intLevel) ? markCaller(log) : log, level, ...rest);
  }

  emitter.hasOriginalMethod = shortLived((code: number) => {
    if (code === 400) return logger.info === info && prototype.info === builtIn.info;
    if (code === 500) return logger.debug === debug && prototype.debug === builtIn.debug;
    if (code === 600) return logger.trace === trace && prototype.trace === builtIn.trace;
    if (code === 300) return logger.warn === warn && prototype.warn === builtIn.warn;
    if (code === 200) return logger.error === error && prototype.error === builtIn.error;
    if (code === 100) return logger.fatal === fatal && prototype.fatal === builtIn.fatal;
    return logger.log === log && prototype.log === builtIn.log;
  });

  logger.trace = trace;
  logger.debug = debug;
  logger.info = info;
  logger.warn = warn;
  logger.error = error;
  logger.fatal = fatal;
  logger.log = log;
  logger.printf = shortLived<Logger['printf']>((...args: unknown[]) => Reflect.apply(prototype.printf, logger, args));
  logger.getName = shortLived<Logger['getName']>((...args) => prototype.getName.apply(logger, args));
  logger.getLevel = shortLived<Logger['getLevel']>((...args) => prototype.getLevel.apply(logger, args));
  logger.isEnabled = shortLived<Logger['isEnabled']>((...args) => prototype.isEnabled.apply(logger, args));
  logger.isTraceEnabled = shortLived<Logger['isTraceEnabled']>((...args) =>
    prototype.isTraceEnabled.apply(logger, args),
  );
  logger.isDebugEnabled = shortLived<Logger['isDebugEnabled']>((...args) =>
    prototype.isDebugEnabled.apply(logger, args),
  );
  logger.isInfoEnabled = shortLived<Logger['isInfoEnabled']>((...args) => prototype.isInfoEnabled.apply(logger, args));
  logger.isWarnEnabled = shortLived<Logger['isWarnEnabled']>((...args) => prototype.isWarnEnabled.apply(logger, args));
  logger.isErrorEnabled = shortLived<Logger['isErrorEnabled']>((...args) =>
    prototype.isErrorEnabled.apply(logger, args),
  );
  logger.isFatalEnabled = shortLived<Logger['isFatalEnabled']>((...args) =>
    prototype.isFatalEnabled.apply(logger, args),
  );
  logger.atLevel = shortLived<Logger['atLevel']>((...args) => prototype.atLevel.apply(logger, args));
  logger.atTrace = shortLived<Logger['atTrace']>((...args) => prototype.atTrace.apply(logger, args));
  logger.atDebug = shortLived<Logger['atDebug']>((...args) => prototype.atDebug.apply(logger, args));
  logger.atInfo = shortLived<Logger['atInfo']>((...args) => prototype.atInfo.apply(logger, args));
  logger.atWarn = shortLived<Logger['atWarn']>((...args) => prototype.atWarn.apply(logger, args));
  logger.atError = shortLived<Logger['atError']>((...args) => prototype.atError.apply(logger, args));
  logger.atFatal = shortLived<Logger['atFatal']>((...args) => prototype.atFatal.apply(logger, args));
  logger.always = shortLived<Logger['always']>((...args) => prototype.always.apply(logger, args));
  logger.traceEntry = shortLived<Logger['traceEntry']>((...args) => prototype.traceEntry.apply(logger, args));
  logger.traceExit = shortLived<Logger['traceExit']>((...args: unknown[]) =>
    Reflect.apply(prototype.traceExit, logger, args),
  );
  logger.catching = shortLived<Logger['catching']>((...args: unknown[]) =>
    Reflect.apply(prototype.catching, logger, args),
  );
  logger.throwing = shortLived<Logger['throwing']>((...args: unknown[]) =>
    Reflect.apply(prototype.throwing, logger, args),
  );
  logger.child = shortLived<Logger['child']>((...args) => prototype.child.apply(logger, args));
  logger.explain = shortLived<Logger['explain']>((...args) => prototype.explain.apply(logger, args));
}

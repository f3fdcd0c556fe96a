// The runtime's side of the source transform; events/call-site-tags.ts shows what a transformed call looks like.
//
// The call site travels in the object that the method is called on, and not in a shared variable. So it cannot end up
// with another call, whatever happens while the arguments are evaluated.

import type { Caller, EntryPoint } from '../events/call-site';
import { siteOfTag } from '../events/call-site-by-tag';
import { LOCATE } from '../events/call-site-tags';
import { Level } from '../levels/level';
import type { Emitter } from './emitter';
import { knownLevel, readLogCall } from './level-of-call';
import { logFunctionOf, type LogFunction } from './log-builder';
import { emitterOf } from './logger';

/** Takes a logger's place for one call. It is never stored, so V8 can often avoid allocating it. */
class LocatedCall {
  declare private readonly emitter: Emitter;
  declare private readonly tag: string;
  declare private readonly receiver: unknown;

  constructor(emitter: Emitter, tag: string, receiver: unknown) {
    this.emitter = emitter;
    this.tag = tag;
    this.receiver = receiver;
  }

  trace(...args: unknown[]): void {
    if (this.mayLog(Level.TRACE, args[0], args[args.length - 1]))
      this.emitter.emit(this.site(this.trace), Level.TRACE, ...args);
  }

  debug(...args: unknown[]): void {
    if (this.mayLog(Level.DEBUG, args[0], args[args.length - 1]))
      this.emitter.emit(this.site(this.debug), Level.DEBUG, ...args);
  }

  info(...args: unknown[]): void {
    if (this.mayLog(Level.INFO, args[0], args[args.length - 1]))
      this.emitter.emit(this.site(this.info), Level.INFO, ...args);
  }

  warn(...args: unknown[]): void {
    if (this.mayLog(Level.WARN, args[0], args[args.length - 1]))
      this.emitter.emit(this.site(this.warn), Level.WARN, ...args);
  }

  error(...args: unknown[]): void {
    if (this.mayLog(Level.ERROR, args[0], args[args.length - 1]))
      this.emitter.emit(this.site(this.error), Level.ERROR, ...args);
  }

  fatal(...args: unknown[]): void {
    if (this.mayLog(Level.FATAL, args[0], args[args.length - 1]))
      this.emitter.emit(this.site(this.fatal), Level.FATAL, ...args);
  }

  log(first: unknown, ...rest: unknown[]): void {
    const level = rest.length > 0 ? knownLevel(first) : undefined;
    if (level === undefined) this.emitter.emit(this.site(this.log), ...readLogCall([first, ...rest]));
    else if (this.mayLog(level, rest[0], rest[rest.length - 1])) this.emitter.emit(this.site(this.log), level, ...rest);
  }

  private mayLog(level: Level, first: unknown, last: unknown): boolean {
    const { emitter } = this;
    if (emitter.pipeline.maxIntLevel < level.intLevel) return false;
    return !(emitter.pipeline.hasContextFilter && emitter.rejectsByContext(level, first, last));
  }

  private site(entry: EntryPoint): Caller {
    return siteOfTag(this.tag, this.receiver, entry) ?? entry;
  }
}

/**
 * Returns the object on which a transformed call is made. That is `target` itself, unless it is one of our loggers or
 * builders, its method has not been replaced, and the level may be enabled. A foreign object cannot observe this test.
 */
function locate(target: unknown, methodCode: number, tag: string, receiver: unknown): unknown {
  if (typeof target !== 'object' || target === null) return target;
  const emitter = emitterOf(target);
  if (emitter === undefined) return methodCode === 0 ? locateBuilder(target, tag, receiver) : target;
  if (emitter.pipeline.maxIntLevel < methodCode || !emitter.hasOriginalMethod(methodCode)) return target;
  return new LocatedCall(emitter, tag, receiver);
}

function locateBuilder(target: object, tag: string, receiver: unknown): object {
  const logFrom = logFunctionOf(target);
  return logFrom === undefined ? target : { logFrom, tag, receiver, log: logLocated };
}

/** One function serves all builders, because a cached call site may capture the stack by the entry of an earlier call. */
function logLocated(this: { logFrom: LogFunction; tag: string; receiver: unknown }, ...args: unknown[]): void {
  this.logFrom(siteOfTag(this.tag, this.receiver, logLocated) ?? logLocated, args);
}

/** Makes transformed code pass its call sites to this runtime. The property is not enumerable. */
export function acceptTransformedCalls(): void {
  Reflect.defineProperty(globalThis, LOCATE, { value: locate, configurable: true });
}

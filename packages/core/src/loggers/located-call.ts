// The runtime's side of the source transform; events/call-site-tags.ts shows what a transformed call looks like.
//
// The call site travels in the object that the method is called on, and not in a shared variable. So it cannot end up
// with another call, whatever happens while the arguments are evaluated.

import type { EntryPoint } from '../events/call-site';
import { siteOfTag } from '../events/call-site-by-tag';
import { LOCATE } from '../events/call-site-tags';
import { Level } from '../levels/level';
import type { Emitter } from './emitter';
import { knownLevel, readLogCall } from './level-of-call';
import { logFunctionOf } from './log-builder';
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
    this.emit(this.trace, Level.TRACE, ...args);
  }

  debug(...args: unknown[]): void {
    this.emit(this.debug, Level.DEBUG, ...args);
  }

  info(...args: unknown[]): void {
    this.emit(this.info, Level.INFO, ...args);
  }

  warn(...args: unknown[]): void {
    this.emit(this.warn, Level.WARN, ...args);
  }

  error(...args: unknown[]): void {
    this.emit(this.error, Level.ERROR, ...args);
  }

  fatal(...args: unknown[]): void {
    this.emit(this.fatal, Level.FATAL, ...args);
  }

  log(first: unknown, ...rest: unknown[]): void {
    const level = rest.length > 0 ? knownLevel(first) : undefined;
    if (level === undefined) this.emit(this.log, ...readLogCall([first, ...rest]));
    else this.emit(this.log, level, ...rest);
  }

  private emit(entry: EntryPoint, level: Level, ...args: unknown[]): void {
    const { emitter } = this;
    if (emitter.pipeline.maxIntLevel < level.intLevel) return;
    if (emitter.pipeline.hasContextFilter && emitter.rejectsByContext(level, args[0], args[args.length - 1])) return;
    emitter.emit(siteOfTag(this.tag, this.receiver, entry) ?? entry, level, ...args);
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
  if (logFrom === undefined) return target;
  const log = (...args: unknown[]): void => logFrom(siteOfTag(tag, receiver, log) ?? log, args);
  return { log };
}

/** Makes transformed code pass its call sites to this runtime. The property is not enumerable. */
export function acceptTransformedCalls(): void {
  Reflect.defineProperty(globalThis, LOCATE, { value: locate, configurable: true });
}

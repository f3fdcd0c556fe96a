import type { ContextData, ContextEntries } from '@decaflog/context';
import type { EntryPoint } from '../events/call-site';
import { explainEvent, type Explanation } from '../explain/explanation';
import { Level, type LevelLike } from '../levels/level';
import type { Marker } from '../markers/marker';
import { stringFormatterFactory } from '../messages/factories/string-formatter-factory';
import { supply } from '../messages/supply';
import { toText } from '../values/to-text';
import { isError } from '../values/value-kinds';
import { entriesOf, type LogArguments } from './call-forms';
import type { MessageFactory } from '../events/call-settings';
import { Emitter } from './emitter';
import { CATCHING, ENTER, entryArguments, EXIT, exitArguments, THROWING } from './flow';
import { guardedDispatch } from './guarded-dispatch';
import { levelOfCall, readLogCall } from './level-of-call';
import { createLogBuilder, type LogBuilder } from './log-builder';
import { bindMethods } from './own-methods';
import type { Pipeline } from './pipeline';

/** Logs on behalf of a wrapper function, so that the call site is the caller of `entry`. */
export let logVia: (logger: Logger, entry: EntryPoint, level: Level, ...args: unknown[]) => void;

/** The emitter of a logger, or undefined for any other object. */
export let emitterOf: (value: object) => Emitter | undefined;

/**
 * Logs events under a name. Get one from `getLogger`; it follows every change of the configuration. Its methods are
 * bound, so they can be passed as callbacks, as in `promise.catch(log.error)`.
 * @example
 * log.info('Order {} placed', id);
 * log.error('Payment {} failed', id, error);
 * log.debug('State {}', () => snapshot());
 * log.info('placed', { orderId: 7 });
 */
export class Logger {
  readonly name: string;
  readonly #emitter: Emitter;
  /**
   * A copy of the emitter's pipeline reference, so that a disabled call does not have to load the emitter. It may be
   * retired.
   */
  #pipeline: Pipeline;

  static {
    logVia = (logger, entry, level, ...args) => logger.#emitter.emit(entry, level, ...args);
    emitterOf = (value) => (#emitter in value ? value.#emitter : undefined);
  }

  /** @internal */
  constructor(
    name: string,
    entries?: ContextData,
    factory?: MessageFactory,
    emitter = new Emitter(name, entries, factory),
  ) {
    this.name = name;
    this.#emitter = emitter;
    this.#pipeline = emitter.livePipeline();
    bindMethods(this, emitter, prototype, BUILT_IN);
  }

  trace(...args: LogArguments): void {
    this.#emitter.emit(this.#entry('trace'), Level.TRACE, ...args);
  }

  debug(...args: LogArguments): void {
    this.#emitter.emit(this.#entry('debug'), Level.DEBUG, ...args);
  }

  info(...args: LogArguments): void {
    this.#emitter.emit(this.#entry('info'), Level.INFO, ...args);
  }

  warn(...args: LogArguments): void {
    this.#emitter.emit(this.#entry('warn'), Level.WARN, ...args);
  }

  error(...args: LogArguments): void {
    this.#emitter.emit(this.#entry('error'), Level.ERROR, ...args);
  }

  fatal(...args: LogArguments): void {
    this.#emitter.emit(this.#entry('fatal'), Level.FATAL, ...args);
  }

  /** Logs at any level; without one, at INFO. */
  log(level: LevelLike, ...args: LogArguments): void;
  log(...args: LogArguments): void;
  log(...args: unknown[]): void {
    this.#emitter.emit(this.#entry('log'), ...readLogCall(args));
  }

  /** Logs with the formats of `java.util.Formatter`, such as `%-8s` and `%,.2f`. */
  printf(level: LevelLike, format: string, ...values: unknown[]): void;
  printf(level: LevelLike, marker: Marker | null | undefined, format: string, ...values: unknown[]): void;
  printf(level: LevelLike, first: unknown, ...rest: unknown[]): void {
    const known = levelOfCall(level);
    if (this.#emitter.pipeline.maxIntLevel < known.intLevel) return;
    const [marker, format, ...values] = typeof first === 'string' ? [undefined, first, ...rest] : [first, ...rest];
    this.#emitOwn(this.printf, known, marker, [() => stringFormatterFactory(toText(format), values.map(supply))]);
  }

  getName(): string {
    return this.name;
  }

  /** The level that applies to this logger, be it its own or an ancestor's. */
  getLevel(): Level {
    return this.#emitter.livePipeline().level;
  }

  /** Whether the context-wide filter and the level let such an event in. Later filters may still drop it. */
  isEnabled(level: LevelLike, marker?: Marker | null): boolean {
    return this.#emitter.isEnabled(levelOfCall(level), marker);
  }

  isTraceEnabled(marker?: Marker | null): boolean {
    return this.#emitter.pipeline.maxIntLevel >= 600 && this.isEnabled(Level.TRACE, marker);
  }

  isDebugEnabled(marker?: Marker | null): boolean {
    return this.#emitter.pipeline.maxIntLevel >= 500 && this.isEnabled(Level.DEBUG, marker);
  }

  isInfoEnabled(marker?: Marker | null): boolean {
    return this.isEnabled(Level.INFO, marker);
  }

  isWarnEnabled(marker?: Marker | null): boolean {
    return this.isEnabled(Level.WARN, marker);
  }

  isErrorEnabled(marker?: Marker | null): boolean {
    return this.isEnabled(Level.ERROR, marker);
  }

  isFatalEnabled(marker?: Marker | null): boolean {
    return this.isEnabled(Level.FATAL, marker);
  }

  /** Starts building an event at this level. The builder's `log` method logs it. */
  atLevel(level: LevelLike): LogBuilder {
    return createLogBuilder(this.#emitter, levelOfCall(level));
  }

  atTrace(): LogBuilder {
    return this.atLevel(Level.TRACE);
  }

  atDebug(): LogBuilder {
    return this.atLevel(Level.DEBUG);
  }

  atInfo(): LogBuilder {
    return this.atLevel(Level.INFO);
  }

  atWarn(): LogBuilder {
    return this.atLevel(Level.WARN);
  }

  atError(): LogBuilder {
    return this.atLevel(Level.ERROR);
  }

  atFatal(): LogBuilder {
    return this.atLevel(Level.FATAL);
  }

  /** Starts building an event at level OFF, which passes every level check. */
  always(): LogBuilder {
    return this.atLevel(Level.OFF);
  }

  /** Logs `Enter` at TRACE, with the marker ENTER, a child of FLOW. */
  traceEntry(format?: string | null, ...parameters: unknown[]): void {
    if (this.#emitter.pipeline.maxIntLevel < 600) return;
    this.#emitOwn(this.traceEntry, Level.TRACE, ENTER, entryArguments(format, parameters));
  }

  /** Logs `Exit` at TRACE, with the marker EXIT, a child of FLOW, and returns the result. */
  traceExit(): void;
  traceExit<T>(result: T): T;
  traceExit<T>(format: string | null | undefined, result: T): T;
  traceExit(...args: unknown[]): unknown {
    const [format, result] = args.length > 1 ? args : [undefined, args[0]];
    if (this.#emitter.pipeline.maxIntLevel >= 600)
      this.#emitOwn(this.traceExit, Level.TRACE, EXIT, exitArguments(format, result));
    return result;
  }

  /** Logs a caught error, at ERROR unless told otherwise, with the marker CATCHING, a child of EXCEPTION. */
  catching(error: unknown): void;
  catching(level: LevelLike, error: unknown): void;
  catching(...args: unknown[]): void {
    this.#emitError(this.catching, CATCHING, 'Catching', args);
  }

  /** Like `catching`, with the marker THROWING. Returns the error, so you can write `throw log.throwing(error)`. */
  throwing<T>(error: T): T;
  throwing<T>(level: LevelLike, error: T): T;
  throwing(...args: unknown[]): unknown {
    this.#emitError(this.throwing, THROWING, 'Throwing', args);
    return args.at(-1);
  }

  /** A logger of the same name whose events carry `entries` as fields. */
  child(entries: ContextEntries): Logger {
    return new Logger(this.name, undefined, undefined, this.#emitter.child(entriesOf(entries) ?? entries));
  }

  /**
   * Explains what `log` would do with these arguments in the current context. Nothing is written, and the call does not
   * count towards a BurstFilter's limit.
   * @example
   * console.log(String(log.explain('DEBUG', 'Order {} placed', 7)));
   */
  explain(level: LevelLike, ...args: LogArguments | []): Explanation {
    const [first = '', ...rest] = args.length > 1 ? [args[0] ?? null, ...args.slice(1)] : args;
    const event = this.#emitter.event(this.explain, levelOfCall(level), first, rest);
    return explainEvent(this.#emitter.livePipeline(), event);
  }

  /**
   * @internal Whether a `trace` call is certain to be dropped, and there is no spy on the prototype that should see it.
   */
  dropsTrace(...args: unknown[]): boolean {
    try {
      return (
        prototype.trace === BUILT_IN.trace &&
        (this.#pipeline.maxIntLevel < 600 || this.#rejectsByContext(Level.TRACE, ...args))
      );
    } catch {
      // `this` is a proxy of a logger or inherits from one, so it has no private fields. Checking `#pipeline in this`
      // beforehand would be much slower than the whole disabled call.
      return false;
    }
  }

  /** @internal The same for `debug`. */
  dropsDebug(...args: unknown[]): boolean {
    try {
      return (
        prototype.debug === BUILT_IN.debug &&
        (this.#pipeline.maxIntLevel < 500 || this.#rejectsByContext(Level.DEBUG, ...args))
      );
    } catch {
      return false;
    }
  }

  /** @internal An object that holds a logger would otherwise be printed with all of the logger's methods. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Logger { name: '${this.name}' }`;
  }

  #rejectsByContext(level: Level, ...args: unknown[]): boolean {
    if (!this.#pipeline.live) this.#pipeline = this.#emitter.livePipeline();
    return this.#pipeline.hasContextFilter && this.#emitter.rejectsByContext(level, args[0], args[args.length - 1]);
  }

  /** The function that the application called. If there is a spy on the prototype, that is the logger's own method. */
  #entry(name: keyof typeof BUILT_IN): EntryPoint {
    return prototype[name] === BUILT_IN[name] ? BUILT_IN[name] : this[name];
  }

  /** Logs a message that the logger composes itself, and which must therefore bypass the message factory. */
  #emitOwn(entry: EntryPoint, level: Level, marker: unknown, args: unknown[]): void {
    const pipeline = this.#emitter.livePipeline();
    if (pipeline.maxIntLevel >= level.intLevel)
      guardedDispatch(pipeline, this.#emitter.eventOfAnyCall(entry, level, marker, args, undefined, undefined));
  }

  #emitError(entry: EntryPoint, marker: Marker, text: string, args: readonly unknown[]): void {
    const error = args.at(-1);
    const level = args.length > 1 ? levelOfCall(args[0]) : Level.ERROR;
    // JavaScript can throw anything, and only an Error can be the event's throwable.
    this.#emitOwn(entry, level, marker, isError(error) ? [text, error] : [`${text} {}`, () => error]);
  }
}

/** Kept in a constant, because V8 would otherwise look up `Logger.prototype` on every call. */
const prototype = Logger.prototype;
const { trace, debug, info, warn, error, fatal, log } = prototype;
/** The logging methods as they were before anybody could replace one on the prototype. */
const BUILT_IN = { trace, debug, info, warn, error, fatal, log };

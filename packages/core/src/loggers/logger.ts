import { ContextData, type ContextEntries } from '@decaflog/context/context-data';
import { withProvided } from '@decaflog/context/providers';
import { NO_STACK, storage, type Scope } from '@decaflog/context/scope';
import { markCaller, markedSite, type Caller, type EntryPoint } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import { LoggerTexts } from '../events/logger-texts';
import { explainEvent, type Explanation } from '../explain/explanation';
import { Level, type LevelLike } from '../levels/level';
import type { Marker } from '../markers/marker';
import { isError } from '../messages/to-text';
import { causeOf } from '../status/status-logger';
import { routeFor } from './active-hierarchy';
import { eventOfCall, type LogArguments } from './call-forms';
import { CATCHING, ENTER, entryArguments, EXIT, exitArguments, THROWING } from './flow';
import { complain, guardedDispatch, levelOfCall } from './guarded-dispatch';
import { NO_ROUTE, type Route } from './route';

const providerFailed = (thrown: unknown): void => complain(`A context data provider failed: ${causeOf(thrown)}`);

/** Logs for a wrapper, so that the call site is the caller of `entry`. */
export let logVia: (logger: Logger, entry: EntryPoint, level: Level, ...args: unknown[]) => void;

/**
 * Logs events under a name. Get one from `getLogger`; it follows every change of the configuration.
 * @example
 * log.info('Order {} placed', id);
 * log.error('Payment {} failed', id, error);
 * log.debug('State {}', () => snapshot());
 * log.info({ orderId: 7 }, 'placed');
 */
export class Logger {
  #route = NO_ROUTE;
  #texts: LoggerTexts | undefined;
  readonly #entries: ContextData | undefined;
  /** The last context data that `#entries` was merged with, and the result. */
  #scopeData: ContextData | undefined;
  #merged = ContextData.EMPTY;

  static {
    logVia = (logger, entry, level, ...args) => {
      if (logger.#route.gate >= level.intLevel) logger.#emit(entry, level, ...args);
    };
  }

  /** @internal */
  constructor(
    readonly name: string,
    entries?: ContextData,
  ) {
    this.#entries = entries;
  }

  // The numbers are the levels' own. Passing `args` on by a spread lets V8 skip making the array.
  // V8 charges for each frame between a capture and the caller, so one that will be needed is begun right here.

  trace(...args: LogArguments): void {
    if (this.#route.gate < 600 || this.#turnsDown(Level.TRACE, args[0])) return;
    const entry = this.#route.locates(600) ? markCaller(methods.trace) : methods.trace;
    this.#emit(entry, Level.TRACE, ...args);
  }

  debug(...args: LogArguments): void {
    if (this.#route.gate < 500 || this.#turnsDown(Level.DEBUG, args[0])) return;
    const entry = this.#route.locates(500) ? markCaller(methods.debug) : methods.debug;
    this.#emit(entry, Level.DEBUG, ...args);
  }

  info(...args: LogArguments): void {
    if (this.#route.gate < 400 || this.#turnsDown(Level.INFO, args[0])) return;
    const entry = this.#route.locates(400) ? markCaller(methods.info) : methods.info;
    this.#emit(entry, Level.INFO, ...args);
  }

  warn(...args: LogArguments): void {
    if (this.#route.gate < 300 || this.#turnsDown(Level.WARN, args[0])) return;
    const entry = this.#route.locates(300) ? markCaller(methods.warn) : methods.warn;
    this.#emit(entry, Level.WARN, ...args);
  }

  error(...args: LogArguments): void {
    if (this.#route.gate < 200 || this.#turnsDown(Level.ERROR, args[0])) return;
    const entry = this.#route.locates(200) ? markCaller(methods.error) : methods.error;
    this.#emit(entry, Level.ERROR, ...args);
  }

  fatal(...args: LogArguments): void {
    if (this.#route.gate < 100 || this.#turnsDown(Level.FATAL, args[0])) return;
    const entry = this.#route.locates(100) ? markCaller(methods.fatal) : methods.fatal;
    this.#emit(entry, Level.FATAL, ...args);
  }

  log(level: LevelLike, ...args: LogArguments): void {
    const known = levelOfCall(level);
    if (this.#route.gate < known.intLevel || this.#turnsDown(known, args[0])) return;
    const entry = this.#route.locates(known.intLevel) ? markCaller(methods.log) : methods.log;
    this.#emit(entry, known, ...args);
  }

  /** Whether the context-wide filter and the level let such an event in. Later filters may still drop it. */
  isEnabled(level: LevelLike, marker?: Marker | null): boolean {
    const known = levelOfCall(level);
    const route = this.#liveRoute();
    if (!route.filtered) return route.gate >= known.intLevel;
    const event = this.#event(undefined, known, marker, ['']);
    event.stage = 'probe';
    return route.admits(event);
  }

  isTraceEnabled(marker?: Marker | null): boolean {
    return this.#route.gate >= 600 && this.isEnabled(Level.TRACE, marker);
  }

  isDebugEnabled(marker?: Marker | null): boolean {
    return this.#route.gate >= 500 && this.isEnabled(Level.DEBUG, marker);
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

  /** Logs `Enter` at TRACE, with the marker ENTER, a child of FLOW. */
  traceEntry(format?: string | null, ...parameters: unknown[]): void {
    if (this.#route.gate < 600) return;
    this.#emit(methods.traceEntry, Level.TRACE, ENTER, ...entryArguments(format, parameters));
  }

  /** Logs `Exit` at TRACE, with the marker EXIT, a child of FLOW, and returns the result. */
  traceExit(): void;
  traceExit<T>(result: T): T;
  traceExit<T>(format: string | null | undefined, result: T): T;
  traceExit(...args: unknown[]): unknown {
    const [format, result] = args.length > 1 ? args : [undefined, args[0]];
    if (this.#route.gate >= 600) this.#emit(methods.traceExit, Level.TRACE, EXIT, ...exitArguments(format, result));
    return result;
  }

  /** Logs a caught error, at ERROR unless told otherwise, with the marker CATCHING, a child of EXCEPTION. */
  catching(error: unknown): void;
  catching(level: LevelLike, error: unknown): void;
  catching(...args: unknown[]): void {
    this.#emitError(methods.catching, CATCHING, 'Catching', args);
  }

  /** The same with the marker THROWING. Returns the error: `throw log.throwing(error)`. */
  throwing<T>(error: T): T;
  throwing<T>(level: LevelLike, error: T): T;
  throwing(...args: unknown[]): unknown {
    this.#emitError(methods.throwing, THROWING, 'Throwing', args);
    return args.at(-1);
  }

  /** A logger of the same name whose events carry `entries` as context data. */
  child(entries: ContextEntries): Logger {
    const child = new Logger(this.name, (this.#entries ?? ContextData.EMPTY).with(entries));
    child.#route = this.#liveRoute();
    child.#texts = this.#texts ??= new LoggerTexts();
    return child;
  }

  /**
   * What `log` would do with these arguments here and now. Nothing is written, and no burst allowance is used up.
   * @example
   * console.log(String(log.explain('DEBUG', 'Order {} placed', 7)));
   */
  explain(level: LevelLike, ...args: LogArguments | []): Explanation {
    const [first = '', ...rest] = args.length > 1 ? [args[0] ?? null, ...args.slice(1)] : args;
    return explainEvent(this.#liveRoute(), this.#event(methods.explain, levelOfCall(level), first, rest));
  }

  #liveRoute(): Route {
    return this.#route.live ? this.#route : (this.#route = routeFor(this.name));
  }

  /** Spares making the event if the context alone decides. Anything but a text may bring context data of its own. */
  #turnsDown(level: Level, first: unknown): boolean {
    const route = this.#route;
    return route.screens && typeof first === 'string' && route.turnsDown(level, this.#dataIn(storage.getStore()));
  }

  /** Without an `entry`, the caller has just been marked. */
  #emit(entry: EntryPoint | void, level: Level, first?: unknown, ...rest: unknown[]): void {
    const caller = entry ?? markedSite();
    const route = this.#liveRoute();
    if (route.gate >= level.intLevel) guardedDispatch(route, this.#event(caller, level, first, rest));
  }

  #emitError(entry: EntryPoint, marker: Marker, text: string, args: readonly unknown[]): void {
    const error = args.at(-1);
    const level = args.length > 1 ? levelOfCall(args[0]) : Level.ERROR;
    // JavaScript can throw anything, and only an Error can be the event's throwable.
    if (isError(error)) this.#emit(entry, level, marker, text, error);
    else this.#emit(entry, level, marker, `${text} {}`, () => error);
  }

  #dataIn(scope: Scope | undefined): ContextData {
    const data = withProvided(scope === undefined ? ContextData.EMPTY : scope.data, providerFailed);
    if (this.#entries === undefined) return data;
    if (data !== this.#scopeData) this.#merged = (this.#scopeData = data).with(this.#entries);
    return this.#merged;
  }

  #event(entry: Caller, level: Level, first: unknown, rest: unknown[]): LogEvent {
    const scope = storage.getStore();
    const data = this.#dataIn(scope);
    const stack = scope === undefined ? NO_STACK : scope.stack;
    const event =
      typeof first === 'string'
        ? new LogEvent(this.name, level, undefined, first, rest, data, stack, entry)
        : eventOfCall(this.name, level, first, rest, data, stack, entry);
    event.loggerTexts = this.#texts ??= new LoggerTexts();
    return event;
  }
}

const methods = Logger.prototype;

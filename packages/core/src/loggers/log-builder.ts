import { captureCallSite, type Caller, type CallSite } from '../events/call-site';
import type { Level } from '../levels/level';
import type { Marker } from '../markers/marker';
import { isError } from '../values/value-kinds';
import type { LogArguments } from './call-forms';
import { callSettings } from '../events/call-settings';
import type { Emitter } from './emitter';
import { guardedDispatch } from './guarded-dispatch';

/**
 * One event, put together step by step.
 * @example
 * log.atError().withMarker(AUDIT).withThrowable(error).log('Payment {} failed', id);
 */
export interface LogBuilder {
  withMarker(marker: Marker | null | undefined): LogBuilder;
  /** Sets the throwable. A value that is not an Error becomes the field `error` instead. */
  withThrowable(thrown: unknown): LogBuilder;
  /** Uses the location of this call as the event's call site, even on a logger with `includeLocation="false"`. */
  withLocation(): LogBuilder;
  /** Logs the event. It takes the same arguments as `info`. */
  log(...args: LogArguments | []): void;
}

const DISABLED: LogBuilder = Object.freeze({
  withMarker: () => DISABLED,
  withThrowable: () => DISABLED,
  withLocation: () => DISABLED,
  log() {},
});

export type LogFunction = (caller: Caller, args: unknown[]) => void;

/** The function behind a builder's `log`. Undefined for any other object, and if `log` has been replaced. */
export let logFunctionOf: (value: object) => LogFunction | undefined;

class EnabledBuilder implements LogBuilder {
  readonly #emitter: Emitter;
  readonly #level: Level;
  #marker: Marker | null | undefined;
  #thrown: unknown;
  #site: CallSite | undefined;

  static {
    logFunctionOf = (value) => (#log in value && value.log === value.#log ? value.#logFrom : undefined);
  }

  constructor(emitter: Emitter, level: Level) {
    this.#emitter = emitter;
    this.#level = level;
  }

  readonly #log = (...args: unknown[]): void => this.#logFrom(this.#log, args);

  readonly #logFrom: LogFunction = (caller, args) => {
    const [emitter, thrown] = [this.#emitter, this.#thrown];
    const [first, ...rest] = [...(this.#marker ? [this.#marker] : []), ...(args.length > 0 ? args : [''])];
    const error = isError(thrown) ? thrown : undefined;
    const source = error || thrown === undefined || thrown === null ? emitter : emitter.child({ error: thrown });
    const factory = emitter.factory ?? callSettings.messageFactory;
    const event = source.eventOfAnyCall(this.#site ?? caller, this.#level, first, rest, error, factory);
    // A call site that has been read stays with the event, whatever `includeLocation` says.
    if (this.#site) void event.source;
    guardedDispatch(emitter.livePipeline(), event);
  };

  // The methods are bound, like a logger's.
  withMarker = (marker: Marker | null | undefined): LogBuilder => ((this.#marker = marker), this);
  withThrowable = (thrown: unknown): LogBuilder => ((this.#thrown = thrown), this);
  withLocation = (): LogBuilder => ((this.#site = captureCallSite(this.withLocation)), this);
  log = this.#log;
}

export const createLogBuilder = (emitter: Emitter, level: Level): LogBuilder =>
  emitter.livePipeline().maxIntLevel < level.intLevel ? DISABLED : new EnabledBuilder(emitter, level);

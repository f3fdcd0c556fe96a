import { captureCallSite, type CallSite } from '../events/call-site';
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

export function createLogBuilder(emitter: Emitter, level: Level): LogBuilder {
  if (emitter.livePipeline().maxIntLevel < level.intLevel) return DISABLED;
  let marker: Marker | null | undefined;
  let thrown: unknown;
  let site: CallSite | undefined;

  function withLocation(): LogBuilder {
    site = captureCallSite(withLocation);
    return builder;
  }

  function log(...args: unknown[]): void {
    const [first, ...rest] = [...(marker ? [marker] : []), ...(args.length > 0 ? args : [''])];
    const error = isError(thrown) ? thrown : undefined;
    const source = error || thrown === undefined || thrown === null ? emitter : emitter.child({ error: thrown });
    const factory = emitter.factory ?? callSettings.messageFactory;
    const event = source.eventOfAnyCall(site ?? log, level, first, rest, error, factory);
    // A call site that has been read stays with the event, whatever `includeLocation` says.
    if (site) void event.source;
    guardedDispatch(emitter.livePipeline(), event);
  }

  const builder: LogBuilder = {
    withMarker: (given) => ((marker = given), builder),
    withThrowable: (given) => ((thrown = given), builder),
    withLocation,
    log,
  };
  return builder;
}

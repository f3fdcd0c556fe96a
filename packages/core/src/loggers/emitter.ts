// Creates the events of one Logger. An Emitter caches the logger's Pipeline, so that a disabled call is one comparison,
// and for a child logger it caches the last merge of the context data with the child's fields. The cached pipeline may
// belong to an earlier configuration, so anything that dispatches an event must get it from `livePipeline`.

import { ContextData, NO_STACK, storage, withProvided, type ContextEntries, type Scope } from '@decaflog/context';
import { CallFields } from '../events/call-fields';
import { markedSite, type Caller } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import { LoggerTexts } from '../events/logger-texts';
import type { Level } from '../levels/level';
import type { Marker } from '../markers/marker';
import { errorOnce } from '../status/report-once';
import { causeOf } from '../status/status-logger';
import { pipelineFor } from './active-hierarchy';
import { Call, isSimple } from './call-forms';
import { callSettings, type MessageFactory } from '../events/call-settings';
import { guardedDispatch } from './guarded-dispatch';
import { NO_PIPELINE, type Pipeline } from './pipeline';

const providerFailed = (thrown: unknown): void => errorOnce(`A context data provider failed: ${causeOf(thrown)}`);

/** The state behind one Logger. It turns calls into events and sends them through the logger's pipeline. */
export class Emitter {
  /**
   * May belong to an earlier configuration. Its `maxIntLevel` then lets every call through, so that the call reaches
   * `livePipeline`, which replaces it.
   */
  pipeline = NO_PIPELINE;
  /** Whether the logger's method with this code (see `METHOD_CODES`) has not been replaced, as it is by a spy. */
  hasOriginalMethod!: (methodCode: number) => boolean;
  #texts: LoggerTexts | undefined;
  /** The last context data that `entries` was merged with, and the result. */
  #scopeData: ContextData | undefined;
  #merged = ContextData.EMPTY;

  constructor(
    readonly name: string,
    /** The fields of a child logger. */
    readonly entries?: ContextData,
    readonly factory?: MessageFactory,
  ) {}

  child(entries: ContextEntries): Emitter {
    const child = new Emitter(this.name, (this.entries ?? ContextData.EMPTY).with(entries), this.factory);
    child.pipeline = this.livePipeline();
    child.#texts = this.#texts ??= new LoggerTexts();
    return child;
  }

  livePipeline(): Pipeline {
    return this.pipeline.live ? this.pipeline : (this.pipeline = pipelineFor(this.name));
  }

  isEnabled(level: Level, marker: Marker | null | undefined): boolean {
    const pipeline = this.livePipeline();
    if (!pipeline.filtered) return pipeline.maxIntLevel >= level.intLevel;
    const event = this.event(undefined, level, marker, ['']);
    event.stage = 'probe';
    return pipeline.admits(event);
  }

  /**
   * Whether the context data alone rejects the call, so that no event has to be created. Call this only if
   * `pipeline.hasContextFilter` is true. `first` and `last` are the call's first and last arguments: an object in
   * either position may add to the context data.
   */
  rejectsByContext(level: Level, first: unknown, last: unknown): boolean {
    if (typeof first !== 'string' || typeof last === 'object') return false;
    return this.pipeline.rejectsByContext(level, this.#dataIn(storage.getStore()));
  }

  /**
   * Logs a call. `entry` is the call site, or the function that the application called, or undefined if `markCaller` has
   * just captured the call site.
   */
  emit(entry: Caller | void, level: Level, first?: unknown, ...rest: unknown[]): void {
    const caller = entry ?? markedSite();
    const pipeline = this.livePipeline();
    if (pipeline.maxIntLevel >= level.intLevel) guardedDispatch(pipeline, this.event(caller, level, first, rest));
  }

  /** Creates the event for a call. It takes ownership of `rest` and may modify it. */
  event(caller: Caller, level: Level, first: unknown, rest: unknown[]): LogEvent {
    const factory = this.factory ?? callSettings.messageFactory;
    if (!isSimple(first, rest) || factory !== undefined)
      return this.eventOfAnyCall(caller, level, first, rest, undefined, factory);
    const scope = storage.getStore();
    const stack = scope === undefined ? NO_STACK : scope.stack;
    const event = new LogEvent(this.name, level, undefined, first, rest, this.#dataIn(scope), stack, caller);
    event.loggerTexts = this.#texts ??= new LoggerTexts();
    if (this.entries !== undefined) event.fields = new CallFields(this.entries, undefined);
    return event;
  }

  /** Like `event`, without the fast path for simple calls. `thrown` is a throwable that is not among the arguments. */
  eventOfAnyCall(
    caller: Caller,
    level: Level,
    first: unknown,
    rest: unknown[],
    thrown: Error | undefined,
    factory: MessageFactory | undefined,
  ): LogEvent {
    const scope = storage.getStore();
    const call = new Call(first, rest, thrown, factory);
    const { marker, subject, values, fields } = call;
    const data = fields ? this.#dataIn(scope).with(fields) : this.#dataIn(scope);
    const stack = scope === undefined ? NO_STACK : scope.stack;
    const event = new LogEvent(this.name, level, marker, subject, values, data, stack, caller, call.thrown);
    event.loggerTexts = this.#texts ??= new LoggerTexts();
    if (fields ?? this.entries) event.fields = new CallFields(this.entries, fields);
    return event;
  }

  #dataIn(scope: Scope | undefined): ContextData {
    const data = withProvided(scope === undefined ? ContextData.EMPTY : scope.data, providerFailed);
    if (this.entries === undefined) return data;
    if (data !== this.#scopeData) this.#merged = (this.#scopeData = data).with(this.entries);
    return this.#merged;
  }
}

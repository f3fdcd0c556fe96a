import { ContextData, NO_STACK, storage, withProvided, type ContextEntries, type Scope } from '@decaflog/context';
import { CallFields } from '../events/call-fields';
import { markedSite, type Caller, type EntryPoint } from '../events/call-site';
import { LogEvent } from '../events/log-event';
import { LoggerTexts } from '../events/logger-texts';
import type { Level } from '../levels/level';
import type { Marker } from '../markers/marker';
import { errorOnce } from '../status/report-once';
import { causeOf } from '../status/status-logger';
import { pipelineFor } from './active-hierarchy';
import { Call } from './call-forms';
import { callSettings, type MessageFactory } from '../events/call-settings';
import { guardedDispatch } from './guarded-dispatch';
import { NO_PIPELINE, type Pipeline } from './pipeline';

const providerFailed = (thrown: unknown): void => errorOnce(`A context data provider failed: ${causeOf(thrown)}`);

/** The state behind one Logger. It makes events of calls, and sends them down the logger's route. */
export class Emitter {
  /** It may be of an earlier configuration. Its `gate` is then open, so that a call gets as far as `liveRoute`. */
  pipeline = NO_PIPELINE;
  #texts: LoggerTexts | undefined;
  /** The last context data that `entries` was merged with, and the result. */
  #scopeData: ContextData | undefined;
  #merged = ContextData.EMPTY;

  constructor(
    readonly name: string,
    /** Those of a child logger. */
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
   * Spares making the event if the context alone decides; ask only if `route.screens`. `first` and `last` are the call's
   * outermost arguments, since an object in either place may add to the context.
   */
  turnsDown(level: Level, first: unknown, last: unknown): boolean {
    if (typeof first !== 'string' || typeof last === 'object') return false;
    return this.pipeline.rejectsByContext(level, this.#dataIn(storage.getStore()));
  }

  /** `entry` is the function that the application called. It is undefined if `markCaller` has just noted its caller. */
  emit(entry: EntryPoint | void, level: Level, first?: unknown, ...rest: unknown[]): void {
    const caller = entry ?? markedSite();
    const pipeline = this.livePipeline();
    if (pipeline.maxIntLevel >= level.intLevel) guardedDispatch(pipeline, this.event(caller, level, first, rest));
  }

  /** The event of a call. `rest` is used up. */
  event(caller: Caller, level: Level, first: unknown, rest: unknown[]): LogEvent {
    if (!isSimple(first, rest) || this.factory !== undefined || callSettings.messageFactory !== undefined)
      return this.eventOfAnyCall(caller, level, first, rest, undefined, this.factory ?? callSettings.messageFactory);
    const scope = storage.getStore();
    const stack = scope === undefined ? NO_STACK : scope.stack;
    const event = new LogEvent(this.name, level, undefined, first, rest, this.#dataIn(scope), stack, caller);
    event.loggerTexts = this.#texts ??= new LoggerTexts();
    if (this.entries !== undefined) event.fields = new CallFields(this.entries, undefined);
    return event;
  }

  /** The same without the shortcut for the commonest calls. `thrown` is a throwable that is not among the arguments. */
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

/** A text with values of which the last can be neither fields nor an error. */
const isSimple = (first: unknown, rest: readonly unknown[]): boolean =>
  typeof first === 'string' && (rest.length === 0 || typeof rest[rest.length - 1] !== 'object');

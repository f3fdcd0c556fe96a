// A Pipeline holds everything about an event's path that can be decided in advance for one Logger element: the
// effective level, the ancestors that additivity reaches, and whether their appenders can be called directly. Loggers
// cache their pipeline, so a change of configuration or level must `retire` it. A retired pipeline passes every level
// check, which makes the next call notice that it is no longer `live`. See docs/internals/call-to-bytes.md.

import type { ContextData } from '@decaflog/context';
import { needsCallSiteInAdvance } from '../appenders/requires-location';
import type { LogEvent } from '../events/log-event';
import { checkLevel } from '../explain/check-level';
import { isContextFilter, type ContextFilter } from '../filters/context-filter';
import { amended, consult, type Filter } from '../filters/filter';
import { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';
import { labelOf, plainLoggerConfig, type LoggerConfig } from './logger-config';

const ALL_LEVELS = Level.ALL.intLevel;

/** A level's bit in `#callSiteLevels`. A custom level may share a bit with another level, which only affects speed. */
const bitOf = (intLevel: number): number => 1 << Math.min(intLevel >> 5, 29);

type Receiver = { deliver(event: LogEvent): void };

/** A reference with no filter and no level is bypassed, and its appender is called directly. */
const receiversOf = ({ references }: LoggerConfig): Receiver[] =>
  references.map((reference) => (reference.filter || reference.level ? reference : (reference.handle ?? reference)));

/** The path of an event from the logging call to the appenders, computed once for each Logger element. */
export class Pipeline {
  /** A call with a greater `intLevel` is certain to be dropped. This is the only field that a disabled call reads. */
  maxIntLevel: number;
  readonly level: Level;
  /** False once the configuration has changed. */
  live = true;
  /** Whether the context-wide filter decides by context data alone, so that `rejectsByContext` may be called. */
  hasContextFilter: boolean;
  /** A bit for each level whose last event needed its call site. */
  #callSiteLevels = 0;
  readonly #filter: Filter | undefined;
  /** The Logger elements that an event visits: the nearest one, then its ancestors as far as additivity allows. */
  readonly #configs: readonly LoggerConfig[];
  readonly #levelOwner: { readonly position: Position | undefined; readonly label: string };
  readonly #hasAsync: boolean;
  readonly #capturesInAdvance: boolean;
  /** Set if the Logger elements only pass the event on, as most do. These receivers are then called directly. */
  readonly #directReceivers: readonly Receiver[] | undefined;

  constructor(lineage: readonly LoggerConfig[], filter: Filter | undefined) {
    const owner = lineage.find(({ level }) => level) ?? lineage.at(-1)!;
    const last = lineage.findIndex(({ additive }) => !additive);
    this.#filter = filter;
    this.#configs = last < 0 ? lineage : lineage.slice(0, last + 1);
    this.level = owner.level ?? Level.ERROR;
    this.#levelOwner = { position: owner.position, label: labelOf(owner) };
    this.#hasAsync = this.#configs.some(({ async }) => async);
    const { addProperties, includeLocation } = lineage[0]!;
    const allIncludeLocation = this.#configs.every((config) => config.includeLocation);
    const references = this.#configs.flatMap((config) => config.references);
    // If nothing on the path can turn `includeLocation` off, a layout can just capture the call site when it reads it.
    const mayLoseLocation = !allIncludeLocation || references.some(({ handle }) => handle?.appender.forwards);
    this.#capturesInAdvance = includeLocation && mayLoseLocation && needsCallSiteInAdvance(references);
    const plain = allIncludeLocation && !addProperties && !this.#capturesInAdvance && !this.#hasAsync;
    this.#directReceivers =
      plain && !this.#configs.some(({ filter }) => filter) ? this.#configs.flatMap(receiversOf) : undefined;
    this.hasContextFilter = isContextFilter(filter);
    this.maxIntLevel = filter ? ALL_LEVELS : this.level.intLevel;
  }

  /** Whether there is a context-wide filter, in which case `maxIntLevel` alone does not decide `admits`. */
  get filtered(): boolean {
    return this.#filter !== undefined;
  }

  retire(): void {
    this.maxIntLevel = ALL_LEVELS;
    this.live = this.hasContextFilter = false;
    this.#callSiteLevels = 0;
  }

  /** Whether `admits` is sure to refuse a call with this level and context data. */
  rejectsByContext(level: Level, data: ContextData): boolean {
    if (!data.flat) return false;
    const result = (this.#filter as ContextFilter).filterByContext(level, data);
    return result === 'NEUTRAL' ? level.intLevel > this.level.intLevel : result === 'DENY';
  }

  /**
   * Whether a call is likely to need its call site, judging by the last event at its level. A wrong guess only affects
   * speed.
   */
  needsCallSite(intLevel: number): boolean {
    return this.#callSiteLevels !== 0 && (this.#callSiteLevels & bitOf(intLevel)) !== 0;
  }

  /** Whether the event passes the context-wide filter and the logger's level. */
  admits(event: LogEvent): boolean {
    if (this.#filter !== undefined) {
      const result = consult(this.#filter, event);
      if (result !== 'NEUTRAL') return result === 'ACCEPT';
    }
    return checkLevel(event, this.level, this.#levelOwner);
  }

  dispatch(event: LogEvent): void {
    const receivers = event.trace === undefined ? this.#directReceivers : undefined;
    const passed = receivers !== undefined && this.#filter === undefined && event.level.intLevel <= this.level.intLevel;
    if (passed || this.#admitsCall(event)) {
      if (!passed) event = amended(this.#filter, event);
      if (receivers === undefined) this.#visitConfigs(event);
      else for (let index = 0; index < receivers.length; index++) receivers[index]!.deliver(event);
    }
    if (this.#callSiteLevels !== 0 || event.located) this.#rememberCallSiteUse(event);
  }

  #admitsCall(event: LogEvent): boolean {
    event.stage = 'call';
    event.belowLevel = event.level.intLevel > this.level.intLevel;
    if (!this.admits(event)) return false;
    event.stage = 'routed';
    return true;
  }

  #rememberCallSiteUse({ level, located }: LogEvent): void {
    if (located) this.#callSiteLevels |= bitOf(level.intLevel);
    else this.#callSiteLevels &= ~bitOf(level.intLevel);
  }

  #visitConfigs(event: LogEvent): void {
    const configs = this.#configs;
    const origin = configs[0]!;
    if (origin.addProperties !== undefined) event.contextData = origin.addProperties(event);
    if (this.#capturesInAdvance) void event.source;
    let passed = 0;
    let batchedFrom = 0;
    for (; passed < configs.length; passed++) {
      const config = configs[passed]!;
      event.includeLocation = config.includeLocation || event.located;
      const next = event.trace === undefined ? visit(config, event) : visitTraced(config, event);
      if (next === undefined) break;
      if (next === event) continue;
      // This logger's filter has amended the event, which the asynchronous loggers below it must not see.
      this.#deliverBatched(event, batchedFrom, passed);
      batchedFrom = passed;
      event = next;
    }
    if (this.#hasAsync) this.#deliverBatched(event, batchedFrom, passed);
  }

  /**
   * As in Log4j, asynchronous loggers get the event after all others, with the call site if the last element visited
   * allowed it.
   */
  #deliverBatched(event: LogEvent, from: number, passed: number): void {
    event.batched = true;
    for (let index = from; index < passed; index++) {
      const config = this.#configs[index]!;
      if (!config.async) continue;
      if (event.trace === undefined) deliver(config, event);
      else within(config, event, ', batched', () => deliver(config, event));
    }
  }
}

/** A retired placeholder, which an Emitter has until it first looks up its pipeline. */
export const NO_PIPELINE = new Pipeline([plainLoggerConfig('')], undefined);
NO_PIPELINE.retire();

/** Returns the event that goes on to the parent, if any. */
function visit(config: LoggerConfig, event: LogEvent): LogEvent | undefined {
  if (config.filter !== undefined && consult(config.filter, event) === 'DENY') return undefined;
  const passed = amended(config.filter, event);
  if (!config.async) deliver(config, passed);
  return passed;
}

function deliver({ references }: LoggerConfig, event: LogEvent): void {
  for (let index = 0; index < references.length; index++) references[index]!.deliver(event);
}

function visitTraced(config: LoggerConfig, event: LogEvent): LogEvent | undefined {
  return within(config, event, '', () => {
    const passed = visit(config, event);
    if (!passed) return undefined;
    if (config.references.length === 0) event.trace!.note('it has no appenders');
    if (!config.additive && config.name !== '') event.trace!.note('additivity is false, so the parents see nothing');
    return passed;
  });
}

function within<T>(config: LoggerConfig, event: LogEvent, remark: string, work: () => T): T {
  const trace = event.trace!;
  return trace.within(trace.add({ kind: 'logger', label: labelOf(config) + remark, position: config.position }), work);
}

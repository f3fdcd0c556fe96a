import type { ContextData } from '@decaflog/context';
import { locatesEagerly } from '../appenders/requires-location';
import type { LogEvent } from '../events/log-event';
import { checkLevel } from '../explain/check-level';
import { isContextFilter, type ContextFilter } from '../filters/context-filter';
import { consult, type Filter } from '../filters/filter';
import { Level } from '../levels/level';
import type { Position } from '../plugins/config-node';
import { labelOf, plainLoggerConfig, type LoggerConfig } from './logger-config';

const OPEN = Level.ALL.intLevel;

/** Levels of a user's own may share a bit with another. */
const bitOf = (intLevel: number): number => 1 << Math.min(intLevel >> 5, 29);

type Receiver = { deliver(event: LogEvent): void };

/** A reference that checks nothing is passed over. */
const receiversOf = ({ references }: LoggerConfig): Receiver[] =>
  references.map((reference) => (reference.filter || reference.level ? reference : (reference.handle ?? reference)));

/** The way of an event from the logging call to the appenders, worked out once for each Logger element. */
export class Pipeline {
  /** A call with a greater `intLevel` has no chance. It is all that a disabled call looks at. */
  maxIntLevel: number;
  readonly level: Level;
  /** False once the configuration has changed. */
  live = true;
  /** Whether `turnsDown` may be asked. */
  hasContextFilter: boolean;
  /** A bit for each level whose last event needed its call site. */
  #locating = 0;
  readonly #filter: Filter | undefined;
  /** The elements that an event visits, as far as additivity lets it. */
  readonly #stages: readonly LoggerConfig[];
  readonly #levelOwner: { readonly position: Position | undefined; readonly label: string };
  readonly #hasAsync: boolean;
  readonly #locatesFirst: boolean;
  /** Set if the stages do nothing but hand the event on, as most do. */
  readonly #shortcut: readonly Receiver[] | undefined;

  constructor(lineage: readonly LoggerConfig[], filter: Filter | undefined) {
    const owner = lineage.find(({ level }) => level) ?? lineage.at(-1)!;
    const last = lineage.findIndex(({ additive }) => !additive);
    this.#filter = filter;
    this.#stages = last < 0 ? lineage : lineage.slice(0, last + 1);
    this.level = owner.level ?? Level.ERROR;
    this.#levelOwner = { position: owner.position, label: labelOf(owner) };
    this.#hasAsync = this.#stages.some(({ async }) => async);
    this.#locatesFirst =
      lineage[0]!.includeLocation && locatesEagerly(this.#stages.flatMap(({ references }) => references));
    const { addProperties, includeLocation } = lineage[0]!;
    const plain = includeLocation && !addProperties && !this.#locatesFirst && !this.#hasAsync;
    this.#shortcut =
      plain && !this.#stages.some(({ filter }) => filter) ? this.#stages.flatMap(receiversOf) : undefined;
    this.hasContextFilter = isContextFilter(filter);
    this.maxIntLevel = filter ? OPEN : this.level.intLevel;
  }

  /** Whether `gate` alone does not settle `admits`. */
  get filtered(): boolean {
    return this.#filter !== undefined;
  }

  retire(): void {
    this.maxIntLevel = OPEN;
    this.live = this.hasContextFilter = false;
    this.#locating = 0;
  }

  /** Whether `admits` is sure to refuse a call with this level and context data. */
  rejectsByContext(level: Level, data: ContextData): boolean {
    if (!data.flat) return false;
    const result = (this.#filter as ContextFilter).filterByContext(level, data);
    return result === 'NEUTRAL' ? level.intLevel > this.level.intLevel : result === 'DENY';
  }

  /** Whether a call is likely to need its call site. A wrong guess costs one capture, and is not made again. */
  needsCallSite(intLevel: number): boolean {
    return this.#locating !== 0 && (this.#locating & bitOf(intLevel)) !== 0;
  }

  /** The context-wide filter, then the level. */
  admits(event: LogEvent): boolean {
    if (this.#filter !== undefined) {
      const result = consult(this.#filter, event);
      if (result !== 'NEUTRAL') return result === 'ACCEPT';
    }
    return checkLevel(event, this.level, this.#levelOwner);
  }

  dispatch(event: LogEvent): void {
    const shortcut = event.trace === undefined ? this.#shortcut : undefined;
    const passed = shortcut !== undefined && this.#filter === undefined && event.level.intLevel <= this.level.intLevel;
    if (passed || this.#admitsCall(event)) {
      if (shortcut === undefined) this.#visitStages(event);
      else for (let index = 0; index < shortcut.length; index++) shortcut[index]!.deliver(event);
    }
    if (this.#locating !== 0 || event.located) this.#learnLocating(event);
  }

  #admitsCall(event: LogEvent): boolean {
    event.stage = 'call';
    if (!this.admits(event)) return false;
    event.stage = 'routed';
    return true;
  }

  #learnLocating({ level, located }: LogEvent): void {
    if (located) this.#locating |= bitOf(level.intLevel);
    else this.#locating &= ~bitOf(level.intLevel);
  }

  #visitStages(event: LogEvent): void {
    const stages = this.#stages;
    const origin = stages[0]!;
    if (origin.addProperties !== undefined) event.contextData = origin.addProperties(event);
    if (this.#locatesFirst) void event.source;
    let passed = 0;
    for (; passed < stages.length; passed++) {
      const stage = stages[passed]!;
      event.includeLocation = origin.includeLocation || stage.includeLocation || event.located;
      if (!(event.trace === undefined ? visit(stage, event) : visitTraced(stage, event))) break;
    }
    if (this.#hasAsync) this.#deliverBatched(event, passed);
  }

  /** As in Log4j, asynchronous loggers come after all others, with the call site if the last stage allowed it. */
  #deliverBatched(event: LogEvent, passed: number): void {
    event.batched = true;
    for (let index = 0; index < passed; index++) {
      const stage = this.#stages[index]!;
      if (!stage.async) continue;
      if (event.trace === undefined) deliver(stage, event);
      else within(stage, event, ', batched', () => deliver(stage, event));
    }
  }
}

/** What a logger has until its first call, which many never get. */
export const NO_PIPELINE = new Pipeline([plainLoggerConfig('')], undefined);
NO_PIPELINE.retire();

/** Returns whether the event goes on to the parent. */
function visit(stage: LoggerConfig, event: LogEvent): boolean {
  if (stage.filter !== undefined && consult(stage.filter, event) === 'DENY') return false;
  if (!stage.async) deliver(stage, event);
  return true;
}

function deliver({ references }: LoggerConfig, event: LogEvent): void {
  for (let index = 0; index < references.length; index++) references[index]!.deliver(event);
}

function visitTraced(stage: LoggerConfig, event: LogEvent): boolean {
  return within(stage, event, '', () => {
    if (!visit(stage, event)) return false;
    if (stage.references.length === 0) event.trace!.note('it has no appenders');
    if (!stage.additive && stage.name !== '') event.trace!.note('additivity is false, so the parents see nothing');
    return true;
  });
}

function within<T>(stage: LoggerConfig, event: LogEvent, remark: string, work: () => T): T {
  const trace = event.trace!;
  return trace.within(trace.add({ kind: 'logger', label: labelOf(stage) + remark, position: stage.position }), work);
}

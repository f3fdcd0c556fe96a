// Finds the appenders that each logger reaches at each level, by sending events through the real pipeline. Most filters
// depend on more than the logger and the level, so each event is sent twice: once while those filters give their most
// permissive result, and once while they give their strictest. The difference is what the filters decide.
import type { AppenderHandle } from '@decaflog/core';
import type { Position } from '@decaflog/core/plugins';
import { explainEvent, LogEvent } from '@decaflog/decaflog/tooling';
import type { AppenderRef, Filter, Level, Result, Step } from 'decaflog';
import { childrenOf, type Element } from '../inspect/element';
import type { Model } from '../inspect/inspect';
import { declaredOutcomes, eventLevels } from '../rules/filter-outcomes';

/** How many times one event reaches an appender. With additivity, that can be more than once. */
interface Deliveries {
  readonly atLeast: number;
  readonly atMost: number;
}

interface Row {
  readonly logger: string;
  /** Undefined if the logger reaches no appender at any level. */
  readonly appender: string | undefined;
  /** One for each level. */
  readonly cells: readonly Deliveries[];
}

export interface Matrix {
  /** The least severe comes first. */
  readonly levels: readonly Level[];
  readonly rows: readonly Row[];
}

/** Which of its two passes an event is on. */
interface Run {
  isPermissive: boolean;
}

const PERMISSIVE_FIRST: readonly Result[] = ['ACCEPT', 'NEUTRAL', 'DENY'];

/** Replaces parts of the model, which must not be used for anything else afterwards. */
export function traceMatrix(model: Model): Matrix {
  const { hierarchy, elements } = model;
  const run: Run = { isPermissive: true };
  for (const element of elements) if (element.plugin.kind === 'filter') overrideFilter(element, run);
  const appenders = elements.filter(({ plugin }) => plugin.kind === 'appender');
  for (const appender of appenders) overrideAppender(appender, run);
  const names = new Map(appenders.map(({ node, values }) => [node.position, String(values.name)]));

  const levels = eventLevels().sort((a, b) => b.intLevel - a.intLevel);
  function reachedAtEachLevel(logger: string, isPermissive: boolean): string[][] {
    run.isPermissive = isPermissive;
    return levels.map((level) => {
      const { steps } = explainEvent(hierarchy.pipelineFor(logger), new LogEvent(logger, level, undefined, ''));
      return destinations(steps, names);
    });
  }

  const loggers = hierarchy.configs.map(({ name }) => name).sort();
  const rows = loggers.flatMap((logger) => {
    const most = reachedAtEachLevel(logger, true);
    const least = reachedAtEachLevel(logger, false);
    const reached = [...new Set(most.flat())];
    return (reached.length > 0 ? reached : [undefined]).map((appender): Row => {
      const countIn = (all: readonly string[]): number => all.filter((name) => name === appender).length;
      const cells = levels.map((_, index) => ({ atLeast: countIn(least[index]!), atMost: countIn(most[index]!) }));
      return { logger, appender, cells };
    });
  });
  return { levels, rows };
}

/** Makes a filter that the level alone does not decide give its most permissive or its strictest result. */
function overrideFilter(element: Element, run: Run): void {
  const { decidesBy, matchesAt } = element.plugin.traits ?? {};
  if (decidesBy === 'level' || decidesBy === 'children') return;
  const filter = element.product as Filter;
  filter.reason = undefined;
  filter.filter = ({ level }) => {
    const declared = declaredOutcomes(element, matchesAt?.(element.values, level));
    return PERMISSIVE_FIRST.filter((result) => declared.includes(result)).at(run.isPermissive ? 0 : -1)!;
  };
}

function overrideAppender(element: Element, run: Run): void {
  const { appender } = element.product as AppenderHandle;
  // The route depends on the event's data, so the table ends at the Routing appender itself.
  if (childrenOf(element, 'routes').length > 0) appender.append = () => undefined;
  if (!element.plugin.traits?.holds) return;
  const append = appender.append.bind(appender);
  appender.append = (event) => {
    if (!run.isPermissive) return append(event);
    for (const { product } of childrenOf(element, 'appenderRef')) (product as AppenderRef).deliver(event);
  };
}

/** The appenders at which an event ends: those that let it in and do not pass it on. */
function destinations(steps: readonly Step[], names: ReadonlyMap<Position | undefined, string>): string[] {
  return steps.flatMap((step) => {
    const passesOn = step.steps.some(({ kind }) => kind === 'reference' || kind === 'appender');
    if (step.kind !== 'appender' || passesOn) return destinations(step.steps, names);
    const isStopped = [step, ...step.steps].some(({ result }) => result === 'DENY' || result === 'HOLD');
    return isStopped ? [] : (step.appender ?? names.get(step.position) ?? step.label);
  });
}

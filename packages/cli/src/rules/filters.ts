import type { LoggerConfig } from '@decaflog/core';
import { Level, type Result } from 'decaflog';
import { enclosing, isLookedUp, positionOf, type Element } from '../inspect/element';
import { chainOf, elementOf, stagesOf } from '../inspect/flow';
import type { Model } from '../inspect/inspect';
import { eventLevels, levelsPast, outcomesOf, outcomesOfChain } from './filter-outcomes';
import type { Warn } from './finding';

export function checkFilters(model: Model, warn: Warn): void {
  for (const owner of model.elements) {
    const chain = owner.plugin.kind === 'filter' ? [] : chainOf(owner);
    // A filter that can never match was reported during loading, and any further finding would be a consequence of it.
    if (chain.length === 0 || chain.some(neverMatches)) continue;
    // Loading has also reported that some elements ignore the filters of their references.
    if (owner.parent?.plugin.traits?.ignoresReferenceFilters) continue;
    const isContextWide = owner === model.root;
    // ACCEPT and NEUTRAL have different effects only in a context-wide filter.
    const end = isContextWide ? 'NEUTRAL' : 'ACCEPT';
    const reached = dropUnreachable(chain, warn);
    if (deniesAll(reached, end, warn)) continue;
    const limit = isContextWide ? undefined : leastSevereArriving(model, owner);
    // The last reachable filter always has an effect: without it, the filters after it would be evaluated.
    const lastReachable = reached.length < chain.length ? reached.at(-1) : undefined;

    for (let index = reached.length - 1; index >= 0; index--) {
      const filter = reached[index]!;
      const isIneffective = filter !== lastReachable && !hasEffect(reached, index, end);
      if (limit && seemsToLift(filter, owner, limit, isIneffective)) {
        const message =
          `ACCEPT cannot lift the level here: events less severe than ${limit.name} are dropped before this ` +
          `<${filter.node.name}> is asked; move it directly under <Configuration>, or lower the logger's level`;
        warn('accept-cannot-lift-level', filter.node.position, message);
      } else if (isIneffective && !isOpenThreshold(filter)) {
        warn('ineffective-filter', filter.node.position, whyIneffective(filter, reached, isContextWide));
      }
      // Leave it out of further analysis: if two filters make each other redundant, only one can be removed.
      if (isIneffective) reached.splice(index, 1);
    }
  }
}

const neverMatches = ({ plugin, values }: Element): boolean => plugin.traits?.neverMatches?.(values) ?? false;

const alwaysDenies = ({ plugin }: Element): boolean => plugin.traits?.decidesBy === 'deny';

const thresholdsOf = ({ plugin, values }: Element): readonly Level[] => plugin.traits?.thresholds?.(values) ?? [];

/** A threshold that lets every level through is usually a setting left in place to be raised later, not a mistake. */
const isOpenThreshold = (filter: Element): boolean =>
  filter.plugin.traits?.isThreshold === true &&
  filter.values.onMismatch === 'DENY' &&
  thresholdsOf(filter).every((level) => level.intLevel >= Level.TRACE.intLevel);

function dropUnreachable(chain: readonly Element[], warn: Warn): Element[] {
  const last = chain.findIndex((_, index) => levelsPast(chain.slice(0, index + 1)).length === 0);
  const next = chain[last + 1];
  if (last < 0 || !next) return [...chain];
  const { node, values } = chain[last]!;
  const accepting = ['onMatch', 'onMismatch'].find((key) => values[key] === 'ACCEPT');
  const fix = accepting ? `write ${accepting}="NEUTRAL" there, or change the order` : 'change the order';
  // An unreachable DenyAllFilter at the end of a chain is harmless: it only states the intent.
  if (!alwaysDenies(next) || alwaysDenies(chain[last]!) || chain.length > last + 2) {
    const cause = `<${node.name}> on line ${node.position.line} decides every event that gets there`;
    warn('unreachable-filter', next.node.position, `<${next.node.name}> is never asked, since ${cause}; ${fix}`);
  }
  return chain.slice(0, last + 1);
}

function deniesAll(chain: readonly Element[], end: Result, warn: Warn): boolean {
  if (!eventLevels().every((level) => isOnly(outcomesOfChain(chain, level, end), 'DENY'))) return false;
  const [first] = chain as [Element];
  if (alwaysDenies(first) || chain.some(({ values }) => values.level === Level.OFF)) return true;
  const message =
    chain.length === 1
      ? `<${first.node.name}> denies every event, with ${resultsOf(first)}; let one of them be NEUTRAL`
      : 'These filters deny every event, since NEUTRAL only hands an event to the next one; write ACCEPT for what should pass';
  warn('filter-denies-all', positionOf(first, 'onMatch'), message);
  return true;
}

const isOnly = (results: ReadonlySet<Result>, result: Result): boolean => results.size === 1 && results.has(result);

/** Whether, at some level, the filter can produce a different result than the rest of the chain would. */
function hasEffect(chain: readonly Element[], index: number, end: Result): boolean {
  return levelsPast(chain.slice(0, index)).some((level) => {
    const rest = outcomesOfChain(chain.slice(index + 1), level, end);
    return outcomesOf(chain[index]!, level).some((result) => result !== 'NEUTRAL' && !isOnly(rest, result));
  });
}

const resultsOf = ({ values }: Element): string => `onMatch="${values.onMatch}" and onMismatch="${values.onMismatch}"`;

function whyIneffective(filter: Element, chain: readonly Element[], isContextWide: boolean): string {
  const start = `<${filter.node.name}> never changes a result`;
  const results = [filter.values.onMatch, filter.values.onMismatch];
  if (!results.includes('DENY') && (chain.at(-1) === filter || !results.includes('ACCEPT'))) {
    const remark = !isContextWide && results.includes('ACCEPT') ? ', and ACCEPT here only lets an event pass' : '';
    return `${start}: it has ${resultsOf(filter)}${remark}; write DENY for what should be dropped, or remove it`;
  }
  if (chain.length === 1) return `${start}: every level passes it; narrow it, or remove it`;
  return `${start}: the filters beside it decide the same without it; check the levels and the order, or remove it`;
}

/** The least severe level at which events reach `owner`. Returns undefined if all levels do, or if that is unknown. */
function leastSevereArriving(model: Model, owner: Element): Level | undefined {
  if (chainOf(model.root).some((filter) => outcomesOf(filter, Level.TRACE).includes('ACCEPT'))) return undefined;
  const logger = enclosing(owner, 'logger')?.product;
  const feeds = (stage: LoggerConfig): boolean =>
    logger ? stage === logger : stage.references.some(({ handle }) => handle === owner.product);
  const origins = model.hierarchy.configs.filter(({ name }) => stagesOf(model, name).some(feeds));
  if (origins.map((origin) => elementOf(model, origin)).some((each) => each && isLookedUp(each, 'level')))
    return undefined;
  const [level] = origins.map(({ name }) => model.hierarchy.levelOf(name)).sort((a, b) => b.intLevel - a.intLevel);
  return level && level.intLevel < Level.TRACE.intLevel ? level : undefined;
}

function seemsToLift(filter: Element, owner: Element, limit: Level, isIneffective: boolean): boolean {
  const { plugin, values } = filter;
  if (values.onMatch !== 'ACCEPT') return false;
  const matchesBelowLimit = thresholdsOf(filter).some((level) => level.intLevel > limit.intLevel);
  if (plugin.traits?.decidesBy !== 'level')
    return plugin.traits?.thresholds ? matchesBelowLimit : isIneffective && values.onMismatch !== 'DENY';
  // On an appender, ACCEPT with DENY is the usual way to write a plain threshold.
  const looksIntended = owner.plugin.kind === 'logger' || (isIneffective && values.onMismatch !== 'DENY');
  return looksIntended && !isLookedUp(filter, 'level') && matchesBelowLimit;
}

import { LogEvent } from '@decaflog/decaflog/tooling';
import { Level, type Filter, type Result } from 'decaflog';
import { isLookedUp, type Element } from '../inspect/element';

const ANY: readonly Result[] = ['ACCEPT', 'NEUTRAL', 'DENY'];

/** The levels that an event can have. */
export const eventLevels = (): Level[] => Level.values().filter((level) => level !== Level.OFF && level !== Level.ALL);

const levelAttributes = ({ plugin: { attributes } }: Element): string[] =>
  Object.keys(attributes).filter((key) => attributes[key]!.spec.type === 'level');

/** The results that `filter` can return for events at `level`. A filter without `traits` can return anything. */
export function outcomesOf(filter: Element, level: Level): readonly Result[] {
  if (isLookedUp(filter, 'onMatch') || isLookedUp(filter, 'onMismatch')) return ANY;
  if (filter.plugin.traits?.decidesBy !== 'level' || levelAttributes(filter).some((key) => isLookedUp(filter, key)))
    return declaredOutcomes(filter);
  return [(filter.product as Filter).filter(new LogEvent('', level, undefined, ''))];
}

/** The results that the filter's traits allow. Pass `matches` if it is known whether the event matches. */
export function declaredOutcomes({ plugin, values }: Element, matches?: boolean): readonly Result[] {
  const [onMatch, onMismatch] = [values.onMatch, values.onMismatch] as [Result, Result];
  const declared = matches === undefined ? [onMatch, onMismatch] : [matches ? onMatch : onMismatch];
  const decidesBy = plugin.traits?.decidesBy;
  if (decidesBy === 'deny') return ['DENY'];
  if (decidesBy === 'match' || decidesBy === 'level') return declared;
  return decidesBy === 'match-or-neutral' ? [...declared, 'NEUTRAL'] : ANY;
}

/** The results that a chain of filters can produce. `end` is the effective result when every filter returns NEUTRAL. */
export function outcomesOfChain(chain: readonly Element[], level: Level, end: Result): Set<Result> {
  const results = new Set<Result>();
  for (const filter of chain) {
    const own = outcomesOf(filter, level);
    for (const result of own) if (result !== 'NEUTRAL') results.add(result);
    if (!own.includes('NEUTRAL')) return results;
  }
  return results.add(end);
}

/** The levels at which every filter in `chain` can return NEUTRAL, so that an event reaches the next filter. */
export const levelsPast = (chain: readonly Element[]): Level[] =>
  eventLevels().filter((level) => chain.every((filter) => outcomesOf(filter, level).includes('NEUTRAL')));

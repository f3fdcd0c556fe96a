import { LogEvent } from '@decaflog/decaflog/tooling';
import { Level, type Filter, type Result } from 'decaflog';
import { isLookedUp, type Element } from '../inspect/element';

const ANY: readonly Result[] = ['ACCEPT', 'NEUTRAL', 'DENY'];
const BY_LEVEL = /^(Threshold|LevelRange|LevelMatch|DenyAll)Filter$/;
const BY_MATCH = /^(Burst|Marker|NoMarker|Regex|Script|StringMatch|ThreadContextMap|Time)Filter$/;
/** These are NEUTRAL for an event that lacks what they look at. */
const BY_MATCH_OR_NEUTRAL = /^(DynamicThreshold|Map|MutableThreadContextMap|StructuredData)Filter$/;

/** The levels that events have. */
export const eventLevels = (): Level[] => Level.values().filter((level) => level !== Level.OFF && level !== Level.ALL);

/** What `filter` can answer for events at `level`. A user's own filter can answer anything. */
export function outcomesOf(filter: Element, level: Level): readonly Result[] {
  const { plugin, values, product } = filter;
  if (isLookedUp(filter, 'onMatch') || isLookedUp(filter, 'onMismatch')) return ANY;
  const declared = [values.onMatch, values.onMismatch] as Result[];
  if (BY_MATCH.test(plugin.name)) return declared;
  if (BY_MATCH_OR_NEUTRAL.test(plugin.name)) return [...declared, 'NEUTRAL'];
  if (!BY_LEVEL.test(plugin.name)) return ANY;
  if (['level', 'minLevel', 'maxLevel'].some((key) => isLookedUp(filter, key))) return declared;
  return [(product as Filter).filter(new LogEvent('', level, undefined, ''))];
}

/** What a chain can come to. `end` is what it amounts to when every filter is NEUTRAL. */
export function outcomesOfChain(chain: readonly Element[], level: Level, end: Result): Set<Result> {
  const results = new Set<Result>();
  for (const filter of chain) {
    const own = outcomesOf(filter, level);
    for (const result of own) if (result !== 'NEUTRAL') results.add(result);
    if (!own.includes('NEUTRAL')) return results;
  }
  return results.add(end);
}

/** The levels at which an event can get through all of `chain` undecided. */
export const levelsPast = (chain: readonly Element[]): Level[] =>
  eventLevels().filter((level) => chain.every((filter) => outcomesOf(filter, level).includes('NEUTRAL')));

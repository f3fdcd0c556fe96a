import { contextText, entryText } from '../events/context-text';
import { Level } from '../levels/level';
import { level, text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { many } from '../plugins/elements';
import { keyValuePairKind, type KeyValuePair } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import { didYouMean } from '../status/did-you-mean';
import type { ContextFilter } from './context-filter';
import { matchResults } from './filter';
import { compareLevel, quote } from './reasons';

export const dynamicThresholdFilter = definePlugin({
  kind: 'filter',
  name: 'DynamicThresholdFilter',
  description:
    'Compares the level with a threshold that depends on a context entry. Without that entry, the result is NEUTRAL.',
  attributes: {
    key: text('The context entry that chooses the threshold').required(),
    defaultThreshold: level('The threshold for a value that no KeyValuePair lists').default(Level.ERROR),
    ...matchResults,
  },
  elements: { pairs: many(keyValuePairKind, 'Maps a value of the context entry (`key`) to its threshold (`value`)') },
  traits: {
    decidesBy: 'match-or-neutral',
    thresholds: ({ pairs }) => pairs.flatMap(({ value }) => Level.toLevel(value, undefined) ?? []),
    matchesAt({ defaultThreshold, pairs }, level) {
      const thresholds = [defaultThreshold, ...pairs.map(({ value }) => Level.toLevel(value))];
      const matches = new Set(thresholds.map((threshold) => level.intLevel <= threshold.intLevel));
      return matches.size === 1 ? matches.has(true) : undefined;
    },
  },
  create({ key, defaultThreshold, pairs, onMatch, onMismatch }, context): ContextFilter {
    context.readsContext();
    const thresholds = readThresholds(pairs, context);
    // A context snapshot is immutable and is used by many consecutive calls, so its threshold is cached.
    let lastData: unknown;
    let lastThreshold = -1;
    const filterByContext: ContextFilter['filterByContext'] = (level, data) => {
      if (data !== lastData) {
        const value = entryText(data, key);
        lastThreshold = value === undefined ? -1 : (thresholds.get(value) ?? defaultThreshold).intLevel;
        lastData = data.flat ? data : undefined;
      }
      if (lastThreshold < 0) return 'NEUTRAL';
      return level.intLevel <= lastThreshold ? onMatch : onMismatch;
    };
    return {
      filterByContext,
      filter: (event) => filterByContext(event.level, event.contextData),
      reason(event) {
        const value = contextText(event, key);
        if (value === undefined) return `the context has no ${key}`;
        const own = thresholds.get(value);
        const which = `the ${own ? '' : 'default '}threshold for ${key}=${quote(value)}`;
        return `${compareLevel(event, own ?? defaultThreshold)}, ${which}`;
      },
    };
  },
});

function readThresholds(pairs: readonly KeyValuePair[], context: PluginContext): Map<string, Level> {
  const thresholds = new Map<string, Level>();
  for (const { key, value = '' } of pairs) {
    if (key === undefined) {
      context.warn('a KeyValuePair has no key, and is left out');
      continue;
    }
    if (!Level.toLevel(value, undefined)) {
      const hint = didYouMean(value, Level.values().map(String));
      context.warn(`the value "${value}" for "${key}" is not a level, and counts as DEBUG${hint}`);
    }
    thresholds.set(key, Level.toLevel(value));
  }
  return thresholds;
}

import type { ContextData } from '@decaflog/context';
import { entryText } from '../events/context-text';
import type { LogEvent } from '../events/log-event';
import { Level } from '../levels/level';
import { decimal, level, text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { murmurHash } from '../text/murmur-hash';
import { morePermissive, type ContextFilter } from './context-filter';
import { matchResults, type Result } from './filter';
import { quote } from './reasons';

/**
 * Steps of this size (the golden ratio) spread evenly over the range from 0 to 1, so the share is almost exact even for
 * a few events. Taking every nth event would not do, because a loop that logs n lines would always keep the same one.
 */
const STEP = (Math.sqrt(5) - 1) / 2;

export const samplingFilter = definePlugin({
  kind: 'filter',
  name: 'SamplingFilter',
  description: 'Matches a share of the events at a level or below, and all events that are more severe.',
  extension: true,
  attributes: {
    rate: decimal('The share that matches, from 0 to 1').required(),
    key: text('A context entry whose value decides, so that events with the same value all match or all do not'),
    level: level('The most severe level that is sampled; more severe events always match').default(Level.INFO),
    ...matchResults,
  },
  traits: {
    decidesBy: 'match',
    matchesAt({ rate, level }, { intLevel }) {
      if (intLevel < level.intLevel || rate === 1) return true;
      return rate === 0 ? false : undefined;
    },
  },
  create({ rate, key, level, onMatch, onMismatch }, context): ContextFilter {
    if (rate < 0 || rate > 1) throw new Error('rate must be from 0 to 1, such as 0.1 for one event in ten');
    if (key !== undefined) context.readsContext();
    const undecided = morePermissive(onMatch, onMismatch);
    const valueIn = (data: ContextData) => (key === undefined ? undefined : entryText(data, key));
    // The start is random so that short-lived processes do not all keep the same lines.
    let nextPoint = Math.random();
    let lastValue: string | undefined;
    let lastValueMatches = false;

    /** The result, unless the event has to be sampled on its own. */
    function fixedResult({ intLevel }: Level, data: ContextData): Result | undefined {
      if (intLevel < level.intLevel) return onMatch;
      const value = valueIn(data);
      if (value === undefined) return undefined;
      // Services that run different releases must make the same choice, so this formula can never change.
      if (value !== lastValue) lastValueMatches = murmurHash((lastValue = value)) / 2 ** 32 < rate;
      return lastValueMatches ? onMatch : onMismatch;
    }

    function sampleAlone(event: LogEvent): Result {
      // If `isEnabled` were sampled too, a call that it guards would have to be chosen twice.
      if (event.stage === 'probe') return undecided;
      const point = nextPoint;
      if (event.trace === undefined) nextPoint = point + STEP < 1 ? point + STEP : point + STEP - 1;
      return point < rate ? onMatch : onMismatch;
    }

    return {
      filterByContext: (level, data) => fixedResult(level, data) ?? undecided,
      filter: (event) => fixedResult(event.level, event.contextData) ?? sampleAlone(event),
      reason(event) {
        if (event.level.intLevel < level.intLevel) return `only ${level.name} and less severe events are sampled`;
        const sample = (matches: boolean) => `${matches ? 'in' : 'outside'} the sample of ${rate}`;
        const value = valueIn(event.contextData);
        if (value !== undefined) return `${key}=${quote(value)} is ${sample(lastValueMatches)}`;
        const cause = key === undefined ? '' : `the context has no ${key}, so `;
        return `${cause}events are sampled one by one, and the next is ${sample(nextPoint < rate)}`;
      },
    };
  },
});

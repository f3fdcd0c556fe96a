import type { LogEvent } from '../events/log-event';
import { decimal, integer } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { murmurHash } from '../text/murmur-hash';
import { morePermissive, type ContextFilter } from './context-filter';
import { matchResults } from './filter';
import { RecentMap } from './recent-map';

const REMEMBERED_MESSAGES = 5000;
const MAX_KEY_LENGTH = 256;

/** The interval that began when a message first came. `count` includes that first event. */
interface Interval {
  readonly start: number;
  count: number;
}

export const duplicateMessageFilter = definePlugin({
  kind: 'filter',
  name: 'DuplicateMessageFilter',
  description: 'Matches an event unless its logger, level and unformatted message have been repeated too often.',
  extension: true,
  attributes: {
    maxRepeats: integer('How many repeats match in each interval, in addition to the first event').default(5),
    intervalSeconds: decimal('The length of the interval, which starts at the first event').default(60),
    ...matchResults,
  },
  traits: { decidesBy: 'match' },
  create({ maxRepeats, intervalSeconds, onMatch, onMismatch }): ContextFilter {
    if (maxRepeats < 0) throw new Error('maxRepeats cannot be negative');
    if (intervalSeconds <= 0) throw new Error('intervalSeconds must be greater than 0');
    const undecided = morePermissive(onMatch, onMismatch);
    const intervals = new RecentMap<Interval>(REMEMBERED_MESSAGES);
    // This is a separate map so that a stream of unique messages cannot push out a count that is not reported yet.
    const suppressed = new RecentMap<number>(REMEMBERED_MESSAGES);
    /** The event that has just matched, if there is a count for it to carry. */
    let carrier: { event: LogEvent; key: string; count: number } | undefined;

    /** A call that the logger's level disables is not counted, unless this filter can accept it in spite of that. */
    const isIgnored = (event: LogEvent): boolean =>
      event.stage === 'probe' || (event.stage === 'call' && event.belowLevel && undecided !== 'ACCEPT');

    function intervalAt(key: string, now: number): Interval {
      const interval = intervals.get(key);
      // `abs` ends the interval if the clock has been set back by more than its length.
      return interval && Math.abs(now - interval.start) < intervalSeconds * 1000 ? interval : { start: now, count: 0 };
    }

    return {
      filterByContext: () => undecided,
      filter(event) {
        if (isIgnored(event)) return undecided;
        const key = keyOf(event);
        const interval = intervalAt(key, event.timeMillis);
        const matches = interval.count <= maxRepeats;
        const count = suppressed.get(key) ?? 0;
        carrier = matches && count > 0 ? { event, key, count } : undefined;
        if (event.trace === undefined) {
          interval.count++;
          intervals.set(key, interval);
          if (!matches) suppressed.set(key, count + 1);
        }
        return matches ? onMatch : onMismatch;
      },
      amend(event) {
        if (carrier?.event !== event) return event;
        const { key, count } = carrier;
        carrier = undefined;
        if (event.trace === undefined) suppressed.delete(key);
        return event.copy({ contextData: event.contextData.with({ suppressed: count }) });
      },
      reason(event) {
        if (isIgnored(event)) return "a call below the logger's level is not counted";
        const { count } = intervalAt(keyOf(event), event.timeMillis);
        if (count === 0) return `it is the first such message in ${intervalSeconds} s`;
        return `it is repeat ${count} in ${intervalSeconds} s, and the limit is ${maxRepeats}`;
      },
    };
  },
});

/** What makes two events duplicates. A long key is replaced by its hash, so that no large string is kept. */
function keyOf(event: LogEvent): string {
  // A MapMessage has an empty format. Without its text, all such messages would be duplicates of each other.
  const text = event.formatString ?? (event.message.getFormat() || event.text);
  // Unlike `+`, `join` copies the characters. A short slice of a large string would otherwise keep all of it alive.
  const key = [event.level.name, event.loggerName, text].join('\0');
  return key.length <= MAX_KEY_LENGTH ? key : `${key.length} ${murmurHash(key)}`;
}

import { Level } from '../levels/level';
import { decimal, integer, level } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { RateLimiter } from './rate-limiter';
import { matchResults } from './filter';

const DEFAULT_RATE = 10;

export const burstFilter = definePlugin({
  kind: 'filter',
  name: 'BurstFilter',
  description: 'Matches at most `maxBurst` events in any `maxBurst / rate` seconds.',
  attributes: {
    level: level('The most severe level that is limited; more severe events always match').default(Level.WARN),
    rate: decimal('The average number of events per second').default(DEFAULT_RATE),
    maxBurst: integer('How many events may come at once; 100 × rate by default'),
    ...matchResults,
  },
  traits: {
    decidesBy: 'match',
    matchesAt: (values, { intLevel }) => intLevel < values.level.intLevel || undefined,
    limitsRate: (values, { intLevel }) => intLevel >= values.level.intLevel,
  },
  create({ level, rate: givenRate, maxBurst = 0, onMatch, onMismatch }) {
    const rate = givenRate > 0 ? givenRate : DEFAULT_RATE;
    // Log4j multiplies 32-bit floats and truncates the result.
    const size = maxBurst > 0 ? maxBurst : Math.trunc(Math.fround(Math.fround(rate) * 100));
    const seconds = size / rate;
    const limiter = new RateLimiter(size, seconds * 1000);
    return {
      filter(event) {
        if (event.level.intLevel < level.intLevel) return onMatch;
        const now = performance.now();
        return (event.trace === undefined ? limiter.take(now) : limiter.left(now) > 0) ? onMatch : onMismatch;
      },
      reason(event) {
        if (event.level.intLevel < level.intLevel) return `only ${level.name} and less severe events are limited`;
        const left = limiter.left(performance.now());
        const limit = `of ${size} in ${Number(seconds.toPrecision(3))} s`;
        return left > 0 ? `the limit ${limit} allows ${left} more` : `the limit ${limit} is reached`;
      },
    };
  },
});

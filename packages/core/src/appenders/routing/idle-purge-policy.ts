import { integer, needless, oneOf } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';

/**
 * Decides when a Routing appender stops the appender of an idle route. The next event with that key builds a new one.
 * @example
 * const jobsOnly: PurgePolicy = { idleMillis: (key) => (key?.startsWith('job-') ? 60_000 : Infinity) };
 */
export interface PurgePolicy {
  /** How long a route may be idle, or a function that is asked when a route is opened. `Infinity` keeps it open. */
  readonly idleMillis: number | ((key: string | undefined) => number);
}

export const purgePolicyKind = defineKind<PurgePolicy>('purgePolicy');

const MILLIS = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1000,
  MINUTES: 60_000,
  HOURS: 3_600_000,
  DAYS: 86_400_000,
};

export const idlePurgePolicy = definePlugin({
  kind: purgePolicyKind,
  name: 'IdlePurgePolicy',
  description: 'Stops the appenders of idle routes. The next event with such a key builds a new one.',
  attributes: {
    timeToLive: integer('How long a route may be idle').required(),
    timeUnit: oneOf(Object.keys(MILLIS) as (keyof typeof MILLIS)[], 'The unit of timeToLive').default('MINUTES'),
    checkInterval: needless('routes are checked when the first of them is due'),
  },
  create({ timeToLive, timeUnit }, context) {
    if (timeToLive < 0) context.error('it is negative, so 0 is used', 'timeToLive');
    return { idleMillis: Math.max(0, Math.floor(timeToLive * MILLIS[timeUnit])) };
  },
});

import { integer, needless, oneOf } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';

export interface PurgePolicy {
  /** How long a route may be idle before its appender is stopped. */
  readonly idleMillis: number;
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

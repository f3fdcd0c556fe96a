import { flag, integer } from '../../../plugins/attributes';
import { definePlugin } from '../../../plugins/define-plugin';
import { periodOf, startOfUnit } from '../../../time/periods';
import { triggeringPolicyKind } from './triggering-policy';

export const timeBasedTriggeringPolicy = definePlugin({
  kind: triggeringPolicyKind,
  name: 'TimeBasedTriggeringPolicy',
  description:
    'Rolls the file at the first event of a new period. The smallest field of `%d` in `filePattern` is the unit.',
  attributes: {
    interval: integer('The length of a period, in units of the smallest field of `%d`').default(1),
    modulate: flag('If true, periods end on multiples of `interval`: at 0, 4, 8 o’clock and so on for 4').default(
      false,
    ),
    maxRandomDelay: integer('Each rollover is delayed by a random time of up to this many seconds').default(0),
  },
  create({ interval, modulate, maxRandomDelay }, context) {
    if (interval < 1) context.error('"interval" is below 1, so 1 is used', 'interval');
    return {
      needsDate: true,
      watch(file) {
        let start = Infinity;
        let periodEnd = Infinity;
        let end = Infinity;
        let time = 0;
        const begin = (millis: number): void => {
          const period = periodOf(file.calendar!, millis, Math.max(interval, 1), modulate);
          start = startOfUnit(file.calendar!, millis);
          periodEnd = period.end;
          end = period.end + Math.floor(Math.random() * Math.max(maxRandomDelay, 0) * 1000);
          file.periodTime = time = Number.isFinite(period.named) ? period.named : millis;
        };
        // As in Log4j, a file that is started within the period does not postpone the end of the period.
        const restart = (): void => {
          if (file.begunAt < start || file.begunAt >= periodEnd) begin(file.begunAt);
        };
        restart();
        return [{ due: (now) => (now >= end ? { time, done: begin } : undefined), restart }];
      },
    };
  },
});

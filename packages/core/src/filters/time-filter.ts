import { custom, text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { LocatedError } from '../status/problem';
import { DAY } from '../time/moment';
import { findZoneOrOffset, resolveZone } from '../time/zone';
import { DailyWindow } from './daily-window';
import { matchResults } from './filter';

export const timeFilter = definePlugin({
  kind: 'filter',
  name: 'TimeFilter',
  description: 'Matches events between two times of day. If `end` comes before `start`, the window crosses midnight.',
  attributes: {
    start: custom('time', 'When the window opens, as `HH:mm:ss`; midnight by default', parseTime),
    end: custom('time', 'When the window closes, as `HH:mm:ss`; the end of the day by default', parseTime),
    timezone: text("The time zone of both times, such as `Europe/Paris` or `GMT+8`; the process's zone by default"),
    ...matchResults,
  },
  traits: { decidesBy: 'match' },
  create({ start = 0, end = DAY - 1, timezone, onMatch, onMismatch }, context) {
    const zone = timezone === undefined ? resolveZone() : findZoneOrOffset(timezone);
    if (!zone) {
      const message = `"${timezone}" is not a time zone; write one such as Europe/Paris, UTC or GMT+8`;
      throw new LocatedError(message, context.position('timezone'));
    }
    const window = new DailyWindow(start, end, zone);
    return {
      filter: (event) => (window.contains(event.timeMillis) ? onMatch : onMismatch),
      reason({ timeMillis }) {
        const now = `${clock(timeMillis + zone.offsetAt(timeMillis))} in ${zone.id}`;
        return `${now} is ${window.contains(timeMillis) ? 'within' : 'outside'} ${clock(start)} to ${clock(end)}`;
      },
    };
  },
});

const clock = (millis: number): string => new Date(millis).toISOString().slice(11, 19);

function parseTime(text: string): number {
  if (text === '24:00:00') return 0;
  const time = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)$/.exec(text);
  if (!time) throw new Error('it is not a time as HH:mm:ss, such as 05:30:00');
  return ((Number(time[1]) * 60 + Number(time[2])) * 60 + Number(time[3])) * 1000;
}

import { resolveZone, type Zone } from '../../../time/zone';
import { parseDays } from './cron-days';
import { HOUR, MINUTE, MONTH, SECOND, YEAR, parseField } from './cron-fields';

export interface CronSchedule {
  /** The first firing after `millis`; undefined if there is none. */
  next(millis: number): number | undefined;
  /** The last firing before the second that `millis` lies in; undefined if there is none. */
  previous(millis: number): number | undefined;
}

type Direction = 1 | -1;

const DAY = 86_400_000;

/**
 * Returns the instants at which `zone` has a given local time: none if the time is skipped, and two if it is repeated.
 */
function instantsOf(wallTime: number, zone: Zone): number[] {
  const offsets = new Set([zone.offsetAt(wallTime - DAY), zone.offsetAt(wallTime + DAY)]);
  return [...offsets]
    .filter((offset) => zone.offsetAt(wallTime - offset) === offset)
    .map((offset) => wallTime - offset);
}

/**
 * Parses a Quartz cron expression, `second minute hour day-of-month month day-of-week [year]`, and throws if it is
 * invalid. The cron libraries implement the Unix dialect, in which Sunday is 0, and `L-3`, `22-2` and years are
 * unsupported or mean something else.
 */
export function parseCron(text: string, zone: Zone = resolveZone()): CronSchedule {
  const parts = text.trim().toUpperCase().split(/\s+/);
  if (parts.length < 6) throw new Error('it needs six fields, from the second to the day of the week: "0 0 0 * * ?"');
  const [second = '', minute = '', hour = '', dayOfMonth = '', month = '', dayOfWeek = '', year = '*'] = parts;
  const seconds = parseField(second, SECOND);
  const minutes = parseField(minute, MINUTE);
  const hours = parseField(hour, HOUR);
  const isDay = parseDays(dayOfMonth, dayOfWeek);
  const months = parseField(month, MONTH);
  const years = parseField(year, YEAR);

  /** Yields the matching local times from `start` on, represented as if they were UTC. */
  function* wallTimes(start: number, direction: Direction): Generator<number> {
    const ordered = (values: number[]): number[] => (direction > 0 ? values : values.toReversed());
    const isPast = (from: number, length: number): boolean => (direction > 0 ? from + length <= start : from > start);
    const days = ordered(Array.from({ length: 31 }, (_, index) => index + 1));
    for (const y of ordered(years)) {
      if (isPast(Date.UTC(y, 0), 366 * DAY)) continue;
      for (const m of ordered(months)) {
        const last = new Date(Date.UTC(y, m, 0)).getUTCDate();
        for (const d of days) {
          const midnight = Date.UTC(y, m - 1, d);
          if (d > last || isPast(midnight, DAY) || !isDay(d, new Date(midnight).getUTCDay() + 1, last)) continue;
          for (const h of ordered(hours)) {
            for (const min of ordered(minutes)) {
              const base = midnight + (h * 60 + min) * 60_000;
              if (isPast(base, 60_000)) continue;
              for (const s of ordered(seconds)) if (!isPast(base + s * 1000, 1)) yield base + s * 1000;
            }
          }
        }
      }
    }
  }

  /**
   * A skipped time fires when the clocks go forward. A repeated time fires on its second occurrence, or on both if the
   * schedule matches every hour.
   */
  function firingsOf(wallTime: number): number[] {
    const instants = instantsOf(wallTime, zone);
    if (instants.length > 0) return hours.length === 24 ? instants : instants.slice(-1);
    if (hours.length === 24) return [];
    let [before, after] = [wallTime - zone.offsetAt(wallTime + DAY), wallTime - zone.offsetAt(wallTime - DAY)];
    while (after - before > 1000) {
      const middle = before + Math.floor((after - before) / 2000) * 1000;
      if (zone.offsetAt(middle) === zone.offsetAt(before)) before = middle;
      else after = middle;
    }
    return [after];
  }

  function search(millis: number, direction: Direction): number | undefined {
    const start = (Math.floor(millis / 1000) + direction) * 1000;
    // Around a clock change, local times and instants are not in the same order, so the search extends that much
    // further.
    const offsets = [zone.offsetAt(start - DAY), zone.offsetAt(start + DAY)];
    const slack = Math.abs(offsets[0]! - offsets[1]!);
    let best: number | undefined;
    let bestWallTime = 0;
    for (const wallTime of wallTimes(start + zone.offsetAt(start) - direction * slack, direction)) {
      if (best !== undefined && (wallTime - bestWallTime) * direction > slack) break;
      for (const instant of firingsOf(wallTime)) {
        if ((instant - start) * direction < 0 || (best !== undefined && (instant - best) * direction >= 0)) continue;
        [best, bestWallTime] = [instant, wallTime];
      }
    }
    return best;
  }

  return { next: (millis) => search(millis, 1), previous: (millis) => search(millis, -1) };
}

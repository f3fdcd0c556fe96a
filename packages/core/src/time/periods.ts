import { DAY } from './moment';
import type { Zone } from './zone';

export type Unit = 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

/** Describes how a date pattern divides time into periods. */
export interface Calendar {
  readonly unit: Unit;
  readonly zone: Zone;
  /** 0 is Sunday, 1 is Monday, and so on. */
  readonly firstDayOfWeek: number;
}

const LETTERS: readonly (readonly [Unit, RegExp])[] = [
  ['millisecond', /S/],
  ['second', /s/],
  ['minute', /m/],
  ['hour', /[HKhk]/],
  ['day', /[DdFE]/],
  ['week', /[wW]/],
  ['month', /M/],
  ['year', /y/],
];

/** These units are measured in elapsed time, so an hour that repeats when the clocks go back is two periods. */
const CLOCK_UNITS: Partial<Record<Unit, { readonly millis: number; readonly perLarger: number }>> = {
  millisecond: { millis: 1, perLarger: 1000 },
  second: { millis: 1000, perLarger: 60 },
  minute: { millis: 60_000, perLarger: 60 },
  hour: { millis: 3_600_000, perLarger: 24 },
};

/** Returns the smallest unit that a date pattern has a letter for. As in Log4j, a letter in quotes counts too. */
export function unitOf(datePattern: string): Unit | undefined {
  return LETTERS.find(([, letters]) => letters.test(datePattern))?.[0];
}

/** The start of the unit that lies `count` units after the one that `millis` is in. */
export function startOfUnit(calendar: Calendar, millis: number, count = 0): number {
  const { unit, zone } = calendar;
  const local = millis + zone.offsetAt(millis);
  const clock = CLOCK_UNITS[unit];
  if (clock) return millis - modulo(local, clock.millis) + count * clock.millis;
  const date = new Date(local);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  if (unit === 'year') return firstInstantOf(Date.UTC(year + count, 0), zone);
  if (unit === 'month') return firstInstantOf(Date.UTC(year, month + count), zone);
  const days = unit === 'day' ? count : 7 * count - modulo(date.getUTCDay() - calendar.firstDayOfWeek, 7);
  return firstInstantOf(Date.UTC(year, month, day + days), zone);
}

/**
 * Returns the period of a file that was started at `millis`. `end` is when the file is due to roll over. `named` is the
 * time in its archive's name, which in Log4j is the start of the period's last unit.
 */
export function periodOf(calendar: Calendar, millis: number, interval: number, modulate: boolean) {
  const count = modulate ? interval - (ordinal(calendar, millis) % interval) : interval;
  return { end: startOfUnit(calendar, millis, count), named: startOfUnit(calendar, millis, count - 1) };
}

/** The number that `modulate` aligns to the interval. As in Java, days and weeks count from 1, and months from 0. */
function ordinal(calendar: Calendar, millis: number): number {
  const { unit, zone } = calendar;
  const local = millis + zone.offsetAt(millis);
  const clock = CLOCK_UNITS[unit];
  if (clock) return modulo(Math.floor(local / clock.millis), clock.perLarger);
  const date = new Date(local);
  if (unit === 'year') return date.getUTCFullYear();
  if (unit === 'month') return date.getUTCMonth();
  if (unit === 'week') date.setUTCDate(date.getUTCDate() - modulo(date.getUTCDay() - calendar.firstDayOfWeek, 7));
  const days = Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY);
  return (unit === 'day' ? days : Math.floor(days / 7)) + 1;
}

/** Returns the instant at which a local day begins, even if the clocks skip or repeat its midnight. */
function firstInstantOf(midnight: number, zone: Zone): number {
  // A huge interval can lead beyond the range of a Date.
  if (!(Math.abs(midnight) < 8e15)) return Infinity;
  const candidates = [midnight - zone.offsetAt(midnight - DAY), midnight - zone.offsetAt(midnight + DAY)];
  return Math.min(...candidates.filter((instant) => instant + zone.offsetAt(instant) >= midnight));
}

const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

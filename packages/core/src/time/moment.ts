import type { DateLocale } from './date-locale';
import type { Zone } from './zone';

export const DAY = 86_400_000;

/** The start of a second, in a particular time zone and locale. */
export interface Moment {
  readonly millis: number;
  readonly offset: number;
  /** A Date that is shifted so that its UTC fields hold the local time. */
  readonly local: Date;
  readonly zone: Zone;
  readonly locale: DateLocale;
}

/** Formats one field of a pattern. A sub-second field returns a function of the millisecond instead of a string. */
export type DateField = (moment: Moment) => string | ((milli: number) => string);

export const pad = (value: number, width: number): string => `${value}`.padStart(width, '0');

export const epochDay = ({ local }: Moment): number => Math.floor(local.getTime() / DAY);

const firstDayOf = (year: number): number => new Date(0).setUTCFullYear(year) / DAY;

export const dayOfYear = (moment: Moment): number => epochDay(moment) - firstDayOf(moment.local.getUTCFullYear()) + 1;

/** Returns the day of the week, where 1 is the locale's first day of the week. */
export const dayOfWeek = ({ local, locale }: Moment): number =>
  ((local.getUTCDay() - locale.week().firstDay + 7) % 7) + 1;

/** Returns the epoch day on which week 1 begins, for a month or year that begins on the epoch day `start`. */
function firstWeekStart(start: number, { locale }: Moment): number {
  const { firstDay, minimalDays } = locale.week();
  const daysBefore = (((start + 4 - firstDay) % 7) + 7) % 7;
  return start - daysBefore + (7 - daysBefore < minimalDays ? 7 : 0);
}

const weekSince = (start: number, moment: Moment): number =>
  Math.floor((epochDay(moment) - firstWeekStart(start, moment)) / 7) + 1;

export function weekYear(moment: Moment): number {
  const year = moment.local.getUTCFullYear();
  if (weekSince(firstDayOf(year + 1), moment) > 0) return year + 1;
  return weekSince(firstDayOf(year), moment) > 0 ? year : year - 1;
}

export const weekOfYear = (moment: Moment): number => weekSince(firstDayOf(weekYear(moment)), moment);

export const weekOfMonth = (moment: Moment): number =>
  weekSince(epochDay(moment) - moment.local.getUTCDate() + 1, moment);

/** Formats an offset such as `+01:00`. If `minutes` is false, the minutes are left out when they are zero. */
export function offsetText(offset: number, separator: string, minutes = true, hourWidth = 2): string {
  const size = Math.floor(Math.abs(offset) / 60_000);
  const hours = (offset < 0 ? '-' : '+') + pad(Math.floor(size / 60), hourWidth);
  return minutes || size % 60 !== 0 ? hours + separator + pad(size % 60, 2) : hours;
}

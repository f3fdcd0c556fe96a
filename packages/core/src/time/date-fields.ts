// The pattern letters of java.time, which Log4j has used since 2.25.
import type { NamedField, TextStyle } from './date-locale';
import {
  DAY,
  dayOfWeek,
  dayOfYear,
  epochDay,
  offsetText,
  pad,
  weekOfMonth,
  weekOfYear,
  weekYear,
  type DateField,
  type Moment,
} from './moment';
import { zoneName } from './zone-names';

/** Returns the field for a letter that is repeated `count` times, or undefined if that count is not valid. */
export type Letter = (count: number) => DateField | undefined;

const STYLES: readonly (TextStyle | undefined)[] = [undefined, 'short', 'short', 'short', 'long', 'narrow'];
const MAX_WIDTH = 19;

/** The letters that have the same numeric value in java.time and in SimpleDateFormat. */
export const CLOCK_VALUES: Readonly<Record<string, (moment: Moment) => number>> = {
  d: ({ local }) => local.getUTCDate(),
  H: ({ local }) => local.getUTCHours(),
  k: ({ local }) => local.getUTCHours() || 24,
  K: ({ local }) => local.getUTCHours() % 12,
  h: ({ local }) => local.getUTCHours() % 12 || 12,
  m: ({ local }) => local.getUTCMinutes(),
  s: ({ local }) => local.getUTCSeconds(),
  w: weekOfYear,
};

export const numeric =
  (value: (moment: Moment) => number, maxCount = Infinity): Letter =>
  (count) =>
    count > maxCount ? undefined : (moment) => pad(value(moment), count);

export const named =
  (field: NamedField, standalone = false): Letter =>
  (count) => {
    const style = STYLES[count];
    return style && (({ locale, local }) => locale.name(field, style, local, standalone));
  };

export const year =
  (value: (moment: Moment) => number): Letter =>
  (count) =>
    count === 2 ? (moment) => pad(value(moment) % 100, 2) : numeric(value, MAX_WIDTH)(count);

export const calendarYear = year(({ local }) => local.getUTCFullYear());

export const month =
  (standalone: boolean): Letter =>
  (count) =>
    (count < 3 ? numeric(({ local }) => local.getUTCMonth() + 1) : named('month', standalone))(count);

const quarter: Letter = (count) => {
  if (count > 5) return undefined;
  return ({ local }) => {
    const index = Math.floor(local.getUTCMonth() / 3);
    if (count === 4) return `${['1st', '2nd', '3rd', '4th'][index]} quarter`;
    return count === 3 ? `Q${index + 1}` : pad(index + 1, count === 2 ? 2 : 1);
  };
};

/** A field that counts milliseconds or nanoseconds. `start` returns its value in milliseconds at the whole second. */
const subSecond =
  (start: (moment: Moment) => number, scale: number): Letter =>
  (count) =>
    count > MAX_WIDTH ? undefined : (moment) => (milli) => pad((start(moment) + milli) * scale, count);

const sinceMidnight = (moment: Moment): number => moment.local.getTime() - epochDay(moment) * DAY;

const isoOffset =
  (zero: string | undefined): Letter =>
  (count) => {
    if (count > 5) return undefined;
    return ({ offset }) =>
      (offset === 0 && zero) || offsetText(offset, count === 3 || count === 5 ? ':' : '', count > 1);
  };

const gmtOffset =
  (full: boolean): DateField =>
  ({ offset }) =>
    offset === 0 ? 'GMT' : `GMT${offsetText(offset, ':', full, full ? 2 : 1)}`;

const only =
  (counts: readonly number[], letter: Letter): Letter =>
  (count) =>
    counts.includes(count) ? letter(count) : undefined;

export const LETTERS: Readonly<Record<string, Letter>> = {
  ...Object.fromEntries(Object.entries(CLOCK_VALUES).map(([letter, value]) => [letter, numeric(value, 2)])),
  G: named('era'),
  u: calendarYear,
  y: calendarYear,
  Y: year(weekYear),
  D: numeric(dayOfYear, 3),
  g: numeric((moment) => epochDay(moment) + 40_587, MAX_WIDTH),
  M: month(false),
  L: month(true),
  Q: quarter,
  q: quarter,
  W: numeric(weekOfMonth, 1),
  F: numeric(({ local }) => ((local.getUTCDate() - 1) % 7) + 1, 1),
  E: named('weekday'),
  e: (count) => (count < 3 ? numeric(dayOfWeek) : named('weekday'))(count),
  c: (count) => (count < 3 ? numeric(dayOfWeek, 1) : named('weekday', true))(count),
  a: only([1], named('amPm')),
  B: only([1, 4, 5], named('dayPeriod')),
  S: (count) => {
    const fraction = (milli: number): string => pad(milli, 3).padEnd(count, '0').slice(0, count);
    return count > 9 ? undefined : () => fraction;
  },
  A: subSecond(sinceMidnight, 1),
  n: subSecond(() => 0, 1e6),
  N: subSecond(sinceMidnight, 1e6),
  V: only([2], () => (moment) => moment.zone.id),
  v: only([1, 4], (count) => (moment) => zoneName(moment, count === 4, true)),
  z: only([1, 2, 3, 4], (count) => (moment) => zoneName(moment, count === 4)),
  O: only([1, 4], (count) => gmtOffset(count === 4)),
  X: isoOffset('Z'),
  x: isoOffset(undefined),
  Z: (count) => (count < 4 ? isoOffset(undefined)(2) : count === 4 ? gmtOffset(true) : isoOffset('Z')(count)),
};

// The pattern letters that Java used before java.time. Almost all of them can be repeated any number of times.
import { calendarYear, CLOCK_VALUES, month, named, numeric, year, type Letter } from './date-fields';
import { dayOfYear, offsetText, pad, weekOfMonth, weekYear } from './moment';
import { zoneName } from './zone-names';

const upTo =
  (maxCount: number, letter: Letter): Letter =>
  (count) =>
    letter(Math.min(count, maxCount));

/** The letters of Java's SimpleDateFormat. */
export const SIMPLE_LETTERS: Readonly<Record<string, Letter>> = {
  ...Object.fromEntries(Object.entries(CLOCK_VALUES).map(([letter, value]) => [letter, numeric(value)])),
  G: upTo(1, named('era')),
  y: calendarYear,
  Y: year(weekYear),
  M: upTo(4, month(false)),
  L: upTo(4, month(true)),
  D: numeric(dayOfYear),
  W: numeric(weekOfMonth),
  F: numeric(({ local }) => Math.ceil(local.getUTCDate() / 7)),
  E: upTo(4, named('weekday')),
  u: numeric(({ local }) => local.getUTCDay() || 7),
  a: upTo(1, named('amPm')),
  S: (count) => () => (milli) => pad(milli, count),
  z: (count) => (moment) => zoneName(moment, count >= 4),
  Z: () => (moment) => offsetText(moment.offset, ''),
  X: (count) => {
    if (count > 3) return undefined;
    return ({ offset }) =>
      offset === 0 ? 'Z' : offsetText(offset, count === 3 ? ':' : '').slice(0, count === 1 ? 3 : 6);
  },
};

const fullYear =
  (letter: Letter): Letter =>
  (count) =>
    letter(count === 2 ? 2 : Math.max(count, 4));

/** The letters of Log4j 2.24 and earlier. */
export const LEGACY_LETTERS: Readonly<Record<string, Letter>> = {
  ...SIMPLE_LETTERS,
  y: fullYear(calendarYear),
  Y: fullYear(year(weekYear)),
  Z: (count) => (count === 2 ? SIMPLE_LETTERS.X!(3) : ({ offset }) => offsetText(offset, count === 1 ? '' : ':')),
};

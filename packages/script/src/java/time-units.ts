import { DAY } from '@decaflog/core/formats';
import { JavaEnum } from './java-enum';
import { javaError } from './values';

/** A constant of `ChronoUnit` or `TimeUnit`. Months and years have no fixed length, so they have `months` instead. */
export class Unit extends JavaEnum {
  constructor(
    name: string,
    ordinal: number,
    readonly millis: number,
    readonly months = 0,
  ) {
    super(name, ordinal);
  }

  between = (from: { until(to: unknown, unit: Unit): unknown }, to: unknown): unknown => from.until(to, this);
  convert = (count: number, unit: Unit): number => Math.trunc((count * unit.millis) / this.millis);
  toNanos = (count: number): number => Math.round(count * this.millis * 1e6);
  toMillis = (count: number): number => UNITS.MILLIS.convert(count, this);
  toSeconds = (count: number): number => UNITS.SECONDS.convert(count, this);
  toMinutes = (count: number): number => UNITS.MINUTES.convert(count, this);
  toHours = (count: number): number => UNITS.HOURS.convert(count, this);
  toDays = (count: number): number => UNITS.DAYS.convert(count, this);
}

export const UNITS = {
  NANOS: new Unit('NANOS', 0, 1e-6),
  MICROS: new Unit('MICROS', 1, 1e-3),
  MILLIS: new Unit('MILLIS', 2, 1),
  SECONDS: new Unit('SECONDS', 3, 1000),
  MINUTES: new Unit('MINUTES', 4, 60_000),
  HOURS: new Unit('HOURS', 5, 3_600_000),
  DAYS: new Unit('DAYS', 7, DAY),
  WEEKS: new Unit('WEEKS', 8, 7 * DAY),
  MONTHS: new Unit('MONTHS', 9, NaN, 1),
  YEARS: new Unit('YEARS', 10, NaN, 12),
};

/** A `DayOfWeek` or a `Month`. */
export class CalendarName extends JavaEnum {
  getValue = (): number => this.ordinal() + 1;
  /** The name in English. A TextStyle is the number of letters to keep. */
  getDisplayName = (letters: number): string => this.name()[0] + this.name().slice(1, letters).toLowerCase();
}

const calendarNames = (names: string): CalendarName[] => names.split(' ').map((name, at) => new CalendarName(name, at));
export const WEEKDAYS = calendarNames('MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY');
export const MONTHS = calendarNames(
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER',
);

const DURATION = /^P(?:(-?\d+)D)?(?:T(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?\d+(?:\.\d+)?)S)?)?$/i;

/** `java.time.Duration`, to the millisecond. */
export class Duration {
  readonly #millis: number;

  constructor(millis: number) {
    this.#millis = millis;
  }

  static parse(text: string): Duration {
    const match = DURATION.exec(text);
    if (!match) throw javaError('DateTimeParseException', `"${text}" is not a duration in ISO 8601 format`);
    const sizes = [UNITS.DAYS, UNITS.HOURS, UNITS.MINUTES, UNITS.SECONDS];
    return new Duration(sizes.reduce((sum, { millis }, at) => sum + Number(match[at + 1] ?? 0) * millis, 0));
  }

  toMillis = (): number => this.#millis;
  toNanos = (): number => UNITS.MILLIS.toNanos(this.#millis);
  toSeconds = (): number => Math.floor(this.#millis / 1000);
  getSeconds = this.toSeconds;
  toMinutes = (): number => UNITS.MILLIS.toMinutes(this.#millis);
  toHours = (): number => UNITS.MILLIS.toHours(this.#millis);
  toDays = (): number => UNITS.MILLIS.toDays(this.#millis);
  isNegative = (): boolean => this.#millis < 0;
  isZero = (): boolean => this.#millis === 0;
  abs = (): Duration => new Duration(Math.abs(this.#millis));
  multipliedBy = (factor: number): Duration => new Duration(this.#millis * factor);
  negated = (): Duration => this.multipliedBy(-1);
  plus = (other: Duration): Duration => new Duration(this.#millis + other.toMillis());
  minus = (other: Duration): Duration => this.plus(other.negated());
  plusSeconds = (count: number): Duration => this.plus(new Duration(UNITS.SECONDS.toMillis(count)));
  plusMinutes = (count: number): Duration => this.plusSeconds(count * 60);
  plusHours = (count: number): Duration => this.plusMinutes(count * 60);
  plusDays = (count: number): Duration => this.plusHours(count * 24);
  compareTo = (other: Duration): number => Math.sign(this.#millis - other.toMillis());
  equals = (other: unknown): boolean => other instanceof Duration && this.compareTo(other) === 0;

  toString(): string {
    const parts = { H: this.toHours(), M: this.toMinutes() % 60, S: (this.#millis % 60_000) / 1000 };
    return `PT${designators(parts) || '0S'}`;
  }
}

const designators = (parts: Record<string, number>): string =>
  Object.entries(parts)
    .map(([letter, count]) => (count ? count + letter : ''))
    .join('');

/** `java.time.Period`. */
export class Period {
  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {}

  toTotalMonths = (): number => this.years * 12 + this.months;

  toString(): string {
    return `P${designators({ Y: this.years, M: this.months, D: this.days }) || '0D'}`;
  }
}

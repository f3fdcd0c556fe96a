import { compileDateFormat, DAY, instantOf, loadLuxon, resolveZone } from '@decaflog/core/formats';
import { javaError, type Methods } from './values';

const WEEKDAYS = ['SUNDAY', 'MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY'];
const MONTHS = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');

/** Milliseconds, as the constants of `ChronoUnit` and `TimeUnit`. */
export const UNITS = { MILLIS: 1, SECONDS: 1000, MINUTES: 60_000, HOURS: 3_600_000, DAYS: DAY, WEEKS: 7 * DAY };

/** Local time is held as the instant at which a clock in UTC shows it. */
export const toLocal = (millis: number): number => millis + resolveZone().offsetAt(millis);

function parseLocal(text: string, pattern?: string): number {
  const { DateTime } = loadLuxon();
  const options = { zone: 'utc', locale: 'en-US' };
  const time = pattern ? DateTime.fromFormat(text, pattern, options) : DateTime.fromISO(text, options);
  if (!time.isValid) throw javaError('ParseException', `"${text}" is not a time as ${pattern ?? 'in ISO 8601'}`);
  return time.toMillis();
}

function addMonths(local: number, months: number): number {
  const date = new Date(local);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/** `SimpleDateFormat` and `DateTimeFormatter`. */
export class DateFormat {
  constructor(readonly pattern: string) {}

  parse(text: string): Date {
    return new Date(instantOf(parseLocal(text, this.pattern), resolveZone()));
  }

  format(time: Date | number | Time): string {
    return time instanceof Time ? time.format(this) : compileDateFormat(this.pattern)(Number(time));
  }
}

export type TimeKind = 'Instant' | 'LocalDate' | 'LocalTime' | 'LocalDateTime';

/** The values of `java.time`. A day of the week or a month is its name. */
export class Time {
  readonly #kind: TimeKind;
  readonly #date: Date;

  constructor(kind: TimeKind, millis: number) {
    const ofDay = ((millis % DAY) + DAY) % DAY;
    this.#kind = kind;
    this.#date = new Date(kind === 'LocalDate' ? millis - ofDay : kind === 'LocalTime' ? ofDay : millis);
  }

  static parse(kind: TimeKind, text: string, format?: DateFormat): Time {
    return new Time(kind, parseLocal(text, format?.pattern));
  }

  getYear = () => this.#date.getUTCFullYear();
  getMonth = () => MONTHS[this.#date.getUTCMonth()];
  getMonthValue = () => this.#date.getUTCMonth() + 1;
  getDayOfMonth = () => this.#date.getUTCDate();
  getDayOfWeek = () => WEEKDAYS[this.#date.getUTCDay()];
  getHour = () => this.#date.getUTCHours();
  getMinute = () => this.#date.getUTCMinutes();
  getSecond = () => this.#date.getUTCSeconds();
  toEpochMilli = () => this.#date.getTime();
  toLocalDate = () => new Time('LocalDate', this.toEpochMilli());
  toLocalTime = () => new Time('LocalTime', this.toEpochMilli());

  /** A count of a unit, or a duration in milliseconds. */
  plus = (amount: number, unit = 1) => new Time(this.#kind, this.toEpochMilli() + amount * unit);
  minus = (amount: number, unit = 1) => this.plus(-amount, unit);
  plusSeconds = (count: number) => this.plus(count, UNITS.SECONDS);
  plusMinutes = (count: number) => this.plus(count, UNITS.MINUTES);
  plusHours = (count: number) => this.plus(count, UNITS.HOURS);
  plusDays = (count: number) => this.plus(count, UNITS.DAYS);
  plusWeeks = (count: number) => this.plus(count, UNITS.WEEKS);
  plusMonths = (count: number) => new Time(this.#kind, addMonths(this.toEpochMilli(), count));
  minusSeconds = (count: number) => this.plusSeconds(-count);
  minusMinutes = (count: number) => this.plusMinutes(-count);
  minusHours = (count: number) => this.plusHours(-count);
  minusDays = (count: number) => this.plusDays(-count);
  minusWeeks = (count: number) => this.plusWeeks(-count);
  minusMonths = (count: number) => this.plusMonths(-count);

  compareTo = (other: Time) => Math.sign(this.toEpochMilli() - other.toEpochMilli());
  equals = (other: unknown) => other instanceof Time && this.compareTo(other) === 0;
  isBefore = (other: Time) => this.compareTo(other) < 0;
  isAfter = (other: Time) => this.compareTo(other) > 0;

  format(format: DateFormat | string): string {
    const pattern = typeof format === 'string' ? format : format.pattern;
    return compileDateFormat(pattern, { zone: 'UTC' })(this.toEpochMilli());
  }

  toString(): string {
    const text = this.#date.toISOString().replace('.000', '');
    if (this.#kind === 'Instant') return text;
    if (this.#kind === 'LocalDate') return text.slice(0, 10);
    return text.slice(this.#kind === 'LocalTime' ? 11 : 0).replace(/(:00)?Z$/, '');
  }
}

export const DAY_NAMES = Object.fromEntries(WEEKDAYS.map((name) => [name, name]));

const FIELDS = { YEAR: 1, MONTH: 2, DATE: 5, DAY_OF_MONTH: 5, DAY_OF_YEAR: 6, DAY_OF_WEEK: 7 };
const CLOCK_FIELDS = { HOUR: 10, HOUR_OF_DAY: 11, MINUTE: 12, SECOND: 13 };

export const calendarConstants = (): Record<string, number> => ({
  ...FIELDS,
  ...CLOCK_FIELDS,
  ...Object.fromEntries(WEEKDAYS.map((name, index) => [name, index + 1])),
  ...Object.fromEntries(MONTHS.map((name, index) => [name, index])),
});

/** `java.util.Calendar`, in the process's zone. */
export class Calendar {
  constructor(public timeInMillis: number) {}

  get time(): Date {
    return new Date(this.timeInMillis);
  }

  set time(date: Date) {
    this.timeInMillis = date.getTime();
  }

  get(field: number): number {
    const local = new Date(toLocal(this.timeInMillis));
    const values: Record<number, number> = {
      [FIELDS.YEAR]: local.getUTCFullYear(),
      [FIELDS.MONTH]: local.getUTCMonth(),
      [FIELDS.DATE]: local.getUTCDate(),
      [FIELDS.DAY_OF_YEAR]: Math.floor((local.getTime() - Date.UTC(local.getUTCFullYear())) / DAY) + 1,
      [FIELDS.DAY_OF_WEEK]: local.getUTCDay() + 1,
      [CLOCK_FIELDS.HOUR]: local.getUTCHours() % 12,
      [CLOCK_FIELDS.HOUR_OF_DAY]: local.getUTCHours(),
      [CLOCK_FIELDS.MINUTE]: local.getUTCMinutes(),
      [CLOCK_FIELDS.SECOND]: local.getUTCSeconds(),
    };
    const value = values[field];
    if (value === undefined) throw new RangeError(`the calendar field ${field} is not supported`);
    return value;
  }

  getAt(field: number): number {
    return this.get(field);
  }

  add(field: number, amount: number): void {
    this.get(field);
    const local = toLocal(this.timeInMillis);
    if (field >= CLOCK_FIELDS.HOUR) {
      const unit =
        field === CLOCK_FIELDS.SECOND ? UNITS.SECONDS : field === CLOCK_FIELDS.MINUTE ? UNITS.MINUTES : UNITS.HOURS;
      this.timeInMillis += amount * unit;
    } else {
      const months = field === FIELDS.YEAR ? amount * 12 : amount;
      this.timeInMillis = instantOf(
        field > FIELDS.MONTH ? local + amount * DAY : addMonths(local, months),
        resolveZone(),
      );
    }
  }
}

function plusDays(date: Date, days: number): Date {
  const calendar = new Calendar(date.getTime());
  calendar.add(FIELDS.DATE, days);
  return calendar.time;
}

const localDay = (date: Date): number => Math.floor(toLocal(date.getTime()) / DAY);

export const DATE_METHODS: Methods<Date> = {
  before: (date, other: Date) => date < other,
  after: (date, other: Date) => date > other,
  plus: plusDays,
  minus: (date, other: Date | number) =>
    typeof other === 'number' ? plusDays(date, -other) : localDay(date) - localDay(other),
  format: (date, pattern: string) => new DateFormat(pattern).format(date),
  toCalendar: (date) => new Calendar(date.getTime()),
  toInstant: (date) => new Time('Instant', date.getTime()),
};

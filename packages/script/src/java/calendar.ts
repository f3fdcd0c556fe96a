import { defaultZone, SimpleDateFormat } from './date-formats';
import { Time } from './time';
import { MONTHS, UNITS, WEEKDAYS, type Unit } from './time-units';
import type { Methods, Statics } from './values';

const sundayFirst = (isoDay: number): number => (isoDay % 7) + 1;

/** Each field's names, its constant, the unit in which it counts, and how to read it. */
const FIELDS: readonly (readonly [string, number, Unit | undefined, (time: Time) => number])[] = [
  ['YEAR', 1, UNITS.YEARS, (time) => time.getYear()],
  ['MONTH', 2, UNITS.MONTHS, (time) => time.getMonthValue() - 1],
  ['WEEK_OF_YEAR', 3, UNITS.WEEKS, (time) => Number(time.format('w'))],
  ['DATE DAY_OF_MONTH', 5, UNITS.DAYS, (time) => time.getDayOfMonth()],
  ['DAY_OF_YEAR', 6, UNITS.DAYS, (time) => time.getDayOfYear()],
  ['DAY_OF_WEEK', 7, UNITS.DAYS, (time) => sundayFirst(time.getDayOfWeek().getValue())],
  ['AM_PM', 9, undefined, (time) => Math.floor(time.getHour() / 12)],
  ['HOUR', 10, UNITS.HOURS, (time) => time.getHour() % 12],
  ['HOUR_OF_DAY', 11, UNITS.HOURS, (time) => time.getHour()],
  ['MINUTE', 12, UNITS.MINUTES, (time) => time.getMinute()],
  ['SECOND', 13, UNITS.SECONDS, (time) => time.getSecond()],
  ['MILLISECOND', 14, UNITS.MILLIS, (time) => time.getNano() / 1e6],
];

function unsupported(field: number): never {
  throw new RangeError(`the calendar field ${field} is not supported`);
}

const fieldOf = (field: number) => FIELDS.find(([, constant]) => constant === field) ?? unsupported(field);

/** `java.util.Calendar`. */
class Calendar {
  constructor(
    public timeInMillis = Date.now(),
    public timeZone = defaultZone(),
  ) {}

  get time(): Date {
    return new Date(this.timeInMillis);
  }

  set time(date: Date) {
    this.timeInMillis = date.getTime();
  }

  get = (field: number): number => fieldOf(field)[3](this.toZonedDateTime());
  getAt = this.get;
  toInstant = (): Time => new Time('Instant', this.timeInMillis);
  toZonedDateTime = (): Time => this.toInstant().atZone(this.timeZone);
  clone = (): Calendar => new Calendar(this.timeInMillis, this.timeZone);
  compareTo = (other: Calendar): number => Math.sign(this.timeInMillis - other.timeInMillis);
  before = (other: Calendar): boolean => this.compareTo(other) < 0;
  after = (other: Calendar): boolean => this.compareTo(other) > 0;

  add(field: number, amount: number): void {
    const unit = fieldOf(field)[2] ?? unsupported(field);
    this.timeInMillis = this.toZonedDateTime().plus(amount, unit).toEpochMilli();
  }

  /** Takes a field and its value, or else a year, a month, a day and optionally the time of day. */
  set(...args: number[]): void {
    if (args.length > 2) return args.forEach((value, at) => this.set([1, 2, 5, 11, 12, 13][at]!, value));
    const [field, value] = args as [number, number];
    this.add(field, value - this.get(field));
  }
}

const CONSTANTS = {
  ...Object.fromEntries(FIELDS.flatMap(([names, constant]) => names.split(' ').map((name) => [name, constant]))),
  ...Object.fromEntries(WEEKDAYS.map((day) => [day.name(), sundayFirst(day.getValue())])),
  ...Object.fromEntries(MONTHS.map((month) => [month.name(), month.ordinal()])),
  AM: 0,
  PM: 1,
};

// Scripts also read the constants through an instance, as in `calendar.get(calendar.HOUR)`.
Object.assign(Calendar.prototype, CONSTANTS);

export const CALENDAR_STATICS: Statics = {
  ...CONSTANTS,
  getInstance: (zone?: Calendar['timeZone'] | string) =>
    new Calendar(Date.now(), typeof zone === 'object' ? zone : undefined),
  new: (zone?: Calendar['timeZone']) => new Calendar(Date.now(), zone),
};

const zoned = (date: Date): Time => new Calendar(date.getTime()).toZonedDateTime();
const plusDays = (date: Date, days: number): Date => new Date(zoned(date).plusDays(days).toEpochMilli());

/** What `java.util.Date` and Groovy add to the methods of a JavaScript date. */
export const DATE_METHODS: Methods<Date> = {
  before: (date, other: Date) => date < other,
  after: (date, other: Date) => date > other,
  plus: plusDays,
  minus: (date, other: Date | number) =>
    typeof other === 'number' ? plusDays(date, -other) : zoned(date).toEpochDay() - zoned(other).toEpochDay(),
  format: (date, pattern: string, timeZone = defaultZone()) =>
    Object.assign(new SimpleDateFormat(pattern), { timeZone }).format(date),
  getAt: (date, field: number) => new Calendar(date.getTime()).get(field),
  toCalendar: (date) => new Calendar(date.getTime()),
  toInstant: (date) => zoned(date).toInstant(),
  toLocalDate: (date) => zoned(date).toLocalDate(),
  toLocalDateTime: (date) => zoned(date).toLocalDateTime(),
};

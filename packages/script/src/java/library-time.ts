import { resolveZone } from '@decaflog/core/formats';
import { CALENDAR_STATICS } from './calendar';
import { DateTimeFormatter, defaultZone, ISO_FORMATTERS, parseTime, SimpleDateFormat } from './date-formats';
import { enumStatics } from './java-enum';
import { Time, type TimeKind } from './time';
import { CalendarName, Duration, MONTHS, Period, UNITS, WEEKDAYS, type Unit } from './time-units';
import { UTC, ZoneId } from './time-zones';
import { checkIndex, type Packages, type Statics } from './values';

/** The arguments are the fields from the year down, or a date and a time. A zone may follow. */
function ofFields(kind: TimeKind, ...args: unknown[]): Time {
  const zone = args.at(-1) instanceof ZoneId ? (args.pop() as ZoneId) : UTC;
  if (args[0] instanceof Time)
    return Time.ofLocal(
      kind,
      (args as Time[]).reduce((sum, part) => sum + part.toEpochMilli(), 0),
      zone,
    );
  const numbers = args.map((field) => (field instanceof CalendarName ? field.getValue() : (field as number)));
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0, nano = 0] = numbers;
  return Time.ofLocal(kind, Date.UTC(year, month - 1, day, hour, minute, second, nano / 1e6), zone);
}

const timeClass = (kind: TimeKind, more: Statics = {}): Statics => ({
  now: (zone = defaultZone()) => new Time(kind, Date.now(), zone),
  of: (...args: unknown[]) => ofFields(kind, ...args),
  ofInstant: (instant: Time, zone: ZoneId) => new Time(kind, instant.toEpochMilli(), zone),
  from: (time: Time) => new Time(kind, time.toEpochMilli(), time.getZone()),
  parse: (text: string, format?: DateTimeFormatter) => parseTime(kind, text, format),
  ...more,
});

const numbered = (names: readonly CalendarName[]): Statics => ({
  ...enumStatics(names),
  of: (value: number) => names[checkIndex(value - 1, names.length)],
});

/** A ChronoField is a function that reads the field. */
const FIELDS: Record<string, (time: Time) => number> = {
  YEAR: (time) => time.getYear(),
  MONTH_OF_YEAR: (time) => time.getMonthValue(),
  DAY_OF_YEAR: (time) => time.getDayOfYear(),
  DAY_OF_MONTH: (time) => time.getDayOfMonth(),
  DAY_OF_WEEK: (time) => time.getDayOfWeek().getValue(),
  HOUR_OF_DAY: (time) => time.getHour(),
  MINUTE_OF_DAY: (time) => Math.floor(time.toSecondOfDay() / 60),
  MINUTE_OF_HOUR: (time) => time.getMinute(),
  SECOND_OF_MINUTE: (time) => time.getSecond(),
  MILLI_OF_SECOND: (time) => time.getNano() / 1e6,
};

/** An adjuster is a closure, so Groovy's general `with` applies it. */
const ADJUSTERS: Record<string, () => (time: Time) => Time> = {
  firstDayOfMonth: () => (time) => time.withDayOfMonth(1),
  lastDayOfMonth: () => (time) => time.withDayOfMonth(time.lengthOfMonth()),
  firstDayOfYear: () => (time) => time.withDayOfMonth(1).withMonth(1),
};

const durationOf = (count: number, unit: Unit): Duration => new Duration(unit.toMillis(count));
const durationIn = (unit: Unit) => (count: number) => durationOf(count, unit);

export function timePackages(): Packages {
  const { NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, DAYS } = UNITS;
  const timeOfDay = (...fields: number[]): Time => ofFields('LocalTime', 1970, 1, 1, ...fields);
  return {
    'java.time': {
      Instant: timeClass('Instant', {
        EPOCH: new Time('Instant', 0),
        ofEpochMilli: (millis: number) => new Time('Instant', millis),
        ofEpochSecond: (seconds: number, nanos = 0) => new Time('Instant', seconds * 1000 + NANOS.toMillis(nanos)),
      }),
      LocalDate: timeClass('LocalDate', { ofEpochDay: (day: number) => new Time('LocalDate', DAYS.toMillis(day)) }),
      LocalTime: timeClass('LocalTime', {
        ...{ of: timeOfDay, MIN: timeOfDay(0), MIDNIGHT: timeOfDay(0), NOON: timeOfDay(12) },
        MAX: new Time('LocalTime', -1),
      }),
      LocalDateTime: timeClass('LocalDateTime', {
        ofEpochSecond: (seconds: number, nanos: number, offset: ZoneId) =>
          new Time('LocalDateTime', seconds * 1000 + NANOS.toMillis(nanos), offset),
      }),
      ZonedDateTime: timeClass('ZonedDateTime'),
      OffsetDateTime: timeClass('OffsetDateTime'),
      Year: { now: (zone = defaultZone()) => ({ value: new Time('LocalDate', Date.now(), zone).getYear() }) },
      YearMonth: timeClass('YearMonth'),
      DayOfWeek: { ...numbered(WEEKDAYS), from: (time: Time) => time.getDayOfWeek() },
      Month: { ...numbered(MONTHS), from: (time: Time) => time.getMonth() },
      // A clock always shows the current time, so only its zone is kept.
      Clock: { systemUTC: () => UTC, systemDefaultZone: defaultZone, system: (zone: ZoneId) => zone },
      ZoneId: { of: ZoneId.of, systemDefault: defaultZone },
      ZoneOffset: { UTC, of: ZoneId.of, ofHours: (hours: number) => ZoneId.ofOffset(HOURS.toMillis(hours)) },
      Duration: {
        ...{ ZERO: new Duration(0), of: durationOf, parse: Duration.parse },
        ...{ ofMillis: durationIn(MILLIS), ofSeconds: durationIn(SECONDS), ofMinutes: durationIn(MINUTES) },
        ...{ ofHours: durationIn(HOURS), ofDays: durationIn(DAYS) },
        between: (from: Time, to: Time) => new Duration(to.toEpochMilli() - from.toEpochMilli()),
      },
      Period: {
        of: (years: number, months: number, days: number) => new Period(years, months, days),
        ofYears: (years: number) => new Period(years, 0, 0),
        ofMonths: (months: number) => new Period(0, months, 0),
        ofWeeks: (weeks: number) => new Period(0, 0, weeks * 7),
        ofDays: (days: number) => new Period(0, 0, days),
        between: (from: Time, to: Time) => from.until(to),
      },
    },
    'java.time.temporal': {
      ChronoUnit: enumStatics(Object.values(UNITS)),
      ChronoField: FIELDS,
      TemporalAdjusters: ADJUSTERS,
    },
    'java.time.format': {
      TextStyle: { FULL: Infinity, SHORT: 3, NARROW: 1 },
      DateTimeFormatter: { ...ISO_FORMATTERS, ofPattern: DateTimeFormatter.ofPattern },
    },
    'java.text': { SimpleDateFormat: { new: (pattern: string) => new SimpleDateFormat(pattern) } },
    'java.util': {
      Date: {
        new: (millis = Date.now()) => new Date(millis),
        from: (instant: Time) => new Date(instant.toEpochMilli()),
        parse: (pattern: string, text: string) => new SimpleDateFormat(pattern).parse(text),
      },
      'Calendar GregorianCalendar': CALENDAR_STATICS,
      TimeZone: { getDefault: defaultZone, getTimeZone: (id: string | ZoneId) => new ZoneId(resolveZone(String(id))) },
    },
    'java.util.concurrent': {
      TimeUnit: { NANOSECONDS: NANOS, MICROSECONDS: MICROS, MILLISECONDS: MILLIS, ...UNITS },
    },
  };
}

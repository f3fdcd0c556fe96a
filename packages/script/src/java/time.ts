import { compileDateFormat, DAY, instantOf } from '@decaflog/core/formats';
import { Duration, MONTHS, Period, UNITS, WEEKDAYS, type Unit } from './time-units';
import { UTC, ZoneId } from './time-zones';

export type TimeKind =
  'Instant' | 'LocalDate' | 'LocalTime' | 'LocalDateTime' | 'YearMonth' | 'ZonedDateTime' | 'OffsetDateTime';

type Amount = number | Duration | Period;

const modulo = (value: number, size: number): number => ((value % size) + size) % size;
const hasZone = (kind: TimeKind): boolean => kind === 'ZonedDateTime' || kind === 'OffsetDateTime';

/** Drops the fields that a kind does not have. */
function truncate(kind: TimeKind, millis: number): number {
  if (kind === 'LocalTime') return modulo(millis, DAY);
  if (kind === 'LocalDate') return millis - modulo(millis, DAY);
  return kind === 'YearMonth' ? new Date(millis - modulo(millis, DAY)).setUTCDate(1) : millis;
}

/** If the day does not exist in the target month, the result is that month's last day. */
function addMonths(local: number, months: number): number {
  const date = new Date(local);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.getUTCDate() === day ? date.getTime() : date.setUTCDate(0);
}

/**
 * A date or time of `java.time`, to the millisecond. Every kind is stored as an instant and a zone. For the kinds that
 * have no zone, that zone is UTC. A "local" number is the instant at which a clock in UTC shows the same date and time.
 */
export class Time {
  readonly #millis: number;
  readonly #zone: ZoneId;
  readonly #local: Date;

  /** The date or time that a clock in `zone` shows at the instant `millis`. */
  constructor(
    readonly kind: TimeKind,
    millis: number,
    zone = UTC,
  ) {
    const offset = kind === 'Instant' ? 0 : zone.offsetAt(millis);
    this.#zone = kind === 'OffsetDateTime' ? ZoneId.ofOffset(offset) : hasZone(kind) ? zone : UTC;
    this.#local = new Date(truncate(kind, millis + offset));
    this.#millis = hasZone(kind) ? millis : this.#local.getTime();
  }

  static ofLocal(kind: TimeKind, local: number, zone = UTC): Time {
    return new Time(kind, instantOf(local, zone), zone);
  }

  getYear = () => this.#local.getUTCFullYear();
  getMonth = () => MONTHS[this.#local.getUTCMonth()];
  getMonthValue = () => this.#local.getUTCMonth() + 1;
  getDayOfMonth = () => this.#local.getUTCDate();
  getDayOfYear = () => this.toEpochDay() - Date.UTC(this.getYear()) / DAY + 1;
  getDayOfWeek = () => WEEKDAYS[(this.#local.getUTCDay() + 6) % 7]!;
  getHour = () => this.#local.getUTCHours();
  getMinute = () => this.#local.getUTCMinutes();
  getSecond = () => this.#local.getUTCSeconds();
  getNano = () => this.#local.getUTCMilliseconds() * 1e6;
  getZone = () => this.#zone;
  getOffset = () => ZoneId.ofOffset(this.#zone.offsetAt(this.#millis));
  get = (field: (time: Time) => number): number => field(this);
  lengthOfMonth = () => new Date(Date.UTC(this.getYear(), this.getMonthValue(), 0)).getUTCDate();
  isLeapYear = () => this.withMonth(2).lengthOfMonth() === 29;

  toEpochMilli = () => this.#millis;
  toEpochSecond = (offset?: ZoneId) => Math.floor(this.toInstant(offset).toEpochMilli() / 1000);
  getEpochSecond = this.toEpochSecond;
  toEpochDay = () => Math.floor(this.#local.getTime() / DAY);
  toSecondOfDay = () => Math.floor(modulo(this.#local.getTime(), DAY) / 1000);
  toInstant = (offset = UTC): Time => new Time('Instant', this.#millis - offset.offsetAt(this.#millis));
  toLocalDate = () => this.#as('LocalDate');
  toLocalTime = () => this.#as('LocalTime');
  toLocalDateTime = () => this.#as('LocalDateTime');
  toOffsetDateTime = () => this.#as('OffsetDateTime');
  toZonedDateTime = () => this.#as('ZonedDateTime');
  atZone = (zone: ZoneId) => this.#in('ZonedDateTime', zone);
  atOffset = (offset: ZoneId) => this.#in('OffsetDateTime', offset);
  atStartOfDay = (zone?: ZoneId) => (zone ? this.atZone(zone) : this.toLocalDateTime());
  atDay = (day: number): Time => this.toLocalDate().withDayOfMonth(day);
  withZoneSameInstant = (zone: ZoneId) => new Time(this.kind, this.#millis, zone);
  withOffsetSameInstant = this.withZoneSameInstant;

  atTime(time: Time | number, minute = 0, second = 0): Time {
    const ofDay = time instanceof Time ? time.toEpochMilli() : Date.UTC(1970, 0, 1, time, minute, second);
    return new Time('LocalDateTime', this.#millis + ofDay);
  }

  withYear = (year: number) => this.plusYears(year - this.getYear());
  withMonth = (month: number): Time => this.plusMonths(month - this.getMonthValue());
  withDayOfMonth = (day: number) => this.plusDays(day - this.getDayOfMonth());
  withHour = (hour: number) => this.#withLocal(new Date(this.#local).setUTCHours(hour));
  withMinute = (minute: number) => this.#withLocal(new Date(this.#local).setUTCMinutes(minute));
  withSecond = (second: number) => this.#withLocal(new Date(this.#local).setUTCSeconds(second));
  withNano = (nano: number) => this.#withLocal(new Date(this.#local).setUTCMilliseconds(nano / 1e6));
  truncatedTo = ({ millis }: Unit) => this.#withLocal(Math.floor(this.#local.getTime() / millis) * millis);

  /** Days and longer units keep the time of day across a daylight saving change. A bare number is Groovy's form. */
  plus(amount: Amount, unit = this.kind === 'LocalDate' ? UNITS.DAYS : UNITS.SECONDS): Time {
    if (amount instanceof Duration) return this.plusMillis(amount.toMillis());
    if (amount instanceof Period) return this.plusMonths(amount.toTotalMonths()).plusDays(amount.days);
    if (unit.months) return this.#withLocal(addMonths(this.#local.getTime(), amount * unit.months));
    if (unit.millis >= DAY) return this.#withLocal(this.#local.getTime() + amount * unit.millis);
    return new Time(this.kind, this.#millis + unit.toMillis(amount), this.#zone);
  }

  minus(amount: Amount, unit?: Unit): Time {
    if (amount instanceof Period) return this.minusMonths(amount.toTotalMonths()).minusDays(amount.days);
    return this.plus(amount instanceof Duration ? amount.negated() : -amount, unit);
  }

  plusMillis = (count: number) => this.plus(count, UNITS.MILLIS);
  plusSeconds = (count: number) => this.plus(count, UNITS.SECONDS);
  plusMinutes = (count: number) => this.plus(count, UNITS.MINUTES);
  plusHours = (count: number) => this.plus(count, UNITS.HOURS);
  plusDays = (count: number) => this.plus(count, UNITS.DAYS);
  plusWeeks = (count: number) => this.plus(count, UNITS.WEEKS);
  plusMonths = (count: number) => this.plus(count, UNITS.MONTHS);
  plusYears = (count: number) => this.plus(count, UNITS.YEARS);
  minusMillis = (count: number) => this.plusMillis(-count);
  minusSeconds = (count: number) => this.plusSeconds(-count);
  minusMinutes = (count: number) => this.plusMinutes(-count);
  minusHours = (count: number) => this.plusHours(-count);
  minusDays = (count: number) => this.plusDays(-count);
  minusWeeks = (count: number) => this.plusWeeks(-count);
  minusMonths = (count: number) => this.plusMonths(-count);
  minusYears = (count: number) => this.plusYears(-count);

  /** The number of whole units until `other`. Without a unit, it is the Period between two dates. */
  until(other: Time, unit?: Unit): number | Period {
    const [from, to] = [this.#local.getTime(), other.#millis + this.#zone.offsetAt(other.#millis)];
    if (unit && !unit.months)
      return Math.trunc((unit.millis < DAY ? other.#millis - this.#millis : to - from) / unit.millis);
    let months = (other.getYear() - this.getYear()) * 12 + other.getMonthValue() - this.getMonthValue();
    if (Math.sign(addMonths(from, months) - to) === Math.sign(months)) months -= Math.sign(months);
    if (unit) return Math.trunc(months / unit.months);
    return new Period(Math.trunc(months / 12), months % 12, Math.trunc((to - addMonths(from, months)) / DAY));
  }

  compareTo = (other: Time) => Math.sign(this.#millis - other.#millis);
  isEqual = (other: Time) => this.compareTo(other) === 0;
  isBefore = (other: Time) => this.compareTo(other) < 0;
  isAfter = (other: Time) => this.compareTo(other) > 0;
  equals = (other: unknown) => other instanceof Time && other.kind === this.kind && this.isEqual(other);

  format(format: { format(time: Time): string } | string): string {
    if (typeof format !== 'string') return format.format(this);
    return compileDateFormat(format, { zone: this.#zone })(this.#millis);
  }

  toString(): string {
    const text = this.#local.toISOString().replace('.000', '');
    if (this.kind === 'Instant') return text;
    if (this.kind === 'LocalDate' || this.kind === 'YearMonth')
      return text.slice(0, this.kind === 'LocalDate' ? 10 : 7);
    const local = text.slice(this.kind === 'LocalTime' ? 11 : 0).replace(/(:00)?Z$/, '');
    if (!hasZone(this.kind)) return local;
    return local + this.getOffset() + (this.#zone.equals(this.getOffset()) ? '' : `[${this.#zone}]`);
  }

  #as(kind: TimeKind): Time {
    return new Time(kind, this.#millis, this.#zone);
  }

  #in(kind: TimeKind, zone: ZoneId): Time {
    return this.kind === 'Instant' ? new Time(kind, this.#millis, zone) : Time.ofLocal(kind, this.#millis, zone);
  }

  #withLocal(local: number): Time {
    return Time.ofLocal(this.kind, local, this.#zone);
  }
}

import { compileDateFormat, loadLuxon, resolveZone } from '@decaflog/core/formats';
import { Time, type TimeKind } from './time';
import { UTC, ZoneId } from './time-zones';
import { javaError } from './values';

export const defaultZone = (): ZoneId => new ZoneId(resolveZone());

/** Parses with a Java pattern, or else as ISO 8601. `zone` applies if the string names neither a zone nor an offset. */
function parse(kind: TimeKind, text: string, pattern: string | undefined, zone: ZoneId, errorName: string): Time {
  const { DateTime } = loadLuxon();
  // This offset is not in use anywhere, so it shows that the string had none.
  const options = { zone: 'UTC-0:01', setZone: true, locale: 'en-US' };
  const luxonPattern = pattern?.replace(/'[^']*'|u+|X+|Z+/g, (run) =>
    run.startsWith("'") ? run : run.startsWith('u') ? 'y'.repeat(run.length) : run === 'XXX' ? 'ZZ' : 'ZZZ',
  );
  const time = luxonPattern ? DateTime.fromFormat(text, luxonPattern, options) : DateTime.fromISO(text, options);
  if (!time.isValid) throw javaError(errorName, `"${text}" does not match ${pattern ?? 'the ISO 8601 format'}`);
  if (time.zone.type === 'iana') return new Time(kind, time.toMillis(), ZoneId.of(time.zoneName));
  if (time.offset !== -1) return new Time(kind, time.toMillis(), ZoneId.ofOffset(time.offset * 60_000));
  return Time.ofLocal(kind, time.setZone('utc', { keepLocalTime: true }).toMillis(), zone);
}

export function parseTime(kind: TimeKind, text: string, format?: DateTimeFormatter | string): Time {
  const pattern = typeof format === 'object' ? format.parsePattern : format;
  return parse(kind, text, pattern, UTC, 'DateTimeParseException');
}

export class DateTimeFormatter {
  readonly #print: (time: Time) => string;
  readonly #zone: ZoneId | undefined;

  /** Without `parsePattern`, it parses ISO 8601. */
  constructor(
    print: (time: Time) => string,
    readonly parsePattern?: string,
    zone?: ZoneId,
  ) {
    this.#print = print;
    this.#zone = zone;
  }

  static ofPattern(pattern: string): DateTimeFormatter {
    return new DateTimeFormatter((time) => time.format(pattern), pattern);
  }

  withZone = (zone: ZoneId): DateTimeFormatter => new DateTimeFormatter(this.#print, this.parsePattern, zone);
  parse = (text: string): Time => parseTime('ZonedDateTime', text, this);

  format(time: Time): string {
    const isInstant = !/^(Local|Year)/.test(time.kind);
    return this.#print(this.#zone && isInstant ? time.toInstant().atZone(this.#zone) : time);
  }
}

const isoDate = (time: Time): string => time.format('yyyy-MM-dd');
const isoTime = (time: Time): string => time.format('HH:mm:ss.SSS').replace(/\.?0{0,3}$/, '');
const isoDateTime = (time: Time): string => `${isoDate(time)}T${isoTime(time)}`;

export const ISO_FORMATTERS = {
  BASIC_ISO_DATE: DateTimeFormatter.ofPattern('yyyyMMdd'),
  ISO_DATE: new DateTimeFormatter(isoDate),
  ISO_LOCAL_DATE: new DateTimeFormatter(isoDate),
  ISO_LOCAL_TIME: new DateTimeFormatter(isoTime),
  ISO_LOCAL_DATE_TIME: new DateTimeFormatter(isoDateTime),
  ISO_OFFSET_DATE_TIME: new DateTimeFormatter((time) => isoDateTime(time) + time.getOffset()),
  ISO_INSTANT: new DateTimeFormatter((time) => time.toInstant().toString()),
};

export class SimpleDateFormat {
  timeZone = defaultZone();
  readonly #pattern: string;

  constructor(pattern: string) {
    this.#pattern = pattern;
  }

  toPattern = (): string => this.#pattern;

  parse(text: string): Date {
    return new Date(parse('Instant', text, this.#pattern, this.timeZone, 'ParseException').toEpochMilli());
  }

  format(time: Date | number | Time): string {
    if (time instanceof Time) return time.format(this.#pattern);
    return compileDateFormat(this.#pattern, { zone: this.timeZone, dialect: 'simple' })(Number(time));
  }
}

const TIME = 'HH:mm:ss';
const DEFAULT = `yyyy-MM-dd ${TIME}`;
const ISO = `yyyy-MM-dd'T'${TIME}`;

/** The names that `%d{…}` accepts in place of a pattern. */
export const NAMED_DATE_PATTERNS: ReadonlyMap<string, string> = new Map([
  ['ABSOLUTE', `${TIME},SSS`],
  ['ABSOLUTE_MICROS', `${TIME},SSSSSS`],
  ['ABSOLUTE_NANOS', `${TIME},SSSSSSSSS`],
  ['ABSOLUTE_PERIOD', `${TIME}.SSS`],
  ['COMPACT', 'yyyyMMddHHmmssSSS'],
  ['DATE', `dd MMM yyyy ${TIME},SSS`],
  ['DATE_PERIOD', `dd MMM yyyy ${TIME}.SSS`],
  ['DEFAULT', `${DEFAULT},SSS`],
  ['DEFAULT_MICROS', `${DEFAULT},SSSSSS`],
  ['DEFAULT_NANOS', `${DEFAULT},SSSSSSSSS`],
  ['DEFAULT_PERIOD', `${DEFAULT}.SSS`],
  ['ISO8601', `${ISO},SSS`],
  ['ISO8601_BASIC', "yyyyMMdd'T'HHmmss,SSS"],
  ['ISO8601_BASIC_PERIOD', "yyyyMMdd'T'HHmmss.SSS"],
  ['ISO8601_OFFSET_DATE_TIME_HH', `${ISO},SSSx`],
  ['ISO8601_OFFSET_DATE_TIME_HHMM', `${ISO},SSSxx`],
  ['ISO8601_OFFSET_DATE_TIME_HHCMM', `${ISO},SSSxxx`],
  ['ISO8601_PERIOD', `${ISO}.SSS`],
  ['ISO8601_PERIOD_MICROS', `${ISO}.SSSSSS`],
  // Despite these names, Log4j prints the day before the month.
  ['US_MONTH_DAY_YEAR2_TIME', `dd/MM/yy ${TIME}.SSS`],
  ['US_MONTH_DAY_YEAR4_TIME', `dd/MM/yyyy ${TIME}.SSS`],
]);

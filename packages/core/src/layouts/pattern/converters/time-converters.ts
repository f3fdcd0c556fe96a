import { startMillis } from '../../../events/thread';
import { causeOf } from '../../../status/status-logger';
import { compileDateFormat } from '../../../time/date-format';
import { NAMED_DATE_PATTERNS } from '../../../time/named-date-patterns';
import { findZone } from '../../../time/zone';
import { defineConverter } from '../built-in-converter';
import { Reads } from '../segment';

/** The formatter for the options of `%d`: a pattern or its name, a zone and a locale. */
export function compileDateOptions(
  [pattern = 'DEFAULT', zone, locale]: readonly string[],
  warn: (message: string) => void,
): (millis: number) => string {
  if (pattern === 'UNIX') return (millis) => `${Math.floor(millis / 1000)}`;
  if (pattern === 'UNIX_MILLIS') return (millis) => `${millis}`;
  const found = zone === undefined ? undefined : findZone(zone);
  if (zone !== undefined && !found) warn(`"${zone}" is not a time zone such as Europe/Paris or GMT+1, so GMT is used`);
  const malformed = locale?.includes('_');
  if (malformed) warn(`"${locale}" is not a language tag such as de-DE, so names are short and in English`);
  try {
    return compileDateFormat(NAMED_DATE_PATTERNS.get(pattern) ?? pattern, {
      zone: found ?? zone,
      locale: malformed ? 'und' : locale,
    });
  } catch (thrown) {
    warn(`${causeOf(thrown)}, so the default pattern is used`);
    return compileDateOptions([], warn);
  }
}

export const timeConverters = [
  defineConverter('d date', 'The time, formatted according to `{pattern}{zone}{locale}`.', {
    reads: Reads.time,
    compile(options, tools) {
      const format = compileDateOptions(options, tools.warn);
      return (event) => format(event.timeMillis);
    },
  }),
  defineConverter('r relative', 'The milliseconds since decaflog was loaded.', {
    reads: Reads.time,
    compile: () => (event) => `${event.timeMillis - startMillis}`,
  }),
  defineConverter('N nano', 'A monotonic clock, in nanoseconds.', {
    compile: () => () => `${process.hrtime.bigint()}`,
  }),
];

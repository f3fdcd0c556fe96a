import { compileDateFormat } from '../../../time/date-format';
import { findZone } from '../../../time/zone';
import { languageTag, templateDefault } from '../defaults';
import { Reads } from '../pieces';
import { computed, computedString, type ResolverFactory } from '../resolver';
import type { ResolverOptions } from '../resolver-options';

export const timestampResolver: ResolverFactory = (options, { escape }) => {
  if (options.node('epoch') !== undefined) {
    if (options.node('pattern') !== undefined) options.fail('"epoch" and "pattern" exclude each other');
    const epoch = epochFormat(options);
    return computed(Reads.TIME, (event) => epoch(event.timeMillis));
  }
  const format = patternFormat(options);
  return computedString(Reads.TIME, (event) => escape(format(event.timeMillis)));
};

function patternFormat(options: ResolverOptions): (millis: number) => string {
  const pattern =
    options.string('pattern.format') ?? templateDefault('timestampFormatPattern') ?? "yyyy-MM-dd'T'HH:mm:ss.SSSZZZ";
  const zoneId = options.string('pattern.timeZone');
  // Log4j also accepts a lower-case id such as "utc", which Java then treats as GMT.
  const zone =
    zoneId === undefined ? templateDefault('timeZone') : (findZone(zoneId) ?? findZone(zoneId.toUpperCase()));
  if (zoneId !== undefined && !zone) options.fail(`"${zoneId}" is not a time zone`);
  const javaLocale = options.string('pattern.locale');
  const locale = options.compiling('pattern.locale', () => languageTag(javaLocale));
  return options.compiling('pattern.format', () => compileDateFormat(pattern, { zone, locale }));
}

/** The digits are assembled as a string, because a double cannot hold a time in nanoseconds exactly. */
function epochFormat(options: ResolverOptions): (millis: number) => string {
  const unit = options.oneOf('epoch.unit', ['secs', 'secs.nanos', 'millis', 'millis.nanos', 'nanos']);
  const rounded = options.flag('epoch.rounded');
  if (unit.includes('.') ? rounded !== undefined : unit === 'nanos' && rounded === false)
    options.fail(`"rounded": ${rounded} does not go with the unit ${unit}`);
  switch (unit) {
    case 'secs':
      return (millis) => (rounded ? `${Math.floor(millis / 1000)}` : `${(millis / 1000).toFixed(3)}000000`);
    case 'secs.nanos':
      return (millis) => `${(millis % 1000) * 1e6}`;
    case 'millis':
      return (millis) => (rounded ? `${millis}` : `${millis}.000000`);
    case 'millis.nanos':
      return () => '0';
    case 'nanos':
      return (millis) => (millis ? `${millis}000000` : '0');
  }
}

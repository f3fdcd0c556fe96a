// Apache Karaf keeps its Log4j configuration in org.ops4j.pax.logging.cfg. That is the properties format with
// `log4j2.` before each key, and with `${key}` variables that Karaf fills in before Log4j sees the file.
import { Level, SystemProperties } from '@decaflog/core';
import type { PropertyEntry } from '@decaflog/core/environment';
import { LocatedError, type Report } from '@decaflog/core/status';

const PREFIX = 'log4j2.';
const SECTION = /^(appender|logger|rootLogger)(\.|$)/;
/** Keys that define nothing by themselves, such as Karaf's `log4j2.pattern`, do not start with one of these words. */
const STRUCTURE = /^(property|script|customLevel|filter|appender|logger|rootLogger)s?(\.|$)/;
/** `${name}` or `${name:-default}`. With any other colon it is a lookup, which is left for the configuration. */
const VARIABLE = /\$\{([^${}:]+)(?::-((?:[^{}]|\{[^{}]*\})*))?\}/g;
const MAX_DEPTH = 32;
const MAX_REPLACEMENTS = 10_000;
const MAX_LENGTH = 1_000_000;

/** True if the appenders and loggers have the prefix. A plain file may also have a stray key that starts with it. */
export function isKarafFile(entries: readonly PropertyEntry[]): boolean {
  const hasSection = (prefix: string): boolean =>
    entries.some(({ key }) => key.startsWith(prefix) && SECTION.test(key.slice(prefix.length)));
  return hasSection(PREFIX) && !hasSection('');
}

/** The entries that Log4j gets from Karaf: those with the prefix, without it and with their variables filled in. */
export function karafEntries(entries: readonly PropertyEntry[], file: string, report: Report): PropertyEntry[] {
  const values = new Map(entries.map(({ key, value }) => [key, value]));
  const usedAsVariable = new Set<string>();
  let replacements = 0;
  let length = 0;

  function fill(text: string, entry: PropertyEntry, depth: number): string {
    const position = { file, line: entry.line, column: entry.column };
    return text.replace(VARIABLE, (whole, name: string, fallback: string | undefined) => {
      const own = values.get(name);
      if (own !== undefined) usedAsVariable.add(name);
      const value = own ?? SystemProperties.get(name) ?? fallback;
      // A `log4j2.property.NAME` may still define it. If nothing does, the configuration reports that.
      if (value === undefined || values.has(`${PREFIX}property.${name}`)) return whole;
      if (depth >= MAX_DEPTH)
        throw new LocatedError(`the variables in ${entry.key} refer to each other in a circle`, position);
      if (++replacements > MAX_REPLACEMENTS || (length += value.length) > MAX_LENGTH)
        throw new LocatedError(
          `the variables exceed the limit of ${MAX_REPLACEMENTS} uses or ${MAX_LENGTH} characters`,
          position,
        );
      return fill(value, entry, depth + 1);
    });
  }

  const filled = entries
    .filter(({ key }) => key.startsWith(PREFIX))
    // A backslash hides a brace from Karaf, as in `$\{ctx:user\}`, and is then removed.
    .map((entry) => ({ ...entry, value: fill(entry.value, entry, 0).replace(/\\([{}\\])/g, '$1') }));
  for (const { key, line, column } of entries)
    if (!key.startsWith(PREFIX) && !usedAsVariable.has(key))
      report(Level.INFO, `this key is ignored, since it does not start with "${PREFIX}"`, { file, line, column });
  return filled
    .filter(({ key }) => !usedAsVariable.has(key) || STRUCTURE.test(key.slice(PREFIX.length)))
    .map((entry) => ({ ...entry, key: entry.key.slice(PREFIX.length) }));
}

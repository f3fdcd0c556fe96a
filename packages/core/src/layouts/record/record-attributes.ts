import type { LogEvent } from '../../events/log-event';
import { flag, text } from '../../plugins/attributes';
import type { ValuesOf } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { keyValuePairKind } from '../../plugins/pairs';
import type { PluginContext } from '../../plugins/plugin-context';
import { charset } from '../../charsets/charset';
import { eventText, keyedPairs } from '../event-fields';
import { compileHeaderOrFooter } from '../header-footer';

/** What JsonLayout, XmlLayout and YamlLayout have in common. */
export const recordAttributes = {
  compact: flag('Writes no indentation, and no line end after a record unless eventEol is set').default(false),
  eventEol: flag('Ends each compact record with CR LF').default(false),
  endOfLine: text('Ends each record, whatever compact and eventEol say'),
  includeNullDelimiter: flag('Adds a NUL after each record').default(false),
  complete: flag('Writes a header and a footer, which make the file one document').default(false),
  header: text('A pattern for the header'),
  footer: text('A pattern for the footer'),
  properties: flag('Writes the context data').default(false),
  locationInfo: flag('Writes the call site').default(false),
  includeStacktrace: flag("Writes an error's frames").default(true),
  stacktraceAsString: flag("Writes an error's frames as a single string").default(false),
  includeTimeMillis: flag('Writes `timeMillis` in place of `instant`').default(false),
  charset: charset('The encoding of the records'),
};

export const recordElements = {
  pairs: many(keyValuePairKind, 'Additional fields. `$${…}` in a value is looked up for each event'),
};

export type RecordValues = ValuesOf<typeof recordAttributes, typeof recordElements>;

/** The line end is CR LF on every platform, as in Log4j. */
export function terminatorsOf(values: RecordValues): { lineEnd: string; recordEnd: string } {
  const lineEnd = values.endOfLine ?? (values.compact && !values.eventEol ? '' : '\r\n');
  return { lineEnd, recordEnd: values.includeNullDelimiter ? `${lineEnd}\0` : lineEnd };
}

/** The header and footer of a complete JSON or YAML file. */
export function documentHeaderAndFooter(values: RecordValues, context: PluginContext, open: string, close: string) {
  const { lineEnd } = terminatorsOf(values);
  const header = compileHeaderOrFooter(values.header || open, context, 'header');
  const footer = compileHeaderOrFooter(values.footer || close, context, 'footer');
  return { header: () => header() + lineEnd, footer: () => lineEnd + footer() + lineEnd };
}

/**
 * Returns a function that resolves the additional fields for an event, omitting empty ones. If two fields have the same
 * key, the later one wins.
 */
export function additionalFields(
  values: RecordValues,
  context: PluginContext,
): (event: LogEvent) => [string, string][] {
  const fields = Array.from(new Map(keyedPairs(values.pairs, context)), ([key, value]) => ({
    key,
    resolve: eventText(value, context),
  }));
  return (event) =>
    fields.map(({ key, resolve }): [string, string] => [key, resolve(event)]).filter(([, text]) => text);
}

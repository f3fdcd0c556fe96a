import { hostname } from 'node:os';
import type { Level } from '../../levels/level';
import { flag, oneOf, text } from '../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../plugins/define-plugin';
import { replaceEach } from '../../text/replace-each';
import { compileDateFormat } from '../../time/date-format';
import { charset } from '../../charsets/charset';
import { unwrittenHeaderAndFooter } from '../header-footer';
import type { Charset, Layout } from '../layout';
import { perKey } from '../text-caches';
import { FACILITIES, priorityOf } from './priority';

export const syslogAttributes = {
  facility: oneOf(FACILITIES, 'The kind of program that the records come from').default('LOCAL0'),
  newLine: flag('Ends each record with a line feed').alias('includeNL').default(false),
  newLineEscape: text(
    'Replaces each line break inside a record; by default `#012` if records end with a line feed',
  ).alias('escapeNL'),
};

/**
 * Returns a function that escapes line breaks. If a line feed is all that ends a record, a line feed in a message could
 * forge another record. The default replacement, `#012`, is what rsyslog uses.
 */
export function lineBreakEscaper(escape: string | undefined, endsWithLineFeed: boolean): (text: string) => string {
  const replacement = escape ?? (endsWithLineFeed ? '#012' : undefined);
  return replacement === undefined ? (text) => text : (text) => replaceEach(text, /\r?\n/g, () => replacement);
}

/** A field of a record's header is printable ASCII of limited length. A space would shift all the later fields. */
export const headerField = (value: string, maxLength: number): string =>
  value.slice(0, maxLength).replace(/[^!-~]/g, '?') || '-';

export const hostField = (): string => headerField(hostname(), 255);

export function createSyslogLayout(values: ValuesOf<typeof syslogAttributes> & { charset?: Charset }): Layout {
  const { facility, newLine, newLineEscape, charset } = values;
  const start = perKey((level: Level) => `<${priorityOf(facility, level)}>`);
  const date = compileDateFormat('MMM dd HH:mm:ss', { locale: 'en' });
  const host = hostField();
  const escape = lineBreakEscaper(newLineEscape, newLine);
  const end = newLine ? '\n' : '';
  return {
    charset,
    format: (event) =>
      `${start(event.level)}${date(event.timeMillis).replace(/^(\w+) 0/, '$1  ')} ${host} ${escape(event.text)}${end}`,
  };
}

export const syslogLayout = definePlugin({
  kind: 'layout',
  name: 'SyslogLayout',
  description: 'Writes BSD syslog records (RFC 3164).',
  extensionNames: ['includeNL', 'escapeNL'],
  attributes: { ...syslogAttributes, charset: charset('The encoding of the records'), ...unwrittenHeaderAndFooter },
  create: createSyslogLayout,
});

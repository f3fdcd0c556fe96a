import { contextText } from '../../events/context-text';
import type { LogEvent } from '../../events/log-event';
import type { Level } from '../../levels/level';
import { StructuredDataMessage } from '../../messages/structured-data-message';
import { custom, flag, text } from '../../plugins/attributes';
import { definePlugin, type ValuesOf } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import type { PluginContext } from '../../plugins/plugin-context';
import { compileDateFormat } from '../../time/date-format';
import { charset } from '../../charsets/charset';
import { unwrittenHeaderAndFooter } from '../header-footer';
import { keyFilter, splitKeys } from '../key-filter';
import type { Charset, Layout } from '../layout';
import { compilePattern } from '../pattern/compile-pattern';
import { perKey } from '../text-caches';
import { loggerFieldsKind } from './logger-fields';
import { priorityOf } from './priority';
import { compileStructuredData } from './structured-data';
import { headerField, hostField, lineBreakEscaper, syslogAttributes } from './syslog-layout';

function parseEnterpriseNumber(value: string): string {
  if (!/^\d+(\.\d+)*$/.test(value.trim())) throw new Error('it is not a number such as 32473 or 32473.1');
  return value.trim();
}

export const rfc5424Attributes = {
  ...syslogAttributes,
  appName: text("The APP-NAME field; the configuration's name if not set"),
  messageId: text('The MSGID field, unless a StructuredDataMessage gives its type'),
  id: text('The name of the element for context data, if mdcId is not set'),
  enterpriseNumber: custom('text', 'The number after the `@` in ids', parseEnterpriseNumber)
    .alias('ein')
    .default('32473'),
  includeMDC: flag('Writes the context data as an element of structured data').default(true),
  mdcId: text('The name of the element for context data; by default the value of `id`, or else `mdc`'),
  mdcPrefix: text('A prefix for each key of the context data').default(''),
  eventPrefix: text('A prefix for each key of a message or of LoggerFields').default(''),
  mdcIncludes: text('The only context keys to write, separated by commas').alias('includes'),
  mdcExcludes: text('Context keys to leave out, separated by commas').alias('excludes'),
  mdcRequired: text('Context keys that every event must have, separated by commas').alias('required'),
  exceptionPattern: text('A pattern for the error, such as `%ex`. Without it, errors are not written'),
};

export const rfc5424Elements = { loggerFields: many(loggerFieldsKind, 'Additional structured data') };

type Values = ValuesOf<typeof rfc5424Attributes, typeof rfc5424Elements> & {
  useTlsMessageFormat: boolean;
  charset?: Charset;
};

export function createRfc5424Layout(values: Values, context: PluginContext): Layout {
  const { facility, newLine, useTlsMessageFormat, mdcExcludes, mdcIncludes, exceptionPattern, charset } = values;
  if (mdcIncludes !== undefined && mdcExcludes !== undefined)
    context.error('mdcIncludes has no effect beside mdcExcludes', 'mdcIncludes');
  const required = values.mdcRequired ? splitKeys(values.mdcRequired) : [];
  if (values.includeMDC || required.length > 0) context.readsContext();

  const start = perKey((level: Level) => `<${priorityOf(facility, level)}>1 `);
  const date = compileDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSXXX");
  const origin = `${hostField()} ${headerField(values.appName ?? context.configuration.name, 48)} ${process.pid}`;
  const defaultMessageId = headerField(values.messageId ?? '', 32);
  const escapeLineBreaks = lineBreakEscaper(values.newLineEscape, newLine && !useTlsMessageFormat);
  const structuredData = compileStructuredData({
    ...values,
    contextId: `${values.mdcId ?? values.id ?? 'mdc'}@${values.enterpriseNumber}`,
    acceptsContextKey: keyFilter(mdcExcludes === undefined ? mdcIncludes : undefined, mdcExcludes),
    escapeLineBreaks,
  });
  const exception = exceptionPattern === undefined ? undefined : compilePattern(exceptionPattern, context);

  function record(event: LogEvent): string {
    const missing = required.find((key) => contextText(event, key) === undefined);
    if (missing !== undefined) throw new Error(`The context data lacks "${missing}", which mdcRequired asks for`);
    const message = event.richMessage instanceof StructuredDataMessage ? event.richMessage : undefined;
    const messageId = message ? headerField(message.type, 32) : defaultMessageId;
    const text = message ? message.text : event.text;
    const body = exception && event.thrown ? ` ${text}\n${exception(event)}` : text && ` ${text}`;
    const head = `${start(event.level)}${date(event.timeMillis)} ${origin} ${messageId}`;
    return `${head} ${structuredData(event)}${escapeLineBreaks(body)}${newLine ? '\n' : ''}`;
  }

  function countedRecord(event: LogEvent): string {
    const text = record(event);
    return `${charset ? charset.encode(text).length : Buffer.byteLength(text)} ${text}`;
  }

  return { charset, format: useTlsMessageFormat ? countedRecord : record, requiresLocation: false };
}

export const rfc5424Layout = definePlugin({
  kind: 'layout',
  name: 'Rfc5424Layout',
  description: 'Writes syslog records with structured data (RFC 5424).',
  attributes: {
    ...rfc5424Attributes,
    mdcId: text('The name of the element for context data').default('mdc'),
    useTlsMessageFormat: flag('Prefixes each record with its length in bytes (RFC 5425)').default(false),
    charset: charset('The encoding of the records'),
    ...unwrittenHeaderAndFooter,
  },
  elements: rfc5424Elements,
  create: createRfc5424Layout,
});

import { hostname } from 'node:os';
import { ContextData } from '@decaflog/context';
import type { LogEvent } from '../events/log-event';
import { thread } from '../events/thread';
import { toText } from '../values/to-text';
import { flag, integer, needless, oneOf, text } from '../plugins/attributes';
import { definePlugin, type ValuesOf } from '../plugins/define-plugin';
import { many, optional } from '../plugins/elements';
import { keyValuePairKind } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import { concatenateAll } from './concatenate-all';
import { eventText, keyedPairs, messageEntries } from './event-fields';
import { quoteJson } from '../text/escape-json';
import { createRenamer, type EntryGroup, type OwnKeys } from '../text/unique-keys';
import { unwrittenHeaderAndFooter } from './header-footer';
import { keyFilter } from './key-filter';
import type { Layout } from './layout';
import { compileLayoutPattern } from './pattern/compile-pattern';
import type { Formatter } from './pattern/converter';
import { patternSelectorKind } from './pattern/pattern-selector';
import { perKey } from './text-caches';
import { errorHeading, renderStackTrace } from './stack-trace';
import { severityOf } from './syslog/priority';

const attributes = {
  host: text("The `host` field; this machine's name if not set"),
  compressionType: oneOf(['GZIP', 'ZLIB', 'OFF'], 'How a long record is compressed for the network').default('GZIP'),
  compressionThreshold: integer('Records larger than this many bytes are compressed').default(1024),
  includeNullDelimiter: flag('Ends each record with a NUL, as GELF over TCP needs').default(false),
  includeNewLineDelimiter: flag('Ends each record with a line feed').default(false),
  messagePattern: text('A pattern for `full_message`, which otherwise holds the error'),
  includeStacktrace: flag("Writes an error's frames and causes").default(true),
  omitEmptyFields: flag('Leaves out additional fields that are empty').default(false),
  includeThreadContext: flag('Writes the context data as additional fields').default(true),
  threadContextIncludes: text('The only context keys to write, separated by commas'),
  threadContextExcludes: text('Context keys to leave out, separated by commas'),
  threadContextPrefix: text('A prefix for each context key').default(''),
  includeMapMessage: flag('Writes the entries of a MapMessage as additional fields').default(true),
  mapMessageIncludes: text('The only keys of a MapMessage to write, separated by commas'),
  mapMessageExcludes: text('Keys of a MapMessage to leave out, separated by commas'),
  mapPrefix: text('A prefix for each key of a MapMessage').default(''),
  charset: needless('GELF is always UTF-8'),
  ...unwrittenHeaderAndFooter,
};
const elements = {
  pairs: many(keyValuePairKind, 'Additional fields. `$${…}` in a value is looked up for each event'),
  selector: optional(patternSelectorKind, 'Chooses the pattern for `full_message`'),
};

type Values = ValuesOf<typeof attributes, typeof elements>;

/** The names of the additional fields that every record has, without the `_` that GELF puts before each. */
const OWN_FIELDS: OwnKeys = new Map([
  ['thread', true],
  ['logger', true],
]);

interface FieldGroup extends EntryGroup {
  valuesOf(event: LogEvent): readonly unknown[];
}

function entryGroup(
  entriesOf: (event: LogEvent) => ContextData,
  prefix: string,
  accepts: (key: string) => boolean,
): FieldGroup {
  return {
    keysOf: (event) => entriesOf(event).keys,
    valuesOf: (event) => entriesOf(event).values,
    nameOf: (key) => (accepts(key) ? prefix + key : undefined),
  };
}

function additionalFields(values: Values, context: PluginContext): Formatter {
  const label = perKey((name: string) => `${quoteJson(`_${name}`)}:`);
  // GELF allows strings and numbers only.
  function field(name: string | undefined, value: unknown): string {
    if (name === undefined || value === undefined || (value === '' && values.omitEmptyFields)) return '';
    return `${label(name)}${Number.isFinite(value) ? toText(value) : quoteJson(toText(value))},`;
  }
  function writer(group: FieldGroup, before: readonly FieldGroup[]): Formatter {
    const rename = createRenamer(group, OWN_FIELDS, before);
    return (event) => {
      const names = rename(event) ?? group.keysOf(event).map(group.nameOf);
      return group.valuesOf(event).reduce<string>((text, value, at) => text + field(names[at], value), '');
    };
  }

  const pairs = keyedPairs(values.pairs, context);
  const pairKeys = pairs.map(([key]) => key);
  const resolvers = pairs.map(([, value]) => eventText(value, context));
  const fromFile: FieldGroup = {
    keysOf: () => pairKeys,
    valuesOf: (event) => resolvers.map((resolve) => resolve(event)),
    nameOf: (key) => key,
    merges: new Set(pairKeys).size < pairKeys.length,
  };
  const fromContext = entryGroup(
    (event) => (values.includeThreadContext ? event.contextData : ContextData.EMPTY),
    values.threadContextPrefix,
    keyFilter(values.threadContextIncludes, values.threadContextExcludes),
  );
  const fromMessage = entryGroup(
    (event) => (values.includeMapMessage && messageEntries(event)) || ContextData.EMPTY,
    values.mapPrefix,
    keyFilter(values.mapMessageIncludes, values.mapMessageExcludes),
  );
  if (values.includeThreadContext) context.readsContext();
  return concatenateAll([
    writer(fromFile, []),
    writer(fromContext, [fromFile, fromMessage]),
    writer(fromMessage, [fromFile]),
  ]);
}

interface FullMessage extends Pick<Layout, 'requiresLocation'> {
  readonly format: (event: LogEvent) => string | undefined;
}

function fullMessage(values: Values, context: PluginContext): FullMessage {
  const { selector, messagePattern, includeStacktrace } = values;
  if (selector && messagePattern !== undefined) context.error('it has no effect beside a selector', 'messagePattern');
  if (selector) return selector;
  if (messagePattern !== undefined)
    return compileLayoutPattern(messagePattern, context, {
      alwaysWriteExceptions: includeStacktrace,
      attribute: 'messagePattern',
    });
  return {
    format: ({ thrown }) => thrown && (includeStacktrace ? renderStackTrace(thrown) : errorHeading(thrown)),
    requiresLocation: false,
  };
}

export const gelfLayout = definePlugin({
  kind: 'layout',
  name: 'GelfLayout',
  description: 'Writes records for Graylog (GELF 1.1).',
  attributes,
  elements,
  create(values, context) {
    const { compressionType, compressionThreshold, includeNullDelimiter } = values;
    if (includeNullDelimiter && compressionType !== 'OFF')
      throw new Error('includeNullDelimiter needs compressionType="OFF", since compressed bytes may hold a NUL');
    const start = `{"version":"1.1","host":${quoteJson(values.host ?? hostname())},"timestamp":`;
    const origin = perKey((logger: string) => `,"_thread":${quoteJson(thread.name)},"_logger":${quoteJson(logger)},`);
    const fields = additionalFields(values, context);
    const { format: full, requiresLocation } = fullMessage(values, context);
    const end = `}${includeNullDelimiter ? '\0' : ''}${values.includeNewLineDelimiter ? '\n' : ''}`;

    function format(event: LogEvent): string {
      const head = `${start}${(event.timeMillis / 1000).toFixed(3)},"level":${severityOf(event.level).code}`;
      const long = full(event);
      const longField = long === undefined ? '' : `"full_message":${quoteJson(long)},`;
      return `${head}${origin(event.loggerName)}${fields(event)}${longField}"short_message":${quoteJson(event.text)}${end}`;
    }

    function encode(event: LogEvent): Buffer {
      const bytes = Buffer.from(format(event));
      if (bytes.length <= compressionThreshold) return bytes;
      const zlib = require('node:zlib') as typeof import('node:zlib');
      return compressionType === 'GZIP' ? zlib.gzipSync(bytes) : zlib.deflateSync(bytes);
    }

    return {
      format,
      requiresLocation,
      contentType: 'application/json; charset=UTF-8',
      ...(compressionType !== 'OFF' && { encode }),
    };
  },
});

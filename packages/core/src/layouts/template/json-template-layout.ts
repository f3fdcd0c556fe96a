import { flag, integer, needless, text } from '../../plugins/attributes';
import { findAttribute } from '../../plugins/config-node';
import { definePlugin, type ValuesOf } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import type { PluginContext } from '../../plugins/plugin-context';
import { EOL } from '../../text/line-end';
import { charset } from '../../charsets/charset';
import { charsetName } from '../event-fields';
import { truncatingEscape } from '../../text/escape-json';
import type { JsonNode } from '../../text/json-node';
import { writeJson } from '../../messages/write-json';
import type { Layout } from '../layout';
import { shareRecords } from '../share-records';
import { compileRecord } from './compile-record';
import { TemplateCompiler } from './compile-template';
import { templateDefault } from './defaults';
import { additionalFieldKind } from './event-template-additional-field';
import { eventResolvers } from './event-resolvers';
import { loadTemplate, parseTemplateJson, withOrigin } from './load-template';
import { Reads, readsOf } from './pieces';

// The attributes declare no defaults, because a system property takes precedence over the built-in default.
const attributes = {
  eventTemplate: text('The template itself. It takes precedence over eventTemplateUri'),
  eventTemplateUri: text('The location of the event template; `classpath:EcsLayout.json` if not set'),
  eventTemplateRootObjectKey: text('Wraps each record in an object with this one key'),
  stackTraceElementTemplate: text('The template of one stack frame'),
  stackTraceElementTemplateUri: text(
    'The location of the stack frame template; `classpath:StackTraceElementLayout.json` if not set',
  ),
  locationInfoEnabled: flag('Lets the `source` resolver write the call site; false if not set'),
  stackTraceEnabled: flag('Lets resolvers write errors; true if not set'),
  eventDelimiter: text("Ends each record; the platform's line end if not set"),
  nullEventDelimiterEnabled: flag('Adds a NUL after the delimiter; false if not set'),
  maxStringLength: integer('Longer strings are truncated; 16384 if not set'),
  truncatedStringSuffix: text('Appended to a truncated string; `…` if not set'),
  charset: charset('The encoding of the records and of template files'),
  recyclerFactory: needless('there are no buffers to pool'),
};
const elements = { additionalFields: many(additionalFieldKind, 'Members to add to the template') };

type Values = ValuesOf<typeof attributes, typeof elements>;

function withSystemProperties(values: Values, context: PluginContext): Values {
  const merged: Record<string, unknown> = { ...values };
  for (const [name, { spec }] of Object.entries(attributes)) {
    const value = findAttribute(context.node, name) ? undefined : templateDefault(name);
    if (value === undefined) continue;
    const origin = `the system property log4j.layout.jsonTemplate.${name}`;
    merged[name] = withOrigin(origin, () => spec.parse(value, (message) => context.warn(`${origin}: ${message}`)));
  }
  return merged as Values;
}

function createLayout(values: Values, context: PluginContext): Layout {
  const { charset, maxStringLength = 16_384, truncatedStringSuffix = '…', eventDelimiter = EOL } = values;
  if (maxStringLength <= 0) throw new Error(`maxStringLength must be above 0, not ${maxStringLength}`);

  function read(name: 'eventTemplate' | 'stackTraceElementTemplate', builtIn: string): [origin: string, JsonNode] {
    const inline = values[name];
    if (inline?.trim()) return [name, withOrigin(name, () => parseTemplateJson(inline))];
    const uri = values[`${name}Uri`]?.trim() ?? `classpath:${builtIn}`;
    return [uri, loadTemplate(uri, charset?.name, (message) => context.warn(message, `${name}Uri`))];
  }

  const [origin, template] = read('eventTemplate', 'EcsLayout.json');
  for (const { key, node } of values.additionalFields) {
    if (!(template instanceof Map)) throw new Error(`${origin} must be an object to take additional fields`);
    template.set(key, node);
  }
  const rootKey = values.eventTemplateRootObjectKey;
  const settings = {
    maxStringLength,
    truncatedStringSuffix,
    locationInfoEnabled: values.locationInfoEnabled ?? false,
    stackTraceEnabled: values.stackTraceEnabled ?? true,
    stackTraceElementTemplate: read('stackTraceElementTemplate', 'StackTraceElementLayout.json')[1],
  };
  const escape = truncatingEscape(maxStringLength, truncatedStringSuffix);
  const compiler = new TemplateCompiler(eventResolvers, { ...settings, context, escape });
  const root = rootKey === undefined ? template : new Map([[rootKey, template]]);
  const { pieces } = withOrigin(origin, () => compiler.value(root));
  const end = eventDelimiter + (values.nullEventDelimiterEnabled ? '\0' : '');
  const format = compileRecord([...pieces, end]);
  const signature = writeJson([root, end, ...Object.values(settings)]);
  return {
    format: readsOf(pieces) & Reads.ANYTHING ? format : shareRecords(signature, format),
    charset,
    requiresLocation: settings.locationInfoEnabled,
    contentType: `application/json; charset=${charsetName(charset)}`,
  };
}

export const jsonTemplateLayout = definePlugin({
  kind: 'layout',
  name: 'JsonTemplateLayout',
  description: 'Writes each event as JSON in the shape of a template; by default, the Elastic Common Schema.',
  javaArtifact: 'org.apache.logging.log4j:log4j-layout-template-json',
  attributes,
  elements,
  create: (values, context) => createLayout(withSystemProperties(values, context), context),
});

import type { ContextData } from '@decaflog/context';
import type { LogEvent } from '../events/log-event';
import { thread } from '../events/thread';
import type { Marker } from '../markers/marker';
import { errorProperties } from '../values/error-properties';
import { MapMessage } from '../messages/map-message';
import { ObjectMessage } from '../messages/message';
import { StructuredDataMessage } from '../messages/structured-data-message';
import { flag, text, unsupported } from '../plugins/attributes';
import { definePlugin, type ValuesOf } from '../plugins/define-plugin';
import { many } from '../plugins/elements';
import { keyValuePairKind } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import { EOL } from '../text/line-end';
import { replaceEach } from '../text/replace-each';
import { compileDateFormat } from '../time/date-format';
import { eventText, keyedPairs } from './event-fields';
import { inHashOrder } from './hash-order';
import { escapeJson, escapeJsonControls, quoteJson } from '../text/escape-json';
import type { JsonNode, JsonObject } from '../text/json-node';
import { toJsonNode } from '../messages/to-json-node';
import { createRenamer, type EntryGroup, type OwnKeys, type Renamer } from '../text/unique-keys';
import { jsonOf } from '../messages/json-writer';
import { entriesNode, writeJson } from '../messages/write-json';
import type { Layout } from './layout';
import { compilePattern } from './pattern/compile-pattern';
import type { Formatter } from './pattern/converter';
import { perSnapshot } from './text-caches';
import { errorMessage, errorName, renderStackTrace } from './stack-trace';
import { compileRecord } from './template/compile-record';
import { Reads, type Piece } from './template/pieces';

const attributes = {
  serviceName: text('The `service.name` field'),
  serviceVersion: text('The `service.version` field'),
  serviceEnvironment: text('The `service.environment` field'),
  serviceNodeName: text('The `service.node.name` field'),
  eventDataset: text('The `event.dataset` field; serviceName if not set'),
  includeMarkers: flag('Adds the marker and its ancestors to `tags`').default(false),
  includeOrigin: flag('Writes the call site as `log.origin`').default(false),
  stackTraceAsArray: flag('Writes a stack trace as an array of lines').default(false),
  exceptionPattern: text('A pattern for the stack trace, such as `%ex{4}`'),
  mdcSerializer: unsupported('it names a Java class'),
};
const elements = { pairs: many(keyValuePairKind, 'Additional fields. A value with `%` is a pattern') };

type Values = Partial<ValuesOf<typeof attributes>> & ValuesOf<unknown, typeof elements>;

const member = (key: string, value: string | undefined): string =>
  value === undefined ? '' : `,${quoteJson(key)}:${quoteJson(value)}`;

/** The members that an object message adds to the record. For any other message, the string for the `message` field. */
function readMessage(event: LogEvent): JsonObject | string {
  const message = event.richMessage;
  let node: JsonNode;
  if (message instanceof ObjectMessage) node = toJsonNode(message.value);
  else if (message instanceof MapMessage && !(message instanceof StructuredDataMessage))
    node = entriesNode(message.data);
  else return event.text;
  return typeof node === 'string' || (node instanceof Map && node.size > 0) ? node : writeJson(node);
}

/** Caches `readMessage` for each event. Several pieces of a record need it, and it runs the application's getters. */
const objectMessages = new WeakMap<LogEvent, JsonObject | string>();

function messageOf(event: LogEvent): JsonObject | string {
  if (event.richMessage === undefined) return event.text;
  if (!objectMessages.has(event)) objectMessages.set(event, readMessage(event));
  return objectMessages.get(event)!;
}

const NO_KEYS: readonly string[] = [];
const sameName = (key: string): string => key;

const messageGroup: EntryGroup = {
  keysOf(event) {
    const message = messageOf(event);
    return typeof message === 'string' ? NO_KEYS : [...message.keys()];
  },
  nameOf: sameName,
};

const errorGroup: EntryGroup = {
  keysOf: ({ thrown }) => (thrown ? errorProperties(thrown).map(([key]) => key) : NO_KEYS),
  nameOf: (key) => `error.${key}`,
};

function messageMembers(rename: Renamer): Formatter {
  return (event) => {
    const message = messageOf(event);
    if (typeof message === 'string') return `"message":${quoteJson(message)}`;
    const names = rename(event);
    const members = new Map(Array.from(message, ([key, value], at) => [names?.[at] ?? key, value]));
    const json = writeJson(members, event.richMessage instanceof MapMessage ? escapeJsonControls : escapeJson);
    // Elastic's layout writes these extra spaces, so we do too.
    return ` ${json.slice(1, -1)} `;
  };
}

/** Compiles the value of an additional field. The function returns undefined if the field is to be omitted. */
function additionalValue(value: string, context: PluginContext): (event: LogEvent) => string | undefined {
  if (value.includes('%')) {
    const format = compilePattern(value, context);
    return (event) => format(event) || undefined;
  }
  if (!value.includes('${')) return () => value;
  const resolve = eventText(value, context);
  return (event) => {
    const resolved = resolve(event);
    return resolved === value ? undefined : resolved;
  };
}

function additionalMembers(
  keys: readonly string[],
  resolvers: readonly ReturnType<typeof additionalValue>[],
  rename: Renamer,
): Formatter {
  return (event) => {
    const names = rename(event);
    return resolvers.reduce((text, resolve, at) => text + member(names?.[at] ?? keys[at]!, resolve(event)), '');
  };
}

function contextMembers(rename: Renamer, sorted: boolean): Formatter {
  function write(data: ContextData, names?: ReturnType<Renamer>): string {
    const keys = (sorted ? data.keys : inHashOrder(data.keys)).filter((key) => data.get(key) !== undefined);
    return keys.map((key) => `,${quoteJson(names?.[data.keys.indexOf(key)] ?? key)}:${jsonOf(data.get(key))}`).join('');
  }
  const cached = perSnapshot(write);
  return (event) => {
    const names = rename(event);
    return names ? write(event.contextData, names) : cached(event.contextData);
  };
}

const lineage = ({ name, parents }: Marker): string[] => [name, ...parents.flatMap(lineage)];

function tagsMember({ contextStack, marker }: LogEvent, includeMarkers = false): string {
  const tags = [...contextStack, ...(includeMarkers && marker ? lineage(marker) : [])];
  return tags.length > 0 ? `,"tags":${writeJson(tags)}` : '';
}

function originMember({ source }: LogEvent): string {
  if (!source) return '';
  const file = `{"name":${quoteJson(source.fileName)},"line":${source.lineNumber}}`;
  return `,"log":{"origin":{"file":${file},"function":${quoteJson(source.methodName)}}}`;
}

function errorMembers(
  { exceptionPattern, stackTraceAsArray }: Values,
  rename: Renamer,
  context: PluginContext,
): Formatter {
  const format = exceptionPattern && compilePattern(exceptionPattern, context, { attribute: 'exceptionPattern' });
  return (event) => {
    const { thrown } = event;
    if (!thrown) return '';
    const names = rename(event);
    const head =
      member('error.type', errorName(thrown)) +
      member('error.message', errorMessage(thrown) || undefined) +
      errorProperties(thrown)
        .map(([key, value], at) => `,${quoteJson(names?.[at] ?? `error.${key}`)}:${jsonOf(value)}`)
        .join('');
    const trace = format ? format(event) : renderStackTrace(thrown);
    if (!stackTraceAsArray) return head + member('error.stack_trace', trace);
    const items = replaceEach(trace.replace(/\r?\n$/, ''), /\r\n?|\n|[^\r\n]+/g, (piece) =>
      piece[0] === '\r' || piece[0] === '\n' ? `",${EOL}\t"` : escapeJson(piece),
    );
    return `${head},"error.stack_trace":[${EOL}\t"${items}"]`;
  };
}

/** The fields that are the same in every record. */
function constantFields(values: Values): [key: string, value: string][] {
  return Object.entries({
    'service.name': values.serviceName,
    'service.version': values.serviceVersion,
    'service.environment': values.serviceEnvironment,
    'service.node.name': values.serviceNodeName,
    'event.dataset': values.eventDataset ?? (values.serviceName || undefined),
    'process.thread.name': thread.name,
  }).filter((field): field is [string, string] => field[1] !== undefined);
}

function ownKeys(values: Values): OwnKeys {
  const always = [
    '@timestamp',
    'log.level',
    'ecs.version',
    'log.logger',
    ...constantFields(values).map(([key]) => key),
  ];
  const hasError = ({ thrown }: LogEvent): boolean => thrown !== undefined;
  return new Map<string, true | ((event: LogEvent) => boolean)>([
    ...always.map((key) => [key, true] as const),
    ['message', (event) => typeof messageOf(event) === 'string'],
    ['tags', (event) => tagsMember(event, values.includeMarkers) !== ''],
    ['log', (event) => values.includeOrigin === true && event.source !== undefined],
    ['error.type', hasError],
    ['error.message', hasError],
    ['error.stack_trace', hasError],
  ]);
}

/**
 * Makes the layout write as Elasticsearch's ECSJsonLayout does. That is built on version 1.2 of Elastic's library, which
 * sorts the context keys and writes two more spaces.
 */
interface ElasticsearchOptions {
  /** Further fields whose values are neither patterns nor lookups. */
  readonly nodeFields: readonly [key: string, value: string][];
}

export function createEcsLayout(values: Values, context: PluginContext, elasticsearch?: ElasticsearchOptions): Layout {
  context.readsContext();
  const time = compileDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", { zone: 'UTC' });
  const pairs = elasticsearch?.nodeFields ?? keyedPairs(values.pairs, context);
  const resolvers = pairs.map(([, value]) => (elasticsearch ? () => value : additionalValue(value, context)));
  const pairKeys = pairs.map(([key]) => key);
  const pairGroup = { keysOf: () => pairKeys, nameOf: sameName, merges: new Set(pairKeys).size < pairKeys.length };
  const contextGroup = { keysOf: (event: LogEvent) => event.contextData.keys, nameOf: sameName };
  // If two groups use the same key, the earlier group keeps it and the later one is renamed.
  const groups = [errorGroup, pairGroup, messageGroup, contextGroup];
  const own = ownKeys(values);
  const renamer = (group: EntryGroup): Renamer => createRenamer(group, own, groups.slice(0, groups.indexOf(group)));
  const perEvent = (render: Formatter): Piece => ({ reads: Reads.ANYTHING, render });
  const comma = elasticsearch ? ', ' : ',';
  const format = compileRecord([
    '{"@timestamp":"',
    { reads: Reads.TIME, render: (event) => time(event.timeMillis) },
    `"${comma}"log.level":`,
    { reads: Reads.LEVEL, render: (event) => quoteJson(event.level.name).padStart(7) },
    comma,
    perEvent(messageMembers(renamer(messageGroup))),
    ', "ecs.version": "1.2.0"',
    ...constantFields(values).map(([key, value]) => member(key, value)),
    { reads: Reads.LOGGER, render: (event) => member('log.logger', event.loggerName) },
    perEvent(additionalMembers(pairKeys, resolvers, renamer(pairGroup))),
    perEvent(contextMembers(renamer(contextGroup), elasticsearch !== undefined)),
    { reads: Reads.STACK | Reads.MARKER, render: (event) => tagsMember(event, values.includeMarkers) },
    ...(values.includeOrigin ? [perEvent(originMember)] : []),
    perEvent(errorMembers(values, renamer(errorGroup), context)),
    '}\n',
  ]);
  return { format, contentType: 'application/json', requiresLocation: false };
}

export const ecsLayout = definePlugin({
  kind: 'layout',
  name: 'EcsLayout',
  description: "Writes JSON in the Elastic Common Schema, as Elastic's log4j2-ecs-layout 1.7 does.",
  javaArtifact: 'co.elastic.logging:log4j2-ecs-layout',
  attributes,
  elements,
  create: (values, context) => createEcsLayout(values, context),
});

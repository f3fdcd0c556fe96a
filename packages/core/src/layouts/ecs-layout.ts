import type { ContextData } from '@decaflog/context/context-data';
import type { LogEvent } from '../events/log-event';
import { thread } from '../events/thread';
import type { Marker } from '../markers/marker';
import { MapMessage } from '../messages/map-message';
import { ObjectMessage } from '../messages/message';
import { StructuredDataMessage } from '../messages/structured-data-message';
import { flag, text, unsupported } from '../plugins/attributes';
import { definePlugin, type ValuesOf } from '../plugins/define-plugin';
import { many } from '../plugins/elements';
import { keyValuePairKind } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import { EOL } from '../text/line-end';
import { compileDateFormat } from '../time/date-format';
import { eventText, keyedPairs } from './event-fields';
import { inHashOrder } from './hash-order';
import { quoteJson } from './json/escape-json';
import { jsonOf, writeJson } from './json/write-json';
import { compilePattern } from './pattern/compile-pattern';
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
  stackTraceAsArray: flag('Writes a stack trace as an array, with a line for each item').default(false),
  exceptionPattern: text('A pattern for the stack trace, such as `%ex{4}`'),
  mdcSerializer: unsupported('it names a Java class'),
};
const elements = { pairs: many(keyValuePairKind, 'Further fields. A value with `%` is a pattern') };

type Values = ValuesOf<typeof attributes, typeof elements>;

const member = (key: string, value: string | undefined): string =>
  value === undefined ? '' : `,${quoteJson(key)}:${quoteJson(value)}`;

/** A message that is an object lends its members to the record. The odd spaces are Elastic's. */
function messageMembers(event: LogEvent): string {
  const message = event.richMessage;
  let json: string;
  if (message instanceof ObjectMessage) json = jsonOf(message.value);
  else if (message instanceof MapMessage && !(message instanceof StructuredDataMessage))
    json = message.getFormattedMessage(['JSON']);
  else return `"message":${quoteJson(event.text)}`;
  if (json.startsWith('{') && json !== '{}') return ` ${json.slice(1, -1)} `;
  return `"message":${json.startsWith('"') ? json : quoteJson(json)}`;
}

function additionalField(key: string, value: string, context: PluginContext): Piece {
  if (value.includes('%')) {
    const format = compilePattern(value, context);
    return { reads: Reads.ANYTHING, render: (event) => member(key, format(event) || undefined) };
  }
  if (!value.includes('${')) return member(key, value);
  const resolve = eventText(value, context);
  function render(event: LogEvent): string {
    const resolved = resolve(event);
    return resolved === value ? '' : member(key, resolved);
  }
  return { reads: Reads.ANYTHING, render };
}

function contextMembers(data: ContextData): string {
  const keys = inHashOrder(data.keys).filter((key) => data.get(key) !== undefined);
  return keys.map((key) => `,${quoteJson(key)}:${jsonOf(data.get(key))}`).join('');
}

const lineage = ({ name, parents }: Marker): string[] => [name, ...parents.flatMap(lineage)];

function tagsMember({ contextStack, marker }: LogEvent, includeMarkers: boolean): string {
  const tags = [...contextStack, ...(includeMarkers && marker ? lineage(marker) : [])];
  return tags.length > 0 ? `,"tags":${writeJson(tags)}` : '';
}

function originMember({ source }: LogEvent): string {
  if (!source) return '';
  const file = `{"name":${quoteJson(source.fileName)},"line":${source.lineNumber}}`;
  return `,"log":{"origin":{"file":${file},"function":${quoteJson(source.methodName)}}}`;
}

function errorMembers({ exceptionPattern, stackTraceAsArray }: Values, context: PluginContext): Piece {
  const format = exceptionPattern && compilePattern(exceptionPattern, context, { attribute: 'exceptionPattern' });
  function render(event: LogEvent): string {
    const { thrown } = event;
    if (!thrown) return '';
    const head = member('error.type', errorName(thrown)) + member('error.message', errorMessage(thrown) || undefined);
    const trace = format ? format(event) : renderStackTrace(thrown);
    if (!stackTraceAsArray) return head + member('error.stack_trace', trace);
    const lines = trace.replace(/\r?\n$/, '').split(/\r\n?|\n/);
    return `${head},"error.stack_trace":[${lines.map((line) => `${EOL}\t${quoteJson(line)}`).join(',')}]`;
  }
  return { reads: Reads.THROWN, render };
}

export const ecsLayout = definePlugin({
  kind: 'layout',
  name: 'EcsLayout',
  description: "Writes JSON in the Elastic Common Schema, as Elastic's log4j2-ecs-layout 1.7 does.",
  attributes,
  elements,
  create(values, context) {
    context.readsContext();
    const time = compileDateFormat("yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", { zone: 'UTC' });
    const format = compileRecord([
      '{"@timestamp":"',
      { reads: Reads.TIME, render: (event) => time(event.timeMillis) },
      '","log.level":',
      { reads: Reads.LEVEL, render: (event) => quoteJson(event.level.name).padStart(7) },
      ',',
      { reads: Reads.ANYTHING, render: messageMembers },
      ', "ecs.version": "1.2.0"',
      member('service.name', values.serviceName),
      member('service.version', values.serviceVersion),
      member('service.environment', values.serviceEnvironment),
      member('service.node.name', values.serviceNodeName),
      member('event.dataset', values.eventDataset ?? (values.serviceName || undefined)),
      member('process.thread.name', thread.name),
      { reads: Reads.LOGGER, render: (event) => member('log.logger', event.loggerName) },
      ...keyedPairs(values.pairs, context).map(([key, value]) => additionalField(key, value, context)),
      { reads: Reads.CONTEXT, render: (event) => contextMembers(event.contextData) },
      { reads: Reads.STACK | Reads.MARKER, render: (event) => tagsMember(event, values.includeMarkers) },
      ...(values.includeOrigin ? [{ reads: Reads.ANYTHING, render: originMember }] : []),
      errorMembers(values, context),
      '}\n',
    ]);
    return { format, contentType: 'application/json' };
  },
});

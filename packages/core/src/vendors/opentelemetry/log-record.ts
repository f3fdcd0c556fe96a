// Turns an event into an OpenTelemetry log record, with the same fields and attribute names as the Java appender.
import type { ContextData } from '@decaflog/context';
import { givenProperty } from '../../environment/system-properties';
import type { CallSite } from '../../events/call-site';
import { entryText } from '../../events/context-text';
import type { LogEvent } from '../../events/log-event';
import { thread } from '../../events/thread';
import { splitKeys } from '../../layouts/key-filter';
import { errorMessage, errorName, renderStackTrace } from '../../layouts/stack-trace';
import { MapMessage } from '../../messages/map-message';
import type { LogRecord } from '../../platform/opentelemetry-internals';
import { flag, text } from '../../plugins/attributes';
import type { ValuesOf } from '../../plugins/define-plugin';
import { warnOnce } from '../../status/report-once';
import { toText } from '../../values/to-text';
import { selectByNames, selectByPatterns, type KeySelector } from './key-selector';

type Attributes = LogRecord['attributes'];

const EVENT_NAME = 'otel.event.name';
/** By the name of the standard level. OFF has no severity, which OpenTelemetry writes as 0. */
const SEVERITIES: Record<string, number> = { ALL: 1, TRACE: 1, DEBUG: 5, INFO: 9, WARN: 13, ERROR: 17, FATAL: 21 };

export const captureAttributes = {
  contextDataAttributesIncluded: text('Patterns of the context keys to send, separated by commas, with `*` and `?`'),
  contextDataAttributesExcluded: text('Patterns of the context keys not to send. Given alone, all others are sent'),
  captureContextDataAttributes: text('The context keys to send, or `*` for all, if there are no patterns for them'),
  mapMessageAttributesIncluded: text("Patterns of a MapMessage's keys to send, as `log4j.map_message.KEY`"),
  mapMessageAttributesExcluded: text("Patterns of a MapMessage's keys not to send. Given alone, all others are sent"),
  captureMapMessageAttributes: flag("Sends all of a MapMessage's keys, if there are no patterns").default(false),
  captureMarkerAttribute: flag("Sends the marker's name as `log4j.marker`").default(false),
  captureTemplate: flag('Sends the format of a message with parameters as `log.body.template`').default(false),
  captureArguments: flag("Sends the message's parameters as `log.body.parameters`").default(false),
  captureCodeAttributes: flag('Sends the call site as `code.*`').default(false),
  captureExperimentalAttributes: flag('Sends `thread.name` and `thread.id`').default(false),
};

type Capture = ValuesOf<typeof captureAttributes>;

export function compileLogRecord(capture: Capture): (event: LogEvent, context: LogRecord['context']) => LogRecord {
  const selectsContextKey =
    selectByPatterns(capture.contextDataAttributesIncluded, capture.contextDataAttributesExcluded) ??
    selectByNames(capture.captureContextDataAttributes);
  const selectsMapKey =
    selectByPatterns(capture.mapMessageAttributesIncluded, capture.mapMessageAttributesExcluded) ??
    (capture.captureMapMessageAttributes ? () => true : undefined);
  const codeAttributes = capture.captureCodeAttributes ? compileCodeAttributes() : undefined;

  /** Returns the body, which is the map's own text or else its entry `message`. */
  function addMap(attributes: Attributes, map: MapMessage): string | undefined {
    const format = map.getFormat();
    const body = format || map.get('message') || undefined;
    if (selectsMapKey)
      addEntries(
        attributes,
        map.data,
        (key) => (!!format || key !== 'message') && selectsMapKey(key),
        'log4j.map_message.',
      );
    else if (body === undefined && map.data.keys.some((key) => key !== EVENT_NAME))
      warnOnce(
        '<OpenTelemetry> sends an object that is logged alone as an empty record; set mapMessageAttributesIncluded',
      );
    return body;
  }

  return (event, context) => {
    const { level, marker, thrown, timeMillis, contextData, fields, richMessage } = event;
    const attributes: Attributes = {};
    // Java has no fields. They belong to the message, so they are sent unless the file says which keys to send.
    if (selectsContextKey) addEntries(attributes, contextData, selectsContextKey);
    else if (fields) addEntries(attributes, contextData, (key) => fields.keys.includes(key));

    const map = richMessage instanceof MapMessage ? richMessage : undefined;
    const body = map ? addMap(attributes, map) : event.text;
    if (capture.captureTemplate || capture.captureArguments) addParameters(attributes, event, capture);
    if (capture.captureMarkerAttribute && marker) attributes['log4j.marker'] = marker.name;
    if (thrown) addError(attributes, thrown);
    if (capture.captureExperimentalAttributes)
      Object.assign(attributes, { 'thread.name': thread.name, 'thread.id': thread.id });
    if (codeAttributes && event.source) Object.assign(attributes, codeAttributes(event.source));
    return {
      timestamp: [Math.floor(timeMillis / 1000), (timeMillis % 1000) * 1e6],
      severityNumber: SEVERITIES[level.getStandardLevel().name] ?? 0,
      severityText: level.name,
      body,
      eventName: map?.get(EVENT_NAME) ?? entryText(contextData, EVENT_NAME),
      attributes,
      context,
    };
  };
}

function addEntries(attributes: Attributes, { keys, values }: ContextData, selects: KeySelector, prefix = ''): void {
  for (const [index, key] of keys.entries()) {
    const value = values[index];
    if (value !== null && value !== undefined && key !== EVENT_NAME && selects(key))
      attributes[prefix + key] = toText(value);
  }
}

function addParameters(attributes: Attributes, { message }: LogEvent, capture: Capture): void {
  const parameters = message.getParameters();
  if (!parameters?.length) return;
  if (capture.captureTemplate) attributes['log.body.template'] = message.getFormat();
  if (capture.captureArguments) attributes['log.body.parameters'] = parameters.map((value) => toText(value));
}

/** The SDK could derive these from the error, but it would leave out the causes and use the error's code as its type. */
function addError(attributes: Attributes, error: Error): void {
  const message = errorMessage(error);
  attributes['exception.type'] = errorName(error);
  if (message) attributes['exception.message'] = message;
  attributes['exception.stacktrace'] = renderStackTrace(error);
}

/** As in Java, the older attribute names are the default. `code` opts in to the stable ones, and `code/dup` to both. */
function compileCodeAttributes(): (site: CallSite) => Attributes {
  const optIns = splitKeys(givenProperty('otel.semconv-stability.opt-in') ?? '');
  const both = optIns.includes('code/dup');
  const stable = both || optIns.includes('code');
  return ({ className, methodName, fileName, lineNumber }) => ({
    ...(stable && {
      'code.file.path': fileName,
      'code.function.name': `${className}.${methodName}`,
      ...(lineNumber > 0 && { 'code.line.number': lineNumber }),
    }),
    ...((both || !stable) && {
      'code.filepath': fileName,
      'code.namespace': className,
      'code.function': methodName,
      ...(lineNumber > 0 && { 'code.lineno': lineNumber }),
    }),
  });
}

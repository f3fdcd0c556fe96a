import { entryText } from '../../../events/context-text';
import type { LogEvent } from '../../../events/log-event';
import type { Layout } from '../../../layouts/layout';
import { errorMessage, errorName, framesOf } from '../../../layouts/stack-trace';
import { Level } from '../../../levels/level';
import { quoteJson } from '../../../text/escape-json';
import { asJsonLine } from '../http/framings/record-text';

export interface SplunkEventSettings {
  readonly host: string | undefined;
  readonly index: string | undefined;
  readonly source: string | undefined;
  readonly sourcetype: string | undefined;
  readonly messageFormat: string | undefined;
  readonly includeLoggerName: boolean;
  readonly includeThreadName: boolean;
  readonly includeMDC: boolean;
  readonly includeException: boolean;
  readonly includeMarker: boolean;
  /** If true, `event` is just the message instead of an object. */
  readonly plainText: boolean;
}

/** Writes an event as the JSON object that Splunk's HTTP Event Collector takes, with `inner`'s output as its message. */
export function splunkEventLayout(inner: Layout, settings: SplunkEventSettings): Layout {
  const { host, index, source, sourcetype, messageFormat } = settings;
  const metadata = {
    host: optional(host),
    index: optional(index),
    source: optional(source),
    sourcetype: optional(sourcetype),
    fields: messageFormat ? object({ messageFormat: quoteJson(messageFormat) }) : undefined,
  };
  return {
    requiresLocation: inner.requiresLocation,
    format(event) {
      const message = inner.format(event);
      return object({
        time: `"${(event.timeMillis / 1000).toFixed(3)}"`,
        ...metadata,
        event: settings.plainText ? quoteJson(message) : eventObject(event, message, settings),
      });
    },
  };
}

function eventObject(event: LogEvent, message: string, settings: SplunkEventSettings): string {
  return object({
    severity: quoteJson(event.level.name),
    exception: settings.includeException ? optional(exceptionDetail(event)) : undefined,
    marker: settings.includeMarker ? optional(event.marker?.toString()) : undefined,
    logger: settings.includeLoggerName ? optional(event.loggerName) : undefined,
    thread: settings.includeThreadName ? optional(event.threadName) : undefined,
    message: asJsonLine(message) ?? quoteJson(message),
    properties: settings.includeMDC ? properties(event) : undefined,
  });
}

/** As in Java, this is JSON inside a string, and only ERROR and FATAL events have it. */
function exceptionDetail({ level, thrown }: LogEvent): string | undefined {
  if (!thrown || (level !== Level.ERROR && level !== Level.FATAL)) return undefined;
  const [frame] = framesOf(thrown);
  return object({
    detailMessage: optional(errorMessage(thrown)),
    exceptionClass: quoteJson(`class ${errorName(thrown)}`),
    fileName: optional(frame?.fileName),
    methodName: optional(frame?.methodName),
    lineNumber: optional(frame?.lineNumber.toString()),
  });
}

function properties({ contextData }: LogEvent): string | undefined {
  const members = contextData.keys.flatMap((key) => {
    const value = entryText(contextData, key);
    return value === undefined ? [] : `${quoteJson(key)}:${quoteJson(value)}`;
  });
  return members.length > 0 ? `{${members.join(',')}}` : undefined;
}

const optional = (text: string | undefined): string | undefined => (text ? quoteJson(text) : undefined);

/** The values are already JSON. Those that are undefined are left out. */
function object(members: Readonly<Record<string, string | undefined>>): string {
  let json = '';
  for (const key in members) if (members[key] !== undefined) json += `,"${key}":${members[key]}`;
  return `{${json.slice(1)}}`;
}

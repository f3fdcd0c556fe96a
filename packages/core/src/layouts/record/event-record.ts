import type { ContextData } from '@decaflog/context';
import type { LogEvent } from '../../events/log-event';
import { thread } from '../../events/thread';
import type { Marker } from '../../markers/marker';
import { ObjectMessage } from '../../messages/message';
import type { PluginContext } from '../../plugins/plugin-context';
import { LOGGER_CLASS } from '../event-fields';
import { objectOf, type JsonNode, type JsonObject } from '../../text/json-node';
import { toJsonNode } from '../../messages/to-json-node';
import { entriesNode } from '../../messages/write-json';
import type { RecordValues } from './record-attributes';
import { frameFields, thrownRecord } from './thrown-record';

interface Options extends RecordValues {
  readonly propertiesAsList?: boolean;
  readonly objectMessageAsJsonObject?: boolean;
}

/**
 * Returns a function that collects the fields that JsonLayout, XmlLayout and YamlLayout write, under their JSON names.
 */
export function eventRecorder(options: Options, context: PluginContext): (event: LogEvent) => JsonObject {
  // The context stack is written even without `properties`.
  context.readsContext();
  const { includeTimeMillis, objectMessageAsJsonObject, properties, propertiesAsList, locationInfo } = options;
  const entries = propertiesAsList ? entryList : entriesNode;
  return (event) => {
    const { timeMillis, richMessage, marker, thrown, contextStack } = event;
    const source = locationInfo ? event.source : undefined;
    const asObject = objectMessageAsJsonObject && richMessage instanceof ObjectMessage;
    return objectOf({
      timeMillis: includeTimeMillis ? timeMillis : undefined,
      instant: includeTimeMillis ? undefined : instantRecord(timeMillis),
      thread: thread.name,
      level: event.level.name,
      loggerName: event.loggerName || undefined,
      marker: marker && markerRecord(marker),
      message: asObject ? toJsonNode(richMessage.value) : event.text,
      thrown: thrown && thrownRecord(thrown, options),
      contextMap: properties ? entries(event.contextData) : undefined,
      contextStack: contextStack.length > 0 ? [...contextStack] : undefined,
      endOfBatch: event.batched,
      loggerFqcn: LOGGER_CLASS,
      source: source && objectOf({ classLoaderName: 'app', ...frameFields(source) }),
      threadId: thread.id,
      threadPriority: thread.priority,
    });
  };
}

function instantRecord(millis: number): JsonObject {
  const epochSecond = Math.floor(millis / 1000);
  return objectOf({ epochSecond, nanoOfSecond: (millis - epochSecond * 1000) * 1e6 });
}

function markerRecord({ name, parents }: Marker): JsonObject {
  return objectOf({ name, parents: parents.length > 0 ? parents.map(markerRecord) : undefined });
}

function entryList(data: ContextData): JsonNode[] {
  return Array.from(entriesNode(data), ([key, value]) =>
    objectOf({ key: key || undefined, value: value === '' || value === null ? undefined : value }),
  );
}

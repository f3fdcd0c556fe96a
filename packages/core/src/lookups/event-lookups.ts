import { storage } from '@decaflog/context';
import { contextText } from '../events/context-text';
import type { LogEvent } from '../events/log-event';
import { thread } from '../events/thread';
import { errorName } from '../layouts/stack-trace';
import { MapMessage } from '../messages/map-message';
import { StructuredDataMessage } from '../messages/structured-data-message';
import { toText } from '../values/to-text';
import { definePlugin } from '../plugins/define-plugin';

/**
 * Some applications put a file name into the context before they first log, and Log4j reads it while loading. But
 * loading may happen during a request, whose values must not become part of the configuration.
 */
function contextAtLoad(key: string): string | undefined {
  const scope = storage.getStore();
  const value = scope && !scope.shared ? scope.data.get(key) : undefined;
  const text = value === undefined || value === null ? undefined : toText(value);
  return text?.includes('$') ? undefined : text;
}

export const contextLookup = definePlugin({
  kind: 'lookup',
  name: 'ctx',
  description: "An entry of the event's context data.",
  create(_, context) {
    context.readsContext();
    return { lookup: (key, event) => (event ? contextText(event, key) : contextAtLoad(key)) };
  },
});

const EVENT_FIELDS = new Map<string, (event: LogEvent) => string | undefined>([
  ['Exception', ({ thrown }) => thrown && errorName(thrown).replace(/.*\./s, '')],
  ['Level', (event) => event.level.name],
  ['Logger', (event) => event.loggerName],
  ['Marker', (event) => event.marker?.name],
  ['Message', (event) => event.text],
  ['ThreadId', () => String(thread.id)],
  ['ThreadName', (event) => event.threadName],
  ['Timestamp', (event) => String(event.timeMillis)],
]);

export const eventLookup = definePlugin({
  kind: 'lookup',
  name: 'event',
  description: "The event's Exception, Level, Logger, Marker, Message, ThreadId, ThreadName or Timestamp.",
  create: () => ({ lookup: (key, event) => event && EVENT_FIELDS.get(key)?.(event) }),
});

export const mapLookup = definePlugin({
  kind: 'lookup',
  name: 'map',
  description: "An entry of the event's map message.",
  create: () => ({
    lookup(key, event) {
      const message = event?.richMessage;
      return message instanceof MapMessage ? (message.get(key) ?? undefined) : undefined;
    },
  }),
});

export const structuredDataLookup = definePlugin({
  kind: 'lookup',
  name: 'sd',
  description: "The `id`, the `type` or an entry of the event's structured data message.",
  create: () => ({
    lookup(key, event) {
      const message = event?.richMessage;
      if (!(message instanceof StructuredDataMessage)) return undefined;
      const word = key.toLowerCase();
      return word === 'id' ? message.id.name : word === 'type' ? message.type : (message.get(key) ?? undefined);
    },
  }),
});

export const markerLookup = definePlugin({
  kind: 'lookup',
  name: 'marker',
  description: "The name of the event's marker, whatever the key.",
  create: () => ({ lookup: (_, event) => event?.marker?.name }),
});

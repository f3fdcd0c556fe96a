import type { LogEvent } from '../events/log-event';
import type { MapMessage } from '../messages/map-message';
import { StructuredDataMessage } from '../messages/structured-data-message';
import { definePlugin } from '../plugins/define-plugin';
import { entriesFilter, mapMessageOf, pairSettings } from './entries-filter';

export const structuredDataFilter = definePlugin({
  kind: 'filter',
  name: 'StructuredDataFilter',
  description:
    'A MapFilter that also supports the keys `id`, `id.name`, `type` and `message` of a StructuredDataMessage.',
  ...pairSettings,
  traits: { decidesBy: 'match-or-neutral' },
  create: entriesFilter('StructuredDataMessage', messageOf, read),
});

/** In Log4j this filter also evaluates a plain MapMessage, except when it is context-wide. */
function messageOf(event: LogEvent): MapMessage | undefined {
  const message = mapMessageOf(event);
  return event.stage === 'routed' || message instanceof StructuredDataMessage ? message : undefined;
}

function read(message: MapMessage, key: string): string | null {
  if (!(message instanceof StructuredDataMessage)) return message.get(key);
  switch (key.toLowerCase()) {
    case 'id':
      return message.id.toString();
    case 'id.name':
      return message.id.name;
    case 'type':
      return message.type;
    case 'message':
      return message.getFormattedMessage();
    default:
      return message.get(key);
  }
}

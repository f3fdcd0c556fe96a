import type { LogEvent } from '../events/log-event';
import type { MapMessage } from '../messages/map-message';
import { StructuredDataMessage } from '../messages/structured-data-message';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';
import { mapMessageOf } from './map-filter';
import { operator, wantedPairs, WantedValues } from './wanted-values';

export const structuredDataFilter = definePlugin({
  kind: 'filter',
  name: 'StructuredDataFilter',
  description: 'A MapFilter that also knows the keys `id`, `id.name`, `type` and `message` of a StructuredDataMessage.',
  attributes: { operator: operator.default('and'), ...matchResults },
  elements: { pairs: wantedPairs },
  create({ pairs, operator, onMatch, onMismatch }, context) {
    const wanted = WantedValues.fromPairs(pairs, operator, context);
    return {
      filter(event) {
        const message = messageOf(event);
        if (message === undefined) return 'NEUTRAL';
        return wanted.matches(message, read) ? onMatch : onMismatch;
      },
      reason(event) {
        const message = messageOf(event);
        return message ? wanted.reason(message, read) : 'the message is not a StructuredDataMessage';
      },
    };
  },
});

/** In Log4j a plain MapMessage is judged too, except by a context-wide filter. */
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

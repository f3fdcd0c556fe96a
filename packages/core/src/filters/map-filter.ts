import type { LogEvent } from '../events/log-event';
import { MapMessage } from '../messages/map-message';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';
import { operator, wantedPairs, WantedValues } from './wanted-values';

const read = (message: MapMessage, key: string): string | null => message.get(key);

export function mapMessageOf(event: LogEvent): MapMessage | undefined {
  const message = event.stage === 'probe' ? undefined : event.richMessage;
  return message instanceof MapMessage ? message : undefined;
}

export const mapFilter = definePlugin({
  kind: 'filter',
  name: 'MapFilter',
  description: 'Matches on the entries of a MapMessage. For any other message it is NEUTRAL.',
  attributes: { operator: operator.default('and'), ...matchResults },
  elements: { pairs: wantedPairs },
  create({ pairs, operator, onMatch, onMismatch }, context) {
    const wanted = WantedValues.fromPairs(pairs, operator, context);
    return {
      filter(event) {
        const message = mapMessageOf(event);
        if (message === undefined) return 'NEUTRAL';
        return wanted.matches(message, read) ? onMatch : onMismatch;
      },
      reason(event) {
        const message = mapMessageOf(event);
        return message ? wanted.reason(message, read) : 'the message is not a MapMessage';
      },
    };
  },
});

import type { LogEvent } from '../events/log-event';
import { MapMessage } from '../messages/map-message';
import type { ValuesOf } from '../plugins/define-plugin';
import type { PluginContext } from '../plugins/plugin-context';
import { matchResults, type Filter } from './filter';
import { operator, wantedPairs, WantedValues, type ValueReader } from './wanted-values';

const attributes = { operator: operator.default('and'), ...matchResults };
const elements = { pairs: wantedPairs };

/** The attributes and elements shared by the filters that match KeyValuePairs. */
export const pairSettings = { attributes, elements };

export function mapMessageOf(event: LogEvent): MapMessage | undefined {
  const message = event.stage === 'probe' ? undefined : event.richMessage;
  return message instanceof MapMessage ? message : undefined;
}

/**
 * Returns the `create` function for a filter on a message's entries. The filter is NEUTRAL if `messageOf` finds no
 * message of that `type`.
 */
export function entriesFilter(type: string, messageOf: typeof mapMessageOf, read: ValueReader<MapMessage>) {
  return (settings: ValuesOf<typeof attributes, typeof elements>, context: PluginContext): Filter => {
    const { pairs, operator, onMatch, onMismatch } = settings;
    const wanted = WantedValues.fromPairs(pairs, operator, context);
    return {
      filter(event) {
        const message = messageOf(event);
        if (message === undefined) return 'NEUTRAL';
        return wanted.matches(message, read) ? onMatch : onMismatch;
      },
      reason(event) {
        const message = messageOf(event);
        return message ? wanted.reason(message, read) : `the message is not a ${type}`;
      },
    };
  };
}

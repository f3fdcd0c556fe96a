import type { LogEvent } from '../events/log-event';
import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';
import { NO_MESSAGE, quote } from './reasons';

export const stringMatchFilter = definePlugin({
  kind: 'filter',
  name: 'StringMatchFilter',
  description: 'Matches events whose formatted message contains a given string.',
  attributes: { text: text('The string to find. The search is case-sensitive').required(), ...matchResults },
  traits: { decidesBy: 'match' },
  create({ text, onMatch, onMismatch }) {
    const matches = (event: LogEvent): boolean => event.stage !== 'probe' && event.text.includes(text);
    return {
      filter: (event) => (matches(event) ? onMatch : onMismatch),
      reason: (event) =>
        event.stage === 'probe' ? NO_MESSAGE : `the message ${matches(event) ? 'contains' : 'lacks'} ${quote(text)}`,
    };
  },
});

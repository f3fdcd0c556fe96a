import { contextText } from '../events/context-text';
import { definePlugin } from '../plugins/define-plugin';
import { pairSettings } from './entries-filter';
import { WantedValues } from './wanted-values';

export const threadContextMapFilter = definePlugin({
  kind: 'filter',
  name: 'ThreadContextMapFilter',
  aliases: ['ContextMapFilter'],
  description: 'Matches on context entries.',
  ...pairSettings,
  traits: { decidesBy: 'match' },
  create({ pairs, operator, onMatch, onMismatch }, context) {
    const wanted = WantedValues.fromPairs(pairs, operator, context);
    context.readsContext();
    return {
      filter: (event) => (wanted.matches(event, contextText) ? onMatch : onMismatch),
      reason: (event) => `in the context, ${wanted.reason(event, contextText)}`,
    };
  },
});

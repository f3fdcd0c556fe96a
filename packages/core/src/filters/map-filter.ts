import { definePlugin } from '../plugins/define-plugin';
import { entriesFilter, mapMessageOf, pairSettings } from './entries-filter';

export const mapFilter = definePlugin({
  kind: 'filter',
  name: 'MapFilter',
  description: 'Matches on the entries of a MapMessage. For any other message it is NEUTRAL.',
  ...pairSettings,
  traits: { decidesBy: 'match-or-neutral' },
  create: entriesFilter('MapMessage', mapMessageOf, (message, key) => message.get(key)),
});

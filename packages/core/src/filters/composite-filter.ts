import { definePlugin } from '../plugins/define-plugin';
import { many } from '../plugins/elements';
import { chainFilters } from './filter';

export const compositeFilter = definePlugin({
  kind: 'filter',
  name: 'Filters',
  description: 'Applies its filters in order, until one accepts or denies the event.',
  elements: { filters: many('filter', 'The filters, in the order in which they are applied') },
  traits: { decidesBy: 'children' },
  create: ({ filters }) => chainFilters(filters),
});

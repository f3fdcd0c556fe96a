import { definePlugin } from '../plugins/define-plugin';
import { many } from '../plugins/elements';
import { chainFilters } from './filter';

export const compositeFilter = definePlugin({
  kind: 'filter',
  name: 'Filters',
  description: 'Asks its filters in turn, until one accepts or denies.',
  elements: { filters: many('filter', 'The filters, in the order in which they are asked') },
  traits: { decidesBy: 'children' },
  create: ({ filters }) => chainFilters(filters),
});

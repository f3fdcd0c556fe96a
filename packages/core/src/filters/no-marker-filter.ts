import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';

export const noMarkerFilter = definePlugin({
  kind: 'filter',
  name: 'NoMarkerFilter',
  description: 'Matches events that have no marker.',
  attributes: matchResults,
  traits: { decidesBy: 'match' },
  create: ({ onMatch, onMismatch }) => ({
    filter: ({ marker }) => (marker === undefined ? onMatch : onMismatch),
    reason: ({ marker }) => `the event has ${marker ? `the marker ${marker.name}` : 'no marker'}`,
  }),
});

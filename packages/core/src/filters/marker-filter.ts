import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';

export const markerFilter = definePlugin({
  kind: 'filter',
  name: 'MarkerFilter',
  description: 'Matches events that have a marker, or one that descends from it.',
  attributes: { marker: text("The marker's name").required(), ...matchResults },
  create: ({ marker: name, onMatch, onMismatch }) => ({
    filter: ({ marker }) => (marker !== undefined && marker.isInstanceOf(name) ? onMatch : onMismatch),
    reason({ marker }) {
      if (!marker) return `the event has no marker, and ${name} is wanted`;
      if (marker.name === name) return `the marker is ${name}`;
      return `the marker ${marker.name} ${marker.isInstanceOf(name) ? 'descends' : 'does not descend'} from ${name}`;
    },
  }),
});

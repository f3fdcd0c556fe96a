import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';
import { matchResults } from './filter';

export const markerFilter = definePlugin({
  kind: 'filter',
  name: 'MarkerFilter',
  description: 'Matches events that have the given marker or one of its descendants.',
  // Not `required`, which would reject an empty name. In Log4j an empty name matches no event, whereas dropping the
  // filter would let all events pass.
  attributes: { marker: text("The marker's name (required)"), ...matchResults },
  traits: { decidesBy: 'match' },
  create({ marker: name, onMatch, onMismatch }, context) {
    if (name === undefined) throw new Error('it needs the attribute "marker"');
    if (name === '') context.warn('marker is empty, so no event matches', 'marker');
    return {
      filter: ({ marker }) => (marker !== undefined && marker.isInstanceOf(name) ? onMatch : onMismatch),
      reason({ marker }) {
        if (!marker) return `the event has no marker, and ${name} is wanted`;
        if (marker.name === name) return `the marker is ${name}`;
        return `the marker ${marker.name} ${marker.isInstanceOf(name) ? 'descends' : 'does not descend'} from ${name}`;
      },
    };
  },
});

import { definePlugin } from '../../plugins/define-plugin';
import { compileChoices, patternSelectorKind, selectorAttributes, selectorElements } from './pattern-selector';

export const markerPatternSelector = definePlugin({
  kind: patternSelectorKind,
  name: 'MarkerPatternSelector',
  description: "Chooses the pattern whose key is the event's marker or one of its parents.",
  attributes: selectorAttributes,
  elements: selectorElements,
  create(values, context) {
    const { choices, fallback, requiresLocation } = compileChoices(values, context);
    return {
      requiresLocation,
      format(event) {
        const { marker } = event;
        const choice = marker && choices.find(([key]) => marker.isInstanceOf(key));
        return (choice?.[1] ?? fallback)(event);
      },
    };
  },
});

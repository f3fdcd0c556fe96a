import type { Level } from '../../levels/level';
import { definePlugin } from '../../plugins/define-plugin';
import type { Formatter } from './converter';
import { compileChoices, patternSelectorKind, selectorAttributes, selectorElements } from './pattern-selector';

export const levelPatternSelector = definePlugin({
  kind: patternSelectorKind,
  name: 'LevelPatternSelector',
  description: "Chooses the pattern whose key is the event's level.",
  attributes: selectorAttributes,
  elements: selectorElements,
  create(values, context) {
    const { choices, fallback, requiresLocation } = compileChoices(values, context);
    const chosen = new Map<Level, Formatter>();
    const choose = (level: Level): Formatter => {
      const format = choices.find(([key]) => key.toUpperCase() === level.name.toUpperCase())?.[1] ?? fallback;
      chosen.set(level, format);
      return format;
    };
    return { requiresLocation, format: (event) => (chosen.get(event.level) ?? choose(event.level))(event) };
  },
});

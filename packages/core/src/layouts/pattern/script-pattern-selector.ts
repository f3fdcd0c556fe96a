import { toText } from '../../values/to-text';
import { definePlugin } from '../../plugins/define-plugin';
import { one } from '../../plugins/elements';
import { scriptKind } from '../../scripts/script';
import { compileChoices, patternSelectorKind, selectorAttributes, selectorElements } from './pattern-selector';

export const scriptPatternSelector = definePlugin({
  kind: patternSelectorKind,
  name: 'ScriptPatternSelector',
  description: 'Chooses the pattern whose key a script returns.',
  attributes: selectorAttributes,
  elements: { ...selectorElements, script: one(scriptKind, 'Gets `logEvent` and returns a key') },
  create({ script, ...values }, context) {
    const { choices, fallback, requiresLocation } = compileChoices(values, context);
    const byKey = new Map(choices);
    context.readsContext();
    return {
      requiresLocation,
      format(event) {
        const key = script.run({ logEvent: event });
        return ((key !== undefined && key !== null && byKey.get(toText(key))) || fallback)(event);
      },
    };
  },
});

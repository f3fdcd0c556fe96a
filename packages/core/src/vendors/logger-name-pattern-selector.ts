import { splitOption } from '../layouts/pattern/built-in-converter';
import { compilePattern } from '../layouts/pattern/compile-pattern';
import { patternSelectorKind, patternSettings, selectorElements } from '../layouts/pattern/pattern-selector';
import { text } from '../plugins/attributes';
import { definePlugin } from '../plugins/define-plugin';

/** A name that ends in a dot covers every logger below it. Any other name must match exactly. */
const covers = (name: string, loggerName: string): boolean =>
  name.endsWith('.') ? loggerName.startsWith(name) : loggerName === name;

export const loggerNamePatternSelector = definePlugin({
  kind: patternSelectorKind,
  name: 'LoggerNamePatternSelector',
  description: "Chooses the first pattern whose key, a comma-separated list, has the logger's name or `package.`.",
  javaArtifact: 'net.minecrell:terminalconsoleappender',
  attributes: { defaultPattern: text('The pattern for events that match no key').required(), ...patternSettings },
  elements: selectorElements,
  create({ matches, defaultPattern, ...settings }, context) {
    const fallback = compilePattern(defaultPattern, context, { ...settings, attribute: 'defaultPattern' });
    const choices = matches.flatMap((match) => {
      const format = compilePattern(match.pattern, match.context, settings);
      const names = splitOption(match.key, ',');
      // Java does not trim the names, so such a name matches no logger there either.
      for (const name of names.filter((each) => each !== each.trim()))
        match.context.warn(`the space in "${name}" counts as part of the logger name; remove it`, 'key');
      return names.map((name) => ({ name, format }));
    });
    return {
      // The Java selector does not declare that it needs the call site, whatever its patterns print.
      requiresLocation: false,
      format: (event) => (choices.find(({ name }) => covers(name, event.loggerName))?.format ?? fallback)(event),
    };
  },
});

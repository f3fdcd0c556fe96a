import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';
import { compileJavaRegex, javaReplacer } from '../../regex/java-regex';

export const replaceKind = defineKind<{ apply(text: string): string }>('replace');

export const replace = definePlugin({
  kind: replaceKind,
  name: 'Replace',
  description: 'Replaces text in the whole output of a PatternLayout, including stack traces.',
  traits: { regex: 'search' },
  attributes: {
    regex: text("A regular expression in Java's dialect").required(),
    replacement: text('The replacement for each match, which may be empty. `$1` is the first group'),
  },
  create({ regex, replacement }) {
    if (replacement === undefined) throw new Error('it needs the attribute "replacement"');
    return { apply: javaReplacer(compileJavaRegex(regex, { global: true }), replacement) };
  },
});

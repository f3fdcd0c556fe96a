import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';
import { compileJavaRegex, javaReplacer } from '../../regex/java-regex';

export const replaceKind = defineKind<{ apply(text: string): string }>('replace');

export const replace = definePlugin({
  kind: replaceKind,
  name: 'Replace',
  description: 'Replaces text in all that a PatternLayout writes, stack traces included.',
  traits: { regex: 'search' },
  attributes: {
    regex: text("A regular expression in Java's dialect").required(),
    replacement: text('What takes the place of each match; `$1` is the first group. It may be empty'),
  },
  create({ regex, replacement }) {
    if (replacement === undefined) throw new Error('it needs the attribute "replacement"');
    return { apply: javaReplacer(compileJavaRegex(regex, { global: true }), replacement) };
  },
});

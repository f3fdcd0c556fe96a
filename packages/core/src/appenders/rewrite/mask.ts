import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { defineKind } from '../../plugins/kinds';
import { compileJavaRegex, javaReplacer } from '../../regex/java-regex';
import { refuseStrayParts } from './stray-parts';

export interface Mask {
  readonly replacement: string | undefined;
  /** Returns the function that masks a string. `fallback` replaces each match if the element has no `replacement`. */
  replacer(fallback: string): (text: string) => string;
}

export const maskKind = defineKind<Mask>('mask');

const attributes = {
  regex: text("A regular expression in Java's dialect").required(),
  replacement: text("The replacement for each match; the policy's `mask` by default. `$1` is the first group"),
};

export const mask = definePlugin({
  kind: maskKind,
  name: 'Mask',
  description: 'Replaces secrets inside the strings that a RedactionRewritePolicy processes. Not in Log4j.',
  extension: true,
  traits: { regex: 'search' },
  attributes,
  create({ regex, replacement }, { node }) {
    refuseStrayParts(node, Object.keys(attributes));
    if (regex.includes('\b'))
      throw new Error('its regex holds a backspace; where the format has escapes, write \\\\b for a word boundary');
    const compiled = compileJavaRegex(regex, { global: true });
    const own = replacement === undefined ? undefined : javaReplacer(compiled, replacement);
    return { replacement, replacer: (fallback) => own ?? javaReplacer(compiled, fallback.replace(/[\\$]/g, '\\$&')) };
  },
});

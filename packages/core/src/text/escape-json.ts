import { isPlainText, NOT_PLAIN } from './plain-text';
import { replaceEach } from './replace-each';

/** Escapes a string for use between the quotes of a JSON string. */
export type Escape = (text: string) => string;

const CONTROL_OR_QUOTE = /["\\\0-\x1f\x7f-\x9f]/g;
const ALL_SPECIAL = new RegExp(NOT_PLAIN, 'g');
const SHORT: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
};

const escapeOne = (char: string): string =>
  SHORT[char] ?? `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/**
 * Unlike JSON.stringify, this writes Java's upper-case hex digits, and leaves a lone surrogate for the sink to
 * replace, because strict parsers refuse an escaped one.
 */
export const escapeJson: Escape = (text) => (isPlainText(text) ? text : escapeSpecial(text));

function escapeSpecial(text: string): string {
  // JSON.stringify is much faster, and it differs only where it writes a `\u` escape.
  const json = JSON.stringify(text);
  return json.includes('\\u') ? replaceEach(text, ALL_SPECIAL, escapeOne) : json.slice(1, -1);
}

/** Log4j's map messages escape DEL and the C1 controls too. */
export const escapeJsonControls: Escape = (text) => replaceEach(text, CONTROL_OR_QUOTE, escapeOne);

export const quoteJson = (text: string): string => `"${escapeJson(text)}"`;

/** Returns an Escape that truncates a string longer than `maxLength` and appends `suffix` to it. */
export function truncatingEscape(maxLength: number, suffix: string): Escape {
  return (text) => {
    if (text.length <= maxLength) return escapeJson(text);
    const splitsPair = text.codePointAt(maxLength - 1)! > 0xffff;
    return escapeJson(text.slice(0, splitsPair ? maxLength - 1 : maxLength) + suffix);
  };
}

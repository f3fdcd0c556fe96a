import { flattened } from './flattened';

export const NOT_PLAIN = /["\\\0-\x1f]/;

/** Up to this length, a loop is faster than starting a regular expression. */
const SHORT = 16;

/** Whether the string has no quote, backslash or control character, and so needs no escaping in JSON. */
export function isPlainText(text: string): boolean {
  if (text.length > SHORT) return !NOT_PLAIN.test(flattened(text));
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === 0x22 || code === 0x5c) return false;
  }
  return true;
}

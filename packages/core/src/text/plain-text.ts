import { containsAny } from './contains-any';

export const NOT_PLAIN = /["\\\0-\x1f]/;

const needsEscaping = containsAny(NOT_PLAIN);

/** Whether the string has no quote, backslash or control character, and so needs no escaping in JSON. */
export const isPlainText = (text: string): boolean => !needsEscaping(text);

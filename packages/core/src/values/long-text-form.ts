// `inspect` uses 32 bytes or more for each character that it escapes, so a long string of line breaks can exhaust a
// small heap. This module produces the same output with less memory.
import { inspect, type InspectOptions } from 'node:util';
import { countMatches, LONG_TEXT, replaceEach } from '../text/replace-each';

const ESCAPED = /[\0-\x1f\x7f-\x9f\\'\p{Surrogate}]/gu;
const MAX_LINES = 50_000;

export const isLongText = (value: unknown): value is string => typeof value === 'string' && value.length > LONG_TEXT;

/** The text in quotes, and with its escapes. */
export function inspectLongText(text: string): string {
  const quote = ["'", '"', '`'].find((mark) => !text.includes(mark) && (mark !== '`' || !text.includes('${'))) ?? "'";
  const escapes = new Map([["'", quote === "'" ? "\\'" : "'"]]);
  function escape(character: string): string {
    if (!escapes.has(character)) escapes.set(character, inspect(character).slice(1, -1));
    return escapes.get(character)!;
  }
  return quote + replaceEach(text, ESCAPED, escape) + quote;
}

/**
 * `inspect` has the same memory cost for each line of a nested error that it indents, so a huge number of lines is
 * joined into one.
 */
export function withFewLines(value: unknown): unknown {
  const hasTooManyLines = isLongText(value) && countMatches(value, /\n/g, () => true) > MAX_LINES;
  return hasTooManyLines ? replaceEach(value, /\n\s*/g, ' ') : value;
}

/** An object to pass to `inspect` in place of a long string. It prints as the string would. */
export const longTextForm = (text: string): object => ({
  [Symbol.for('nodejs.util.inspect.custom')]: (_: number, options: InspectOptions) =>
    (options.maxStringLength ?? Infinity) >= text.length ? inspectLongText(text) : inspect(text, options),
  toString: () => text,
  toJSON: () => text,
});

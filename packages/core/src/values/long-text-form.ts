// `inspect` keeps 32 bytes or more for each character that it escapes, which a long text of line breaks turns into
// more memory than a small heap has. This writes the same as `inspect` does.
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

/** `inspect` indents each line of a nested error, at the same cost. So a vast number of them become one. */
export function withFewLines(value: unknown): unknown {
  const isVast = isLongText(value) && countMatches(value, /\n/g, () => true) > MAX_LINES;
  return isVast ? replaceEach(value, /\n\s*/g, ' ') : value;
}

/** What to hand to `inspect` in place of the text. */
export const longTextForm = (text: string): object => ({
  [Symbol.for('nodejs.util.inspect.custom')]: (_: number, options: InspectOptions) =>
    (options.maxStringLength ?? Infinity) >= text.length ? inspectLongText(text) : inspect(text, options),
  toString: () => text,
  toJSON: () => text,
});

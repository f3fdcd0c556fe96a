import { TextBuilder } from './text-builder';

/** Up to this length, the memory that V8 uses for each match of a `replace` does not matter. */
export const LONG_TEXT = 1 << 16;

/**
 * Use this instead of `text.replace` for a string from the application. V8 collects every match before it replaces any,
 * which for a long string with many matches takes many times the string's size. `regex` must be global, and a
 * `replacement` string must not contain `$`.
 */
export function replaceEach(text: string, regex: RegExp, replacement: string | ((found: string) => string)): string {
  if (text.length <= LONG_TEXT) return text.replace(regex, replacement as string);
  return replaceMatches(
    text,
    regex,
    typeof replacement === 'string' ? () => replacement : (match) => replacement(match[0]),
  );
}

/** Replaces the matches one at a time; only the first unless `regex` is global. */
export function replaceMatches(text: string, regex: RegExp, replace: (match: RegExpExecArray) => string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (let from = 0; from <= text.length;) {
    // Set each time, since `replace` may run code that uses the same regex.
    regex.lastIndex = from;
    const match = regex.exec(text);
    if (!match) break;
    result.add(text.slice(copied, match.index));
    result.add(replace(match));
    from = copied = match.index + match[0].length;
    if (!regex.global) break;
    if (match[0] === '') from += text.codePointAt(from)! > 0xffff ? 2 : 1;
  }
  regex.lastIndex = 0;
  return result.toString() + text.slice(copied);
}

/**
 * Counts the matches of the global `regex` for which `counts` is true, without storing them as `text.match` would. The
 * regex must not match the empty string.
 */
export function countMatches(text: string, regex: RegExp, counts: (found: string) => boolean): number {
  let count = 0;
  regex.lastIndex = 0;
  for (let match; (match = regex.exec(text));) if (counts(match[0])) count++;
  return count;
}

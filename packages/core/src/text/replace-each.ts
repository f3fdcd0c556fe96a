import { TextBuilder } from './text-builder';

/** Up to this length, what V8 keeps for each match of a `replace` does not matter. */
export const LONG_TEXT = 1 << 16;

/**
 * `text.replace` for a text that comes from the application. V8 first collects every match, which for a long text that
 * is full of them takes tens of times its size. `regex` must be global, and a `replacement` text holds no `$`.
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

/** How many matches of the global `regex` pass `counts`. Unlike `text.match`, it keeps none. None may be empty. */
export function countMatches(text: string, regex: RegExp, counts: (found: string) => boolean): number {
  let count = 0;
  regex.lastIndex = 0;
  for (let match; (match = regex.exec(text));) if (counts(match[0])) count++;
  return count;
}

// Finds possible secrets in a string by the text around them. Each search resumes after the previous value, so the
// running time is linear.

import { containsAny } from './contains-any';

/** From `start` up to, but not including, `end`. */
export type Span = readonly [start: number, end: number];

export interface SearchOptions {
  /** Set if the string is a single setting, such as a connection string, whose values may contain spaces and quotes. */
  readonly isSetting?: boolean;
  /** The mask that earlier passes have put in place of values. It is not treated as the start of another value. */
  readonly mask?: string;
}

/** `before` is the character in front of the name, which tells a URL's parameter from other uses of a word. */
type NameTest = (name: string, before: string) => boolean;

const NAME_AND_SIGN = /(?<![\w.-])([\w.-]+)(\\?["']|\])?[ \t]*(=>|[:=])([ \t]*)/g;
const SCHEME = /(?:Bearer|Basic|Digest|Negotiate|Token|Splunk|ApiKey) +/iy;
const QUOTE = /\\?["'`]/y;
const LINE_END = /[\r\n]|$/g;
/** How many characters to look back for the start of a line or of an object's member. */
const LOOK_BACK = 80;

/** Neither a named value nor a URL can be in a string that has no `=` or `:`. */
export const hasSign = containsAny(/[=:]/);

/**
 * Finds the values of the chosen names in a header line (`name: value`), in a query, connection string or list of
 * settings (`name=value`), and in JSON or a printed object (`"name": value`, `name: 'value'`).
 */
export function namedValues(text: string, isChosen: NameTest, options: SearchOptions = {}): Span[] {
  const spans: Span[] = [];
  if (!hasSign(text)) return spans;
  for (let from = 0, match; (match = matchAt(NAME_AND_SIGN, text, from));) {
    from = match.index + match[0].length;
    const span = isChosen(match[1]!, text[match.index - 1] ?? '') ? valueAfter(match, text, options) : undefined;
    if (!span || span[1] <= span[0]) continue;
    spans.push(span);
    from = span[1];
  }
  return spans;
}

function valueAfter(match: RegExpExecArray, text: string, { isSetting, mask }: SearchOptions): Span | undefined {
  const [head, name, closer = '', sign, space] = match;
  const start = match.index + head.length;
  const before = text.slice(Math.max(0, match.index - LOOK_BACK), match.index);
  const isHeader = sign === ':' && !closer && (space || !name!.includes('.')) && /(^|[\r\n])[ \t<>]*$/.test(before);
  if (isHeader) return [start, matchAt(LINE_END, text, start)!.index];

  const quote = matchAt(QUOTE, text, start)?.[0];
  if (quote) return [start + quote.length, closingQuote(text, start + quote.length, quote)];
  if (mask && text.startsWith(mask, start) && /^[\s,;&)}\]"']?$/.test(text.charAt(start + mask.length))) return;

  const scheme = matchAt(SCHEME, text, start)?.[0] ?? '';
  if (sign === ':' && !scheme) {
    const isMember = closer !== '' && /(^|[{,\n])\s*\\?["']$/.test(before);
    // A colon and a space usually continue a sentence, as in "Unexpected token: }", and two numbers are a line and a
    // column. Neither is a value.
    if (!isMember && (space || closer || /^(\d+:\d|\/\/)/.test(text.slice(start, start + 12)))) return;
    if (isMember && !'{['.includes(text[start] ?? '')) return [start, matchAt(/[\s,}\]]|$/g, text, start)!.index];
  }
  // SQL Server's driver takes a value in braces, in which `}}` is a brace.
  if (before.endsWith(';') && text[start] === '{') return [start, endOfBraces(text, start)];
  const from = '{['.includes(text[start] ?? ' ') ? closingBracket(text, start) : start + scheme.length;
  if (sign === ':' && closer) return [start, scheme ? endOfBareValue(text, from, '', false) : from];
  return [start, endOfBareValue(text, from, before.at(-1) ?? '&', isSetting)];
}

/**
 * Finds the end of an unquoted value. The character before the name shows which separator is in use, and therefore
 * which other characters the value may contain.
 */
function endOfBareValue(text: string, from: number, before: string, isSetting = false): number {
  const separator = before === '?' || before === '&' ? '&' : before === ';' ? ';' : undefined;
  const ends = (char: string): boolean => char === separator || (!(isSetting && separator) && /[\s"]/.test(char));
  let end = from;
  while (end < text.length && !ends(text[end]!)) end++;
  // Punctuation at the end belongs to the text around the value.
  while (!isSetting && end > from && ",;)}]'".includes(text[end - 1]!)) end--;
  return end;
}

/** The offset of the closing quote, or the end of the string if there is none. */
function closingQuote(text: string, from: number, quote: string): number {
  let at = from;
  while (at < text.length && !text.startsWith(quote, at)) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

/** The offset after the bracket that closes the one at `start`, or the end of the text. */
function closingBracket(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    const char = text[at]!;
    if (char === '"') at = closingQuote(text, at + 1, '"');
    else if (char === '{' || char === '[') depth++;
    else if ((char === '}' || char === ']') && --depth === 0) return at + 1;
  }
  return text.length;
}

function endOfBraces(text: string, start: number): number {
  let at = text.indexOf('}', start);
  while (at >= 0 && text[at + 1] === '}') at = text.indexOf('}', at + 2);
  return at < 0 ? text.length : at + 1;
}

const AFTER_SCHEME = /:\/\/((?:(?!:\/\/)[^\s"<>]){1,4096})/g;
const AFTER_SCHEME_IN_SETTING = /:\/\/((?:(?!:\/\/).){1,4096})/g;

/** The `user:password` of each URL, also where the password has a `/`, `?` or `#` that should have been encoded. */
export function userInfos(text: string, { isSetting }: SearchOptions = {}): Span[] {
  if (!text.includes('@')) return [];
  return [...text.matchAll(isSetting ? AFTER_SCHEME_IN_SETTING : AFTER_SCHEME)].flatMap((match): Span[] => {
    const rest = match[1]!;
    const authority = /^[^/?#]*/.exec(rest)![0];
    // SQL Server URLs have their settings directly after the host, and a user name among them may contain an @.
    if (/^[^:;@]*(:\d+)?;[\w ]+=/.test(authority)) return [];
    const isCutShort = !authority.includes('@') && /^[^:[]*:(?!\d+$|\d+,)/.test(authority);
    // A password may contain both an @ and a `/`, `?` or `#`. In a setting, a later @ therefore counts as the end of
    // the password, unless it is in the value of a parameter.
    const goesOn =
      isSetting &&
      /^[^@]*:/.test(authority) &&
      authority.includes('@') &&
      !rest.slice(authority.length, rest.lastIndexOf('@')).includes('=');
    const length = isCutShort || goesOn ? rest.lastIndexOf('@') : authority.lastIndexOf('@');
    return length > 0 ? [[match.index + 3, match.index + 3 + length]] : [];
  });
}

/** Puts `mask` in place of each span. They may overlap, and come in any order. */
export function replaceSpans(text: string, spans: readonly Span[], mask: string): string {
  if (spans.length === 0) return text;
  let [result, from] = ['', 0];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (start >= from) result += text.slice(from, start) + mask;
    from = Math.max(from, end);
  }
  return result + text.slice(from);
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

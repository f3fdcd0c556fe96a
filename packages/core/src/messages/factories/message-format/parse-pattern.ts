import { replaceEach } from '../../../text/replace-each';
import { FormatError } from '../format-error';

/** One `{index,type,style}` of a pattern. */
export interface FormatElement {
  readonly index: number;
  /** In lower case; `''` if none is given. */
  readonly type: string;
  /** With its quotes, which are for the number, date or choice format to read. */
  readonly style: string;
}

/** Java's own limit. */
const MAX_INDEX = 9999;

/** Reads `''` as a quote, and drops the quotes around quoted text. */
export const unquote = (text: string): string => replaceEach(text, /''?/g, (quotes) => quotes.slice(1));

/**
 * Splits a `java.text.MessageFormat` pattern into literal strings and format elements. Throws a FormatError where Java
 * throws.
 */
export function* parsePattern(pattern: string): Generator<string | FormatElement> {
  let from = 0;
  let depth = 0;
  // Quoted text is matched too, so that the braces in it are passed over.
  for (const { 0: token, index } of pattern.matchAll(/'[^']*'?|[{}]/g)) {
    const opens = token === '{' && depth++ === 0;
    const closes = token === '}' && depth > 0 && --depth === 0;
    if (!opens && !closes) continue;
    yield (opens ? unquote : toFormatElement)(pattern.slice(from, index));
    from = index + 1;
  }
  if (depth > 0) throw new FormatError(`the { at character ${from} is never closed`);
  yield unquote(pattern.slice(from));
}

function toFormatElement(source: string): FormatElement {
  const [index = '', type = '', ...style] = source.split(',');
  if (!/^\+?\d+$/.test(index) || Number(index) > MAX_INDEX)
    throw new FormatError('each { needs the position of a value after it, as in {0}');
  return { index: Number(index), type: type.trim().toLowerCase(), style: style.join(',') };
}

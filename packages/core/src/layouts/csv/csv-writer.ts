import { toText } from '../../values/to-text';
import { replaceEach } from '../../text/replace-each';
import type { CsvDialect } from './csv-dialect';

const FORMULA = /^[\s\0-\x1f]*[=+\-@]/;
const NUMBER = /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** A spreadsheet runs a cell that starts like a formula, quoted or not. An apostrophe makes it text. */
const escapeFormula = (text: string): string => (FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text);

const anyOf = (chars: string): RegExp =>
  new RegExp(`[${Array.from(chars, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`).join('')}]`, 'gu');

function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start]! <= ' ') start++;
  while (start < end && text[end - 1]! <= ' ') end--;
  return text.slice(start, end);
}

/** Writes a record by the rules of Apache Commons CSV, which Log4j uses. */
export function csvWriter(dialect: CsvDialect): (values: readonly unknown[]) => string {
  const { delimiter, quote, quoteMode, nullString, recordSeparator, trim } = dialect;
  const escape = dialect.escape ?? quote ?? '';
  // Commons CSV does not quote or escape a record separator other than a line break, so a message that contained one
  // could end its record early. We treat it like a line break.
  const breaks = /[\r\n]/.test(recordSeparator) ? '\r\n' : `\r\n${recordSeparator.slice(0, 1)}`;
  const specialBare = anyOf(breaks + delimiter + escape);
  const needsQuotes = anyOf(breaks + delimiter + escape + (quote ?? ''));
  const specialInQuotes = anyOf(escape + (quote ?? ''));
  const escapeBare = (char: string): string => escape + (char === '\n' ? 'n' : char === '\r' ? 'r' : char);
  const nullCell =
    nullString !== undefined && quoteMode === 'ALL' && quote ? quote + nullString + quote : (nullString ?? '');

  function isQuoted(value: unknown, text: string, first: boolean): boolean {
    if (quoteMode === 'NON_NUMERIC') return typeof value !== 'number' && typeof value !== 'bigint';
    if (quoteMode !== 'MINIMAL') return true;
    if (text === '') return first;
    return text[0]! <= '#' || text.at(-1)! <= ' ' || text.search(needsQuotes) >= 0;
  }

  function cell(value: unknown, index: number): string {
    if (value === undefined || value === null) return nullCell;
    const text = escapeFormula(trim ? trimmed(toText(value)) : toText(value));
    if (quote === undefined || quoteMode === 'NONE') return replaceEach(text, specialBare, escapeBare);
    if (!isQuoted(value, text, index === 0)) return text;
    return quote + replaceEach(text, specialInQuotes, (char) => escape + char) + quote;
  }

  return (values) => Array.from(values, cell).join(delimiter) + recordSeparator;
}

import { causeOf } from '../../../status/status-logger';
import { TextBuilder } from '../../../text/text-builder';
import { compileDateFormat } from '../../../time/date-format';
import { toText } from '../../../values/to-text';
import { FormatError, kindOf } from '../format-error';
import { millisOf } from '../formatter/format-date';
import { compileChoiceFormat } from './choice-format';
import { compileDecimalFormat } from './decimal-format';
import { parsePattern, type FormatElement } from './parse-pattern';

/** The patterns that Java 17 has for the named styles in the locale `en_US`. */
const STYLES: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  number: new Map([
    ['', '#,##0.###'],
    ['integer', '#,##0'],
    ['currency', '¤#,##0.00'],
    ['percent', '#,##0%'],
  ]),
  date: new Map([
    ['', 'MMM d, y'],
    ['short', 'M/d/yy'],
    ['medium', 'MMM d, y'],
    ['long', 'MMMM d, y'],
    ['full', 'EEEE, MMMM d, y'],
  ]),
  time: new Map([
    ['', 'h:mm:ss a'],
    ['short', 'h:mm a'],
    ['medium', 'h:mm:ss a'],
    ['long', 'h:mm:ss a z'],
    ['full', 'h:mm:ss a zzzz'],
  ]),
};

/** Prints a value for one format element. Returns undefined if the value has the wrong type. */
type Print = (value: unknown, fill: (pattern: string) => string) => string | undefined;

const isNumber = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint';

function datePrinter(pattern: string): Print {
  try {
    const format = compileDateFormat(pattern, { dialect: 'simple', locale: 'en-US' });
    return (value) => {
      const millis = millisOf(value);
      return millis === undefined ? undefined : format(millis);
    };
  } catch (thrown) {
    throw new FormatError(causeOf(thrown));
  }
}

function printerOf({ type, style }: Pick<FormatElement, 'type' | 'style'>): Print {
  const pattern = (): string => STYLES[type]!.get(style.trim().toLowerCase()) ?? style;
  if (type === 'date' || type === 'time') return datePrinter(pattern());
  if (type === 'number') {
    const format = compileDecimalFormat(pattern());
    return (value) => (isNumber(value) ? format(value) : undefined);
  }
  if (type === 'choice') {
    const choose = compileChoiceFormat(style);
    return (value, fill) => {
      const text = isNumber(value) ? choose(Number(value)) : undefined;
      return text?.includes('{') ? fill(text) : text;
    };
  }
  if (type !== '') throw new FormatError(`"${type}" is none of number, date, time and choice`);
  return (value, fill) => {
    if (isNumber(value)) return printerOf({ type: 'number', style: '' })(value, fill);
    return millisOf(value) === undefined ? toText(value) : datePrinter('M/d/yy, h:mm a')(value, fill);
  };
}

/**
 * Java's `MessageFormat.format` in the locale `en_US`. Throws a FormatError where that throws. `used` gets the
 * position of each value that is printed.
 */
export function messageFormat(pattern: string, values: readonly unknown[], used = new Set<number>()): string {
  function fill(part: FormatElement): string {
    const print = printerOf(part);
    if (part.index >= values.length) return `{${part.index}}`;
    used.add(part.index);
    const value = values[part.index];
    if (value === null || value === undefined) return String(value);
    const text = print(value, (chosen) => messageFormat(chosen, values, used));
    if (text === undefined) throw new FormatError(`{${part.index},${part.type}} cannot print ${kindOf(value)}`);
    return text;
  }
  const result = new TextBuilder();
  for (const part of parsePattern(pattern)) result.add(typeof part === 'string' ? part : fill(part));
  return result.toString();
}

/** Whether the string is a valid MessageFormat pattern with at least one format element, such as `{0}`. */
export function hasFormatElements(pattern: string): boolean {
  try {
    let found = false;
    for (const part of parsePattern(pattern)) {
      if (typeof part === 'string') continue;
      // Called only because it throws for a type or style that Java rejects.
      printerOf(part);
      found = true;
    }
    return found;
  } catch {
    return false;
  }
}

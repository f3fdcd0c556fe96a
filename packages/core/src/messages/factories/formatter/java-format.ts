import { EOL } from '../../../text/line-end';
import { TextBuilder } from '../../../text/text-builder';
import { toText } from '../../../values/to-text';
import { FormatError, kindOf } from '../format-error';
import { formatDate, millisOf } from './format-date';
import { formatFraction, formatWhole } from './format-number';
import { hashCode } from './hash-code';
import { parseFormat, type Specifier } from './specifier';

/**
 * Java's `String.format` in the locale `en_US`. Throws a FormatError where that throws. `used` gets the position of
 * each value that is printed, and `print` gives the text of a value for `%s`.
 */
export function javaFormat(format: string, values: readonly unknown[], used?: Set<number>, print = toText): string {
  const text = new TextBuilder();
  for (const part of parseFormat(format)) {
    if (typeof part === 'string') text.add(part);
    else if (part.index === undefined) text.add(justify(part, part.conversion === 'n' ? EOL : '%'));
    else {
      if (part.index >= values.length) throw new FormatError(`there is no value for ${part.source}`);
      used?.add(part.index);
      const value = values[part.index];
      const converted = convert(part, value, print);
      if (converted === undefined) throw new FormatError(`${part.source} cannot print ${kindOf(value)}`);
      text.add(justify(part, part.upperCase ? converted.toUpperCase() : converted));
    }
  }
  return text.toString();
}

const justify = ({ flags, width }: Specifier, text: string): string =>
  flags.includes('-') ? text.padEnd(width) : text.padStart(width);

/** Undefined if the value does not suit the conversion. */
function convert(specifier: Specifier, value: unknown, print: (value: unknown) => string): string | undefined {
  const { conversion, precision } = specifier;
  const isMissing = value === null || value === undefined;
  if (conversion === 'b') return String(!isMissing && value !== false).slice(0, precision);
  if (conversion === 's' || isMissing) return print(value).slice(0, precision);
  if (conversion === 'h') return (hashCode(value) >>> 0).toString(16).slice(0, precision);
  if (conversion === 'c') return character(value);
  if (conversion === 't') {
    const millis = millisOf(value);
    return millis === undefined ? undefined : formatDate(specifier.field, millis);
  }
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  return 'dox'.includes(conversion) ? formatWhole(specifier, value) : formatFraction(specifier, value);
}

/** JavaScript has no `char` type, so a string of one character is accepted instead. */
function character(value: unknown): string | undefined {
  if (typeof value === 'string') return /^.$/su.test(value) ? value : undefined;
  const isCodePoint = typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 0x10ffff;
  return isCodePoint ? String.fromCodePoint(value) : undefined;
}

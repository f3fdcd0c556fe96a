import { isNegative, round, splitAtPoint, toDecimal, withCommas, type Decimal } from '../decimal';
import { bitsOf, isInt, isLong } from './java-numbers';
import type { Specifier } from './specifier';

/** `%d`, `%o` and `%x`. Undefined if Java refuses the value. */
export function formatWhole(specifier: Specifier, value: number | bigint): string | undefined {
  if (typeof value === 'number' && !Number.isInteger(value)) return undefined;
  const { conversion, flags } = specifier;
  let whole = BigInt(value);
  // Java prints the bits of an int or a long in octal and hexadecimal. Only a BigInteger has a sign there.
  if (conversion !== 'd' && typeof value === 'number' && isLong(value)) {
    if (/[+ (]/.test(flags)) return undefined;
    whole = BigInt.asUintN(isInt(value) ? 32 : 64, whole);
  }
  const digits = (whole < 0 ? -whole : whole).toString(conversion === 'd' ? 10 : conversion === 'o' ? 8 : 16);
  const prefix = !flags.includes('#') ? '' : conversion === 'o' ? '0' : '0x';
  return signed(specifier, whole < 0, flags.includes(',') ? withCommas(digits) : digits, prefix);
}

/** `%f`, `%e`, `%g` and `%a`. Undefined if Java refuses the value. */
export function formatFraction(specifier: Specifier, value: number | bigint): string | undefined {
  const { conversion, flags, precision = 6 } = specifier;
  const negative = isNegative(value);
  if (typeof value === 'number' && !Number.isFinite(value))
    return Number.isNaN(value) ? 'NaN' : signed({ flags, width: 0 }, negative, 'Infinity');
  if (conversion === 'a') {
    if (typeof value === 'bigint') return undefined;
    const text = hexadecimal(Math.abs(value), specifier.precision);
    // Java leaves the zeros that fill the precision out of its count, so that `%020.3a` can be wider than 20.
    const uncounted = /\.(?:0|\w*[^0])(0*)p/.exec(text)![1]!.length;
    return signed({ flags, width: specifier.width + uncounted }, negative, text, '0x');
  }
  // Java rounds the digits that it would print for the number, so 1.005 gives 1.01 where `toFixed` gives 1.00.
  const size = toDecimal(value);
  const write = conversion === 'f' ? plain : conversion === 'e' ? scientific : general;
  return signed(specifier, negative, write(size, precision, flags));
}

function signed({ flags, width }: Pick<Specifier, 'flags' | 'width'>, negative: boolean, size: string, prefix = '') {
  const bracketed = negative && flags.includes('(');
  const sign = bracketed ? '(' : negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const rest = bracketed ? `${size})` : size;
  return sign + prefix + (flags.includes('0') ? rest.padStart(width - sign.length - prefix.length, '0') : rest);
}

function plain(size: Decimal, precision: number, flags: string): string {
  const [whole, fraction] = splitAtPoint(round(size, size.point + precision));
  const point = precision > 0 || flags.includes('#') ? '.' : '';
  return ((flags.includes(',') ? withCommas(whole) : whole) || '0') + point + fraction.padEnd(precision, '0');
}

function scientific(size: Decimal, precision: number, flags: string): string {
  const { digits, point } = round(size, precision + 1);
  const exponent = String(Math.abs(point - 1)).padStart(2, '0');
  return `${plain({ digits, point: 1 }, precision, flags)}e${point < 1 ? '-' : '+'}${exponent}`;
}

function general(size: Decimal, precision: number, flags: string): string {
  const significant = precision || 1;
  const rounded = round(size, significant);
  const isPlain = rounded.point > -4 && rounded.point <= significant;
  return isPlain ? plain(rounded, significant - rounded.point, flags) : scientific(rounded, significant - 1, flags);
}

const FRACTION_BITS = 52n;
const FRACTION_DIGITS = 13;

function hexadecimal(size: number, precision: number | undefined): string {
  const bits = bitsOf(size);
  const stored = Number(bits >> FRACTION_BITS);
  const one = 1n << FRACTION_BITS;
  let mantissa = (bits % one) + (stored > 0 ? one : 0n);
  let exponent = size === 0 ? 0 : Math.max(stored, 1) - 1023;
  const digits = precision === undefined ? undefined : precision || 1;
  if (size > 0 && digits !== undefined && digits < FRACTION_DIGITS) {
    for (; mantissa < one; exponent--) mantissa *= 2n;
    // Unlike the decimal conversions, this one rounds a half to the even digit.
    const unit = 16n ** BigInt(FRACTION_DIGITS - digits);
    mantissa = ((mantissa + unit / 2n - 1n + ((mantissa / unit) % 2n)) / unit) * unit;
    if (mantissa === 2n * one) [mantissa, exponent] = [one, exponent + 1];
  }
  const text = mantissa.toString(16).padStart(FRACTION_DIGITS + 1, '0');
  const fraction = text.slice(1).replace(/0+$/, '');
  return `${text[0]}.${fraction.padEnd(digits ?? 1, '0')}p${exponent}`;
}

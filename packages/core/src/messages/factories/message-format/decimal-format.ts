import { isNegative, round, splitAtPoint, toDecimal, withCommas, type Decimal } from '../decimal';
import { FormatError } from '../format-error';
import { unquote } from './parse-pattern';

/** What the middle of a pattern, such as `#,##0.0#`, asks for. */
interface Digits {
  readonly minWhole: number;
  readonly maxWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  /** 0 for no commas. */
  readonly groupSize: number;
  readonly alwaysPoint: boolean;
  /** 0 for no exponent. */
  readonly minExponent: number;
}

const AFFIX = "((?:'[^']*'|[^'#0,.;])*)";
const SUBPATTERN = `${AFFIX}(?:([#0,.]+)(E0+)?${AFFIX})?`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);
const SYMBOL = /'[^']*'|¤¤?|[%‰]/g;

/** Enough digits to tell a double that is exactly halfway between two results from one that only prints that way. */
const EXACT_DIGITS = 100;

/** Compiles a `java.text.DecimalFormat` pattern for the locale `en_US`. Throws a FormatError if it is invalid. */
export function compileDecimalFormat(pattern: string): (value: number | bigint) => string {
  const match = PATTERN.exec(pattern);
  const [, prefix = '', middle = '', exponent = '', suffix = '', minusPrefix = '', , , minusSuffix = ''] = match ?? [];
  const digits = match && readDigits(middle, exponent);
  if (!digits) throw new FormatError(`"${pattern}" is not a number pattern`);
  const symbols: string[] = (prefix + suffix).match(SYMBOL) ?? [];
  const factor = symbols.includes('%') ? 100 : symbols.includes('‰') ? 1000 : 1;
  const hasOwnMinus = minusPrefix + minusSuffix !== '' && (minusPrefix !== prefix || minusSuffix !== suffix);
  const plus = [prefix, suffix].map(affixText);
  const minus = (hasOwnMinus ? [minusPrefix, minusSuffix] : [`-${prefix}`, suffix]).map(affixText);

  return (value) => {
    if (Number.isNaN(value)) return 'NaN';
    // Java multiplies a long exactly, and a double as a double.
    const isExact = typeof value === 'bigint' || Number.isSafeInteger(value);
    const scaled = isExact ? BigInt(value) * BigInt(factor) : value * factor;
    const write = digits.minExponent > 0 ? scientific : plain;
    const size = scaled === Infinity || scaled === -Infinity ? '∞' : write(scaled, digits);
    return (isNegative(value) ? minus : plus).join(size);
  };
}

const affixText = (affix: string): string =>
  unquote(affix.replace(SYMBOL, (symbol) => (symbol === '¤' ? '$' : symbol === '¤¤' ? 'USD' : symbol)));

function readDigits(middle: string, exponent: string): Digits | undefined {
  const match = /^(#*)(0*)(?:(\.)(0*)(#*))?$/.exec(middle.replaceAll(',', ''));
  if (!match || /,(\.|$)|\..*,/.test(middle)) return undefined;
  const [, optional = '', zeros = '', point, fractionZeros = '', fractionOptional = ''] = match;
  const [whole = ''] = middle.split('.');
  const maxWhole = optional.length + zeros.length;
  const maxFraction = fractionZeros.length + fractionOptional.length;
  // A pattern with a point and no 0, such as `#.##`, has one digit next to the point that is always printed.
  const lacksZero = point !== undefined && !middle.includes('0');
  return {
    minWhole: lacksZero ? Math.min(maxWhole, 1) : zeros.length,
    maxWhole,
    minFraction: lacksZero && maxWhole === 0 ? Math.min(maxFraction, 1) : fractionZeros.length,
    maxFraction,
    groupSize: whole.includes(',') ? whole.length - whole.lastIndexOf(',') - 1 : 0,
    alwaysPoint: point !== undefined && (maxWhole === 0 || maxFraction === 0),
    minExponent: Math.max(exponent.length - 1, 0),
  };
}

/** Rounds to `count` digits. A tie goes to the even digit, but only if the double is exactly halfway. */
function rounded(value: number | bigint, count: (size: Decimal) => number): Decimal {
  const size = toDecimal(value);
  const kept = count(size);
  // Java treats a lone 5 below 0.001 as an exact tie, so 0.0005 rounds to 0 whereas 0.005 rounds to 0.01.
  const mayBeInexact = size.digits.length === kept + 1 && !(size.digits === '5' && size.point < -2);
  return round(mayBeInexact ? toDecimal(value, EXACT_DIGITS) : size, kept, true);
}

const withPoint = (whole: string, fraction: string, { alwaysPoint }: Digits): string =>
  fraction || alwaysPoint ? `${whole}.${fraction}` : whole;

function plain(value: number | bigint, digits: Digits): string {
  const [whole, fraction] = splitAtPoint(rounded(value, ({ point }) => point + digits.maxFraction));
  const after = fraction.padEnd(digits.minFraction, '0');
  const before = whole.padStart(digits.minWhole, '0') || (after ? '' : '0');
  return withPoint(digits.groupSize > 0 ? withCommas(before, digits.groupSize) : before, after, digits);
}

function scientific(value: number | bigint, digits: Digits): string {
  const { minWhole, maxWhole, minFraction, maxFraction, minExponent } = digits;
  const size = rounded(value, () => maxWhole + maxFraction);
  // `##0.#E0` asks for an exponent that is a multiple of three, as engineers write it.
  const inSteps = maxWhole > 1 && maxWhole > minWhole;
  const wholeCount = inSteps ? size.point - Math.floor((size.point - 1) / maxWhole) * maxWhole : minWhole;
  const exponent = size.digits === '' ? 0 : size.point - wholeCount;
  const text = size.digits.padEnd(Math.max(minWhole + minFraction, wholeCount), '0');
  const mantissa = withPoint(text.slice(0, wholeCount), text.slice(wholeCount), digits);
  return `${mantissa}E${exponent < 0 ? '-' : ''}${String(Math.abs(exponent)).padStart(minExponent, '0')}`;
}

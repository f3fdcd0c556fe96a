/**
 * The absolute value of a number in decimal digits: `0.digits × 10^point`. Zero has no digits, and its `point` is 1.
 */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: '', point: 1 };

function decimal(digits: string, point: number): Decimal {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? ZERO : { digits: digits.slice(0, end), point };
}

/** Converts a finite number to the fewest digits that identify it, or to `significant` digits of its exact value. */
export function toDecimal(value: number | bigint, significant?: number): Decimal {
  if (typeof value === 'bigint') {
    const digits = String(value < 0 ? -value : value);
    return decimal(digits, digits.length);
  }
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(significant && significant - 1)
    .split('e');
  return decimal(mantissa!.replace('.', ''), Number(exponent) + 1);
}

/** Rounds to `count` digits. A tie is rounded up, or to the even digit if `toEven` is set. */
export function round({ digits, point }: Decimal, count: number, toEven = false): Decimal {
  if (count < 0) return ZERO;
  if (count >= digits.length) return { digits, point };
  const kept = digits.slice(0, count);
  const dropped = digits.slice(count);
  const staysEven = toEven && dropped === '5' && Number(kept.at(-1) ?? 0) % 2 === 0;
  if (dropped < '5' || staysEven) return decimal(kept, point);
  const raised = String(BigInt(kept) + 1n);
  return decimal(raised, point + raised.length - count);
}

/** The digits before the point, without a leading zero, and those after it, without a trailing one. */
export function splitAtPoint({ digits, point }: Decimal): [whole: string, fraction: string] {
  if (digits === '') return ['', ''];
  if (point <= 0) return ['', '0'.repeat(-point) + digits];
  return [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)];
}

export function withCommas(whole: string, size = 3): string {
  let text = whole.slice(0, whole.length % size || size);
  for (let at = text.length; at < whole.length; at += size) text += `,${whole.slice(at, at + size)}`;
  return text;
}

export const isNegative = (value: number | bigint): boolean => value < 0 || Object.is(value, -0);

/** The strings for 0 to 999, without and with leading zeros. Each is created when it is first needed. */
const plain = new Array<string | undefined>(1000).fill(undefined);
const padded = new Array<string | undefined>(1000).fill(undefined);

const lead = (value: number): string => (plain[value] ??= `${value}`);
const group = (value: number): string => (padded[value % 1000] ??= `${value % 1000}`.padStart(3, '0'));

/** The strings for .001 to .999, without trailing zeros. */
const fractions = new Array<string | undefined>(1000).fill(undefined);

/**
 * Returns the same as `String(value)`. V8 keeps the result of `String` in a cache, so the strings of ids that never
 * repeat survive garbage collections and are copied by them. Strings built from these tables are freed at once.
 */
export function numberText(value: number): string {
  const whole = value | 0;
  return whole === value && whole >= 0 && whole < 1e9 ? wholeText(whole) : decimalText(value);
}

function wholeText(whole: number): string {
  if (whole < 1000) return lead(whole);
  const thousands = (whole / 1000) | 0;
  return (thousands < 1000 ? lead(thousands) : lead((thousands / 1000) | 0) + group(thousands)) + group(whole);
}

/** Prices and durations seldom have more than three decimals, and V8's search for the shortest digits is slow. */
function decimalText(value: number): string {
  if (!(value > 0 && value < 1e6)) return `${value}`;
  const thousandths = Math.round(value * 1000) | 0;
  // If these digits read back as the value, they are the shortest that do, since there are fewer than 16 of them.
  if (thousandths / 1000 !== value) return `${value}`;
  const fraction = thousandths % 1000;
  return wholeText((thousandths / 1000) | 0) + (fractions[fraction] ??= `${fraction / 1000}`.slice(1));
}

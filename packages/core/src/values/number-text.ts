/** The strings for 0 to 999, without and with leading zeros. Each is created when it is first needed. */
const plain = new Array<string | undefined>(1000).fill(undefined);
const padded = new Array<string | undefined>(1000).fill(undefined);

const lead = (value: number): string => (plain[value] ??= `${value}`);
const group = (value: number): string => (padded[value % 1000] ??= `${value % 1000}`.padStart(3, '0'));

/**
 * Returns the same as `String(value)`. V8 keeps the result of `String` in a cache, so the strings of ids that never
 * repeat survive garbage collections and are copied by them. Strings built from these tables are freed at once.
 */
export function numberText(value: number): string {
  const whole = value | 0;
  if (whole !== value || whole < 0 || whole >= 1e9) return `${value}`;
  if (whole < 1000) return lead(whole);
  const thousands = (whole / 1000) | 0;
  return (thousands < 1000 ? lead(thousands) : lead((thousands / 1000) | 0) + group(thousands)) + group(whole);
}

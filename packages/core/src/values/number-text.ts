/** 0 to 999, and the same with leading zeros. Each is made when first needed. */
const plain = new Array<string | undefined>(1000).fill(undefined);
const padded = new Array<string | undefined>(1000).fill(undefined);

const lead = (value: number): string => (plain[value] ??= `${value}`);
const group = (value: number): string => (padded[value % 1000] ??= `${value % 1000}`.padStart(3, '0'));

/**
 * What `String` gives. V8 keeps each number's text in a cache, so that ids which never come again are copied by every
 * garbage collection; texts put together from these tables die young.
 */
export function numberText(value: number): string {
  const whole = value | 0;
  if (whole !== value || whole < 0 || whole >= 1e9) return `${value}`;
  if (whole < 1000) return lead(whole);
  const thousands = (whole / 1000) | 0;
  return (thousands < 1000 ? lead(thousands) : lead((thousands / 1000) | 0) + group(thousands)) + group(whole);
}

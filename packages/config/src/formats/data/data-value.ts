import type { Position } from '@decaflog/core/plugins';

/** A JSON or YAML value with its position. A scalar holds the string that Log4j would see, or undefined for null. */
export type DataValue = { readonly position: Position } & (
  | { readonly type: 'scalar'; readonly text: string | undefined }
  | { readonly type: 'list'; readonly items: readonly DataValue[] }
  | { readonly type: 'map'; readonly entries: readonly DataEntry[] }
);

export interface DataEntry {
  readonly key: string;
  readonly position: Position;
  readonly value: DataValue;
}

/** Log4j parses a number with a fraction or exponent as a Java double, and then uses that double's string form. */
export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7);
  const [digits = '', exponent] = (plain ? String(value) : value.toExponential()).split('e');
  return (digits.includes('.') ? digits : `${digits}.0`) + (plain ? '' : `E${Number(exponent)}`);
}

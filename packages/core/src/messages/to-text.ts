import { inspect, types } from 'node:util';

const MAX_DEPTH = 32;
const ONE_LINE = { breakLength: Infinity, compact: true, depth: 8, maxArrayLength: 1000, maxStringLength: null };

/** Also true of an error from another realm, such as a test runner's. Never throws. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return value instanceof Error || types.isNativeError(value);
  } catch {
    return false;
  }
}

/** An object literal or one without a prototype, from any realm. Never throws. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  try {
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
  } catch {
    return false;
  }
}

/** What `{}` prints for a value. Never throws, and never gives `[object Object]`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  return describe(value, []);
}

/** Stands in for a value whose getter, `toString` or supplier threw. */
export function failureText(thrown: unknown): string {
  try {
    return `[!!! ${String(thrown)} !!!]`;
  } catch {
    return '[!!! unprintable value !!!]';
  }
}

function describe(value: unknown, parents: readonly object[]): string {
  if (typeof value === 'function') return functionText(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (parents.includes(value) || parents.length >= MAX_DEPTH) return '[...]';
  try {
    const inner = (item: unknown): string => describe(item, [...parents, value]);
    if (Array.isArray(value) || types.isSet(value)) return `[${Array.from(value, inner).join(', ')}]`;
    if (types.isMap(value)) return `{${Array.from(value, ([key, item]) => `${inner(key)}=${inner(item)}`).join(', ')}}`;
    if (types.isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
    const { toString } = value as { toString?: unknown };
    if (typeof toString === 'function' && toString !== Object.prototype.toString && !ArrayBuffer.isView(value)) {
      const text = String(toString.call(value));
      if (!text.startsWith('[object ')) return text;
    }
    return inspect(value, ONE_LINE).replace(/\n\s*/g, ' ');
  } catch (thrown) {
    return failureText(thrown);
  }
}

function functionText(value: object): string {
  try {
    return inspect(value, ONE_LINE);
  } catch (thrown) {
    return failureText(thrown);
  }
}

import { inspect, types } from 'node:util';
import { numberText } from './number-text';

const MAX_DEPTH = 32;
/** How many items of arrays, sets and maps one value may print. Shared references can make a small value vast. */
export const MAX_ITEMS = 100_000;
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

/** The objects being printed. They outlive a call of `toText`, so that a `toString` which logs `this` comes to an end. */
const parents: object[] = [];
let itemsLeft = 0;

/** What `{}` prints for a value. Never throws, and never gives `[object Object]`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (parents.length === 0) itemsLeft = MAX_ITEMS;
  return describe(value);
}

/** Stands in for a value whose getter, `toString` or supplier threw. */
export function failureText(thrown: unknown): string {
  try {
    return `[!!! ${String(thrown)} !!!]`;
  } catch {
    return '[!!! unprintable value !!!]';
  }
}

function describe(value: unknown): string {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return String(value);
  if (parents.includes(value) || parents.length >= MAX_DEPTH) return '[...]';
  const depth = parents.push(value) - 1;
  try {
    return describeObject(value);
  } catch (thrown) {
    return failureText(thrown);
  } finally {
    parents.length = depth;
  }
}

function describeObject(value: object): string {
  if (Array.isArray(value) || types.isSet(value)) return `[${list(value, describe)}]`;
  if (types.isMap(value)) return `{${list(value, ([key, item]) => `${describe(key)}=${describe(item)}`)}}`;
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  // Inspecting one shows the stores of AsyncLocalStorage, which Node keeps on it.
  if (types.isPromise(value)) return '[Promise]';
  const { toString } = value as { toString?: unknown };
  const hasOwnText = typeof toString === 'function' && toString !== Object.prototype.toString;
  if (hasOwnText && typeof value === 'object' && !ArrayBuffer.isView(value)) {
    const text = String(toString.call(value));
    if (!text.startsWith('[object ')) return text;
  }
  const text = inspect(value, ONE_LINE).replace(/\n\s*/g, ' ');
  itemsLeft -= text.length >> 6;
  return text;
}

function list<T>(items: Iterable<T>, print: (item: T) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (itemsLeft-- <= 0) return [...texts, '...'].join(', ');
    texts.push(print(item));
  }
  return texts.join(', ');
}

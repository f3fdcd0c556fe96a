import { types } from 'node:util';

/** The key of the method with which an object decides what `inspect` prints for it. */
export const CUSTOM_INSPECT = Symbol.for('nodejs.util.inspect.custom');

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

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

/** A value's `Symbol.toStringTag`, which identifies platform classes such as `URL` in any realm and in any polyfill. */
export const tagOf = (value: object): unknown => (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];

/** The string that is printed in place of a value whose getter, `toString` or supplier threw. */
export function failureText(thrown: unknown): string {
  try {
    return `[!!! ${String(thrown)} !!!]`;
  } catch {
    return '[!!! unprintable value !!!]';
  }
}

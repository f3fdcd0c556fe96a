import { types } from 'node:util';
import { failureText } from '../values/value-kinds';

/** Calls a supplier and returns its result. Any other value, including a class, is returned unchanged. Never throws. */
export function supply(value: unknown): unknown {
  if (typeof value !== 'function') return value;
  try {
    const result: unknown = value();
    // Nobody else can catch the rejection of an async supplier, and it would end the process.
    if (typeof result === 'object' && types.isPromise(result)) result.catch(() => undefined);
    return result;
  } catch (thrown) {
    return /^class\b/.test(Function.prototype.toString.call(value)) ? value : failureText(thrown);
  }
}

// Reads a promise's state without attaching a handler, which would stop Node from reporting an unhandled rejection.
// The only way to do that is to read what `inspect` prints, and that format is not documented.
import { inspect } from 'node:util';

/** These options print as little as possible, and call none of the application's `inspect` methods. */
const BRIEF = {
  depth: 0,
  customInspect: false,
  maxStringLength: 0,
  maxArrayLength: 0,
  compact: true,
  breakLength: Infinity,
};
const MARKER = /^[^{]*\{\s*<(pending|rejected)>/;

/** Takes a few microseconds. Never throws. */
export function promiseState(promise: Promise<unknown>): 'pending' | 'fulfilled' | 'rejected' {
  return (MARKER.exec(describe(promise, 0))?.[1] as 'pending' | 'rejected' | undefined) ?? 'fulfilled';
}

/** Whether the promise was rejected with `reason`, or with a value that prints the same. Never throws. */
export function isRejectedWith(promise: Promise<unknown>, reason: unknown): boolean {
  const squeeze = (text: string): string => text.replace(/\s/g, '');
  return (
    promiseState(promise) === 'rejected' &&
    squeeze(describe(promise, 1, 1000)).includes(`<rejected>${squeeze(describe(reason, 0, 1000))}`)
  );
}

function describe(value: unknown, depth: number, maxStringLength = 0): string {
  try {
    return inspect(value, { ...BRIEF, depth, maxStringLength });
  } catch {
    // The promise's value has a getter that throws.
    return '';
  }
}

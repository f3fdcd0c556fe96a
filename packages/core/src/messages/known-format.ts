// Caches format strings that have been split at their `{}` placeholders, so that a repeated call neither searches the
// format nor scans the finished message for characters that JSON must escape. Entries never go stale, because they
// depend only on the format, which is compared in full on every hit. `fill` must return exactly what `formatParameters`
// would.

import { isPlainText } from '../text/plain-text';
import { numberText } from '../values/number-text';
import { toText } from '../values/to-text';
import { isError } from '../values/value-kinds';

/**
 * The size of the cache. Each slot holds the last format that mapped to it, and that format's KnownFormat once it has
 * been seen twice in a row. A Map would have to hash the whole string, which is much slower for a format that is built
 * anew for each call.
 */
const SLOTS = 4096;
const MAX_FORMAT_LENGTH = 256;
const lastFormats = new Array<string>(SLOTS).fill('');
const lastKnown = new Array<KnownFormat | undefined>(SLOTS).fill(undefined);

const mayBeSpecial = (value: unknown): boolean => typeof value === 'function' || isError(value);

/**
 * A placeholder and the text after it. This is a linked list, because V8 needs fewer checks to walk one than an array.
 */
interface Placeholder {
  readonly after: string;
  readonly next: Placeholder | undefined;
}

/**
 * A format without backslashes, split at its placeholders. It handles the calls whose parameters only fill the
 * placeholders.
 */
export class KnownFormat {
  readonly #start: string;
  readonly #placeholders: Placeholder | undefined;
  readonly #count: number;
  readonly #plain: boolean;

  constructor(format: string) {
    const [start, ...rest] = format.split('{}');
    this.#start = start!;
    this.#placeholders = rest.reduceRight<Placeholder | undefined>((next, after) => ({ after, next }), undefined);
    this.#count = rest.length;
    this.#plain = isPlainText(format);
  }

  /**
   * The same result as `formatParameters`; undefined unless there is exactly one value for each placeholder, and none
   * is a supplier or an error.
   */
  fill(parameters: readonly unknown[]): string | undefined {
    if (parameters.length !== this.#count) return undefined;
    let text = this.#start;
    let areOrdinary = false;
    for (let placeholder = this.#placeholders, index = 0; placeholder !== undefined; placeholder = placeholder.next) {
      const value = parameters[index++];
      // The parts are appended one at a time. V8 copies two short strings when it joins them, but only links a string
      // to a long one.
      if (typeof value === 'number') text += numberText(value);
      else if (typeof value === 'string') text += value;
      else if ((areOrdinary ||= !parameters.some(mayBeSpecial))) text += toText(value);
      else return undefined;
      if (placeholder.after.length > 0) text += placeholder.after;
    }
    return text;
  }

  /** True if the result of `fill` is sure to need no escaping in JSON. Checking the parts avoids flattening the whole string. */
  isPlainWith(parameters: readonly unknown[]): boolean {
    for (let index = 0; index < parameters.length; index++) {
      const value = parameters[index];
      if (typeof value === 'string' ? !isPlainText(value) : typeof value !== 'number') return false;
    }
    return this.#plain;
  }
}

/**
 * Looks up a format in the cache. Returns undefined if it is seen for the first time, is too long or has a backslash.
 */
export function knownFormat(format: string): KnownFormat | undefined {
  const { length } = format;
  // The length and three of the characters tell most of an application's formats apart.
  const sample = format.charCodeAt(length >> 2) * 31 + format.charCodeAt(length >> 1);
  const slot = ((sample * 31 + format.charCodeAt((3 * length) >> 2)) * 31 + length) & (SLOTS - 1);
  return (lastFormats[slot] === format ? lastKnown[slot] : undefined) ?? addToCache(format, slot);
}

function addToCache(format: string, slot: number): KnownFormat | undefined {
  if (lastFormats[slot] === format) return (lastKnown[slot] = new KnownFormat(format));
  if (format.length >= MAX_FORMAT_LENGTH || format.includes('\\')) return undefined;
  lastFormats[slot] = format;
  return (lastKnown[slot] = undefined);
}

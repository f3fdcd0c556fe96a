// Objects and context data are written as `key: value` lists, and their keys are nearly always the same few. V8 builds
// a concatenation as a tree, and pays for each piece again when the record is encoded. So everything between two values
// is cached as one string: the quote that closes the previous value, the separator, the key and the opening quote.

import { flattened } from './flattened';

/** What was written last: nothing yet, a value without quotes, or a string that still needs its closing quote. */
export type Previous = typeof NOTHING | typeof UNQUOTED | typeof QUOTED;
export const NOTHING = 0;
export const UNQUOTED = 1;
export const QUOTED = 2;

/** Keys can come from the application's data, so the cache is cleared when it has this many. */
const MAX_KEYS = 4096;
const MAX_KEY_LENGTH = 256;

/** The punctuation of a list of members. */
interface Syntax {
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  /** The whole text of a list without members. */
  readonly empty: string;
  readonly quote: string;
  /** A key as it is written, with the sign that follows it. Undefined if the caller has to treat it specially. */
  label(key: string): string | undefined;
}

/**
 * Caches the text between the values of an object's members.
 * @example
 * const text = labels.before('id', NOTHING, false) + 7 + labels.before('user', UNQUOTED, true) + 'ada';
 * return text + labels.end(QUOTED); // {"id":7,"user":"ada"}
 */
export class MemberLabels {
  readonly #syntax: Syntax;
  readonly #ends: readonly string[];
  /** For each key, a string for each combination of `previous` and `isQuoted` that has occurred. */
  readonly #byKey = new Map<string, (string | undefined)[]>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
    this.#ends = [syntax.empty, syntax.close, syntax.quote + syntax.close];
  }

  /**
   * The text up to the value of `key`. If `isQuoted`, it ends with the value's opening quote. It is empty if the key has
   * no label.
   */
  before(key: string, previous: Previous, isQuoted: boolean): string {
    const slot = 2 * previous + (isQuoted ? 1 : 0);
    return this.#byKey.get(key)?.[slot] ?? this.#add(key, previous, isQuoted, slot);
  }

  /** The text after the last value. */
  end(previous: Previous): string {
    return this.#ends[previous]!;
  }

  #add(key: string, previous: Previous, isQuoted: boolean, slot: number): string {
    const { open, separator, quote, label } = this.#syntax;
    const start = previous === NOTHING ? open : (previous === QUOTED ? quote : '') + separator;
    const name = label(key);
    const text = name === undefined ? '' : flattened(start + name + (isQuoted ? quote : ''));
    if (key.length > MAX_KEY_LENGTH) return text;
    if (this.#byKey.size >= MAX_KEYS) this.#byKey.clear();
    const texts = this.#byKey.get(key) ?? new Array<string | undefined>(6).fill(undefined);
    this.#byKey.set(key, texts);
    return (texts[slot] = text);
  }
}

import { isPlainText } from '../text/plain-text';
import { numberText } from '../values/number-text';

/**
 * The last format in each slot, and its pieces once it has come twice in a row. A Map would hash the whole text,
 * which makes a format that is built anew for each call five times as dear.
 */
const SLOTS = 4096;
const MAX_KEPT_LENGTH = 256;
/** A longer text may be a slice of a vast one, and would keep that alive. */
const MAX_WORD_LENGTH = 12;
const lastFormats = new Array<string>(SLOTS).fill('');
const lastKnown = new Array<KnownFormat | undefined>(SLOTS).fill(undefined);

/** A placeholder and the text that follows it. A list takes V8 fewer checks to walk than an array. */
interface Hole {
  readonly after: string;
  readonly next: Hole | undefined;
}

/** A format without backslashes, taken apart. It serves the commonest calls, whose parameters are texts and numbers. */
export class KnownFormat {
  readonly #start: string;
  readonly #holes: Hole | undefined;
  readonly #count: number;
  readonly #plain: boolean;
  /** The last short parameter that was plain. A word such as a state or a method often comes again. */
  #plainWord = '';

  constructor(format: string) {
    const [start, ...rest] = format.split('{}');
    this.#start = start!;
    this.#holes = rest.reduceRight<Hole | undefined>((next, after) => ({ after, next }), undefined);
    this.#count = rest.length;
    this.#plain = isPlainText(format);
  }

  /** What `formatParameters` gives; undefined unless there is just one text or number for each placeholder. */
  fill(parameters: readonly unknown[]): string | undefined {
    if (parameters.length !== this.#count) return undefined;
    let text = this.#start;
    for (let hole = this.#holes, index = 0; hole !== undefined; hole = hole.next) {
      const value = parameters[index++];
      // One at a time: V8 copies two short texts that are joined, but only links one to a long text.
      if (typeof value === 'number') text += numberText(value);
      else if (typeof value === 'string') text += value;
      else return undefined;
      if (hole.after.length > 0) text += hole.after;
    }
    return text;
  }

  /** Whether what `fill` gave is plain text. It looks at the parts, and so spares flattening the whole. */
  isPlainWith(parameters: readonly unknown[]): boolean {
    for (let index = 0; index < parameters.length; index++) {
      const value = parameters[index];
      if (typeof value === 'string' && value !== this.#plainWord && !this.#isPlain(value)) return false;
    }
    return this.#plain;
  }

  #isPlain(value: string): boolean {
    if (!isPlainText(value)) return false;
    if (value.length <= MAX_WORD_LENGTH) this.#plainWord = value;
    return true;
  }
}

/** Undefined for a format that is new, long or has a backslash. */
export function knownFormat(format: string): KnownFormat | undefined {
  const { length } = format;
  // The length and three of the characters tell most of an application's formats apart.
  const sample = format.charCodeAt(length >> 2) * 31 + format.charCodeAt(length >> 1);
  const slot = ((sample * 31 + format.charCodeAt((3 * length) >> 2)) * 31 + length) & (SLOTS - 1);
  return (lastFormats[slot] === format ? lastKnown[slot] : undefined) ?? learn(format, slot);
}

function learn(format: string, slot: number): KnownFormat | undefined {
  if (lastFormats[slot] === format) return (lastKnown[slot] = new KnownFormat(format));
  if (format.length >= MAX_KEPT_LENGTH || format.includes('\\')) return undefined;
  lastFormats[slot] = format;
  return (lastKnown[slot] = undefined);
}

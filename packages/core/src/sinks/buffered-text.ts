/** Records joined into one string. Each BufferedText that shares the sequence contains a prefix of it, or all of it. */
interface Sequence {
  text: string;
  count: number;
  last: string;
}

/** The most recently started sequence, which another BufferedText may be about to share. */
let newest: Sequence | undefined;

/**
 * Buffers records as one string. Appenders that receive the same records in the same order, such as a console and a
 * file with the same pattern, share that string, so V8 flattens it only once for all of them.
 *
 * A sequence only ever grows, and an instance's content is always the first `length` units of its sequence. An instance
 * that receives a different record than the others starts a sequence of its own.
 */
export class BufferedText {
  /** The length of the buffered string, in UTF-16 units. */
  length = 0;
  #sequence: Sequence | undefined;
  #count = 0;

  add(record: string): void {
    const sequence = this.#sequence ?? newest;
    const ahead = sequence === undefined ? -1 : sequence.count - this.#count;
    if (ahead === 0) {
      sequence!.text += record;
      sequence!.last = record;
      sequence!.count++;
    } else if (ahead === 1 && sequence!.last === record) this.#sequence = sequence;
    else this.#sequence = newest = { text: this.#text() + record, count: this.#count + 1, last: record };
    this.#count++;
    this.length += record.length;
  }

  /** Returns the buffered string and empties the buffer. */
  take(): string {
    const text = this.#text();
    this.clear();
    return text;
  }

  clear(): void {
    if (newest === this.#sequence) newest = undefined;
    this.#sequence = undefined;
    this.length = this.#count = 0;
  }

  #text(): string {
    return this.#sequence === undefined ? '' : this.#sequence.text.slice(0, this.length);
  }
}

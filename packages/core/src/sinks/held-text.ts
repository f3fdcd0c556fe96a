/** Records that were joined one after the other. Each of its holders has taken all of them, or all up to some point. */
interface Sequence {
  text: string;
  count: number;
  last: string;
}

/** The sequence that was begun last, which another holder may be about to join. */
let newest: Sequence | undefined;

/**
 * Records that are held as one text. Appenders that get the same records in the same order, as do a console and a file
 * with one pattern, share that text. So V8 copies its pieces together once for them all.
 */
export class HeldText {
  /** In UTF-16 units. */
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

  /** Gives the text, and holds nothing afterwards. */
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

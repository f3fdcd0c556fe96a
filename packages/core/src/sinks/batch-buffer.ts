import { encodeUtf8, MAX_BYTES_PER_UNIT } from '../platform/encode-utf8';
import { BufferedText } from './buffered-text';

/**
 * Joining strings is nearly free, but each call to the encoder is not, so this many UTF-16 units are encoded at once.
 */
const ENCODE_AT = 32 * 1024;
/** A larger buffer is released after the write, so that one huge record does not keep its memory allocated. */
const MAX_KEPT_BYTES = 1 << 20;
const NO_BYTES = Buffer.alloc(0);

/**
 * Collects whole records for one write. It takes no memory until it is used.
 * @example
 * if (batch.add(charset ? charset.encode(text) : text)) {
 *   writeAll(batch.bytes());
 *   batch.clear();
 * }
 */
export class BatchBuffer {
  #buffer = NO_BYTES;
  #used = 0;
  readonly #text = new BufferedText();
  #count = 0;
  /** The length of each record: in UTF-16 units for a string, or as a negative number of bytes for a Buffer. */
  readonly #lengths: number[] = [];

  /** `capacity` is the approximate size, in bytes, at which the batch counts as full. */
  constructor(public capacity = 64 * 1024) {}

  /** The number of records. */
  get count(): number {
    return this.#count;
  }

  /** Adds a string, to be encoded as UTF-8, or bytes. The record always fits. Returns whether the batch is now full. */
  add(record: string | Buffer): boolean {
    if (typeof record === 'string') {
      this.#lengths[this.#count++] = record.length;
      this.#text.add(record);
      if (this.#text.length >= ENCODE_AT) this.#encode();
    } else this.#addBytes(record);
    return this.#used + this.#text.length >= this.capacity || this.#count >= this.capacity;
  }

  /**
   * Whether the batch is larger than `bytes`. Strings are encoded only if their length does not settle the question.
   */
  exceeds(bytes: number): boolean {
    if (this.#used + this.#text.length * MAX_BYTES_PER_UNIT <= bytes) return false;
    this.#encode();
    return this.#used > bytes;
  }

  /** Returns the bytes of all records. The view is valid until the next `add`. */
  bytes(): Buffer {
    this.#encode();
    return this.#buffer.subarray(0, this.#used);
  }

  /**
   * Counts the records that lie entirely within the first `written` bytes, which are those that a partial write
   * delivered.
   */
  countWithin(written: number): number {
    const bytes = this.bytes();
    let end = 0;
    for (let index = 0; index < this.#count; index++) {
      let length = this.#lengths[index]!;
      if (length < 0) end -= length;
      while (length > 0 && end <= written) {
        const lead = bytes[end] ?? 0;
        end += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        length -= lead < 0xf0 ? 1 : 2;
      }
      if (end > written) return index;
    }
    return this.#count;
  }

  clear(): void {
    this.#used = this.#count = 0;
    this.#text.clear();
    if (this.#buffer.length > MAX_KEPT_BYTES) this.#buffer = NO_BYTES;
  }

  #addBytes(record: Buffer): void {
    this.#lengths[this.#count++] = -record.length;
    this.#encode();
    this.#reserve(record.length);
    this.#used += record.copy(this.#buffer, this.#used);
  }

  #encode(): void {
    if (this.#text.length === 0) return;
    const text = this.#text.take();
    this.#reserve(text.length * MAX_BYTES_PER_UNIT);
    this.#used += encodeUtf8(text, this.#buffer, this.#used);
  }

  #reserve(bytes: number): void {
    if (this.#used + bytes <= this.#buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.#used + bytes, this.#buffer.length * 2));
    this.#buffer.copy(larger, 0, 0, this.#used);
    this.#buffer = larger;
  }
}

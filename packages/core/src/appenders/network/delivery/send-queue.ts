import type { QueuedRecord } from './transport';

/**
 * The approximate memory that a record takes besides its body. Counting it makes the limit hold for tiny events too.
 */
const RECORD_OVERHEAD = 160;
/** The approximate memory of an event that is kept for a Failover, not counting its second copy of the message. */
const EVENT_OVERHEAD = 256;

const sizeOf = ({ body, extraBytes = 0, event }: QueuedRecord): number =>
  body.length + extraBytes + RECORD_OVERHEAD + (event ? EVENT_OVERHEAD + body.length : 0);

/** A first-in, first-out queue whose size is limited in bytes. */
export class SendQueue<R extends QueuedRecord> {
  bytes = 0;
  /** How many records have ever been removed. */
  removedCount = 0;
  /** True from when a record did not fit until there is room again. Callers can then skip formatting the event. */
  full = false;
  #records: (R | undefined)[] = [];
  #head = 0;

  constructor(public limit: number) {}

  get length(): number {
    return this.#records.length - this.#head;
  }

  /** Adds a record and returns true, or returns false if it does not fit. */
  add(record: R): boolean {
    const size = sizeOf(record);
    if (this.bytes + size > this.limit) {
      // One huge event must not shut out the small ones after it.
      this.full = size < this.limit / 64;
      return false;
    }
    this.bytes += size;
    this.#records.push(record);
    return true;
  }

  /** Returns the oldest records without removing them. The first one is included whatever its size. */
  peek(maxCount = Infinity, maxBytes = Infinity): R[] {
    const batch: R[] = [];
    let bytes = 0;
    for (let index = this.#head; index < this.#records.length && batch.length < maxCount; index++) {
      const record = this.#records[index]!;
      bytes += record.body.length + (record.extraBytes ?? 0);
      if (bytes > maxBytes && batch.length > 0) break;
      batch.push(record);
    }
    return batch;
  }

  /** Removes the oldest `count` records. */
  drop(count: number): void {
    for (let left = count; left > 0; left--) {
      this.bytes -= sizeOf(this.#records[this.#head]!);
      this.#records[this.#head++] = undefined;
      this.full = false;
    }
    this.removedCount += count;
    if (this.#head * 2 < this.#records.length) return;
    this.#records = this.#records.slice(this.#head);
    this.#head = 0;
  }

  /** Removes and returns the records that match, wherever they are in the queue. */
  extract(matches: (record: R) => boolean): R[] {
    const all = this.peek();
    const taken = all.filter(matches);
    this.#records = taken.concat(all.filter((record) => !matches(record)));
    this.#head = 0;
    this.drop(taken.length);
    return taken;
  }

  takeAll(): R[] {
    const all = this.peek();
    this.drop(all.length);
    return all;
  }
}

import type { QueuedRecord } from './transport';

/**
 * The approximate memory that a record takes besides its body. Counting it makes the limit hold for tiny events too.
 */
const RECORD_OVERHEAD = 160;
/** The approximate memory of an event that is kept for a Failover, not counting its second copy of the message. */
const EVENT_OVERHEAD = 256;

export const sizeOf = ({ body, extraBytes = 0, event }: QueuedRecord): number =>
  body.length + extraBytes + RECORD_OVERHEAD + (event ? EVENT_OVERHEAD + body.length : 0);

/** Holds records, oldest first, up to a limit in bytes. */
export class SendQueue<R extends QueuedRecord> {
  bytes = 0;
  /** How many records have ever been removed. */
  removedCount = 0;
  /** True from when a record did not fit until there is room again. Callers can then skip formatting the event. */
  full = false;
  /** How many unconfirmed records `evict` has removed. They are lost if their connection fails. */
  evicted = 0;
  /** The sequence number that the next record will get. */
  protected nextSequence = 0;
  protected skippedBytes = 0;
  #records: (R | undefined)[] = [];
  #head = 0;
  /** The records that `nextBatch` has skipped. They are kept apart so that it does not look at them again and again. */
  #skipped: R[] = [];
  /** The oldest records, which have been written to a connection that has not proved itself yet. */
  #unconfirmed: R[] = [];
  #unconfirmedBytes = 0;

  constructor(public limit: number) {}

  get length(): number {
    return this.#records.length - this.#head + this.#skipped.length + this.#unconfirmed.length;
  }

  /** The size of the records that have yet to be sent. */
  get unsentBytes(): number {
    return this.bytes - this.#unconfirmedBytes;
  }

  get unconfirmed(): readonly R[] {
    return this.#unconfirmed;
  }

  /** Returns a function that tells whether all the records that are queued now have left. */
  watchQueued(): () => boolean {
    const end = this.nextSequence;
    const isOlder = (record: R | undefined): boolean => record !== undefined && record.sequence! < end;
    return () => ![this.#records[this.#head], this.#skipped[0], this.#unconfirmed[0]].some(isOlder);
  }

  /** Adds a record and returns true, or returns false if it does not fit. */
  add(record: R): boolean {
    if (this.bytes + sizeOf(record) > this.limit) return this.reject(record);
    this.push(record);
    return true;
  }

  /**
   * Returns the oldest records without removing them. The first one is included whatever its size. Records that match
   * `skip` are left out of this and all later batches, until `restoreSkipped` is called.
   */
  nextBatch(maxCount: number, maxBytes: number, skip?: (record: R) => boolean): R[] {
    const batch: R[] = [];
    let bytes = 0;
    let end = this.#head;
    for (; end < this.#records.length && batch.length < maxCount; end++) {
      const record = this.#records[end]!;
      if (skip?.(record)) {
        this.#skipped.push(record);
        this.skippedBytes += sizeOf(record);
        continue;
      }
      bytes += record.body.length + (record.extraBytes ?? 0);
      if (bytes > maxBytes && batch.length > 0) break;
      batch.push(record);
    }
    if (skip) this.#replaceFront(end - this.#head, batch);
    return batch;
  }

  /** Puts the skipped records back in their places. No batch may be in flight. */
  restoreSkipped(): void {
    if (this.#skipped.length > 0) this.restoreAll();
  }

  /** Puts the skipped and the unconfirmed records back in their places. No batch may be in flight. */
  restoreAll(): void {
    this.#records = this.all();
    this.#skipped = [];
    this.#unconfirmed = [];
    this.#head = this.evicted = this.skippedBytes = this.#unconfirmedBytes = 0;
  }

  /** Keeps the records of the latest batch, but leaves them out of later batches. */
  markUnconfirmed(batch: readonly R[]): void {
    for (const record of batch) {
      this.#unconfirmed.push(record);
      this.#unconfirmedBytes += sizeOf(record);
    }
    this.#replaceFront(batch.length, []);
  }

  /** Removes the unconfirmed records, which now count as delivered. */
  confirm(): void {
    this.removed(this.#unconfirmed.splice(0));
    this.evicted = this.#unconfirmedBytes = 0;
  }

  /** Makes room by removing some of the oldest unconfirmed records. Returns false if there are none. */
  evict(): boolean {
    const count = Math.ceil(this.#unconfirmed.length / 64);
    const before = this.bytes;
    this.removed(this.#unconfirmed.splice(0, count));
    this.#unconfirmedBytes -= before - this.bytes;
    this.evicted += count;
    return count > 0;
  }

  /** Removes the records of the latest batch, except for those in `kept`. */
  removeBatch(batch: readonly R[], kept: readonly R[] = []): void {
    this.#replaceFront(batch.length, kept);
    if (kept.length === 0) return this.removed(batch);
    const stays = new Set(kept);
    this.removed(batch.filter((record) => !stays.has(record)));
  }

  /** Removes and returns the records that match, wherever they are in the queue. No batch may be in flight. */
  extract(matches: (record: R) => boolean): R[] {
    this.restoreAll();
    const taken: R[] = [];
    const kept: R[] = [];
    const all = this.all();
    for (const record of all) (matches(record) ? taken : kept).push(record);
    this.#replaceFront(all.length, kept);
    this.removed(taken);
    return taken;
  }

  /** Empties the queue, and returns the records that the caller has to fail over or count as lost. */
  takeAll(): R[] {
    return this.extract(() => true);
  }

  some(matches: (record: R) => boolean): boolean {
    return this.all().some(matches);
  }

  all(): R[] {
    const records = this.#unconfirmed.concat(this.#records.slice(this.#head) as R[]);
    if (this.#skipped.length === 0) return records;
    return this.#skipped.concat(records).sort((a, b) => a.sequence! - b.sequence!);
  }

  protected push(record: R): void {
    this.bytes += sizeOf(record);
    record.sequence = this.nextSequence++;
    this.#records.push(record);
  }

  protected reject(record: R): false {
    // One huge event must not shut out the small ones after it.
    this.full = sizeOf(record) < this.limit / 64;
    return false;
  }

  /** Accounts for records that have left the queue. */
  protected removed(records: readonly R[]): void {
    for (const record of records) this.bytes -= sizeOf(record);
    this.removedCount += records.length;
    if (records.length > 0) this.full = false;
  }

  /** Replaces the first `count` records with `kept`, which are some of them. */
  #replaceFront(count: number, kept: readonly R[]): void {
    const head = this.#head + count - kept.length;
    while (this.#head < head) this.#records[this.#head++] = undefined;
    for (let index = 0; index < kept.length; index++) this.#records[head + index] = kept[index];
    if (head * 2 < this.#records.length) return;
    this.#records = this.#records.slice(head);
    this.#head = 0;
  }
}

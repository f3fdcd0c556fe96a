import { clearInterval, setInterval, setTimeout } from '../../../../platform/real-timers';
import { RENEW_MILLIS } from '../../../file/locking/entry-folder';
import { SendQueue, sizeOf } from '../send-queue';
import type { QueuedRecord } from '../transport';
import { Spool } from './spool';
import type { SpoolSettings } from './spool-settings';

/** How much of the queue is kept in memory, ready to be sent. */
const WINDOW_BYTES = 4 * 1024 * 1024;
/** A long event-loop turn writes whenever this much waits behind the window. */
const WRITE_BYTES = 256 * 1024;
const WRITE_COUNT = 4096;
const WRITE_RETRY_MILLIS = 100;

/**
 * A queue that also keeps its records in a spool. From oldest to newest, a record is in one of three places:
 *
 * 1. The window, which is the inherited queue. Only these records are sent.
 * 2. The spool's unread part, on disk only.
 * 3. The tail, in memory only, until the end of the turn or for as long as the spool cannot be written.
 *
 * Records are written strictly in order, those of the window first. One that is delivered before the end of its turn is
 * never written.
 */
export class SpooledQueue<R extends QueuedRecord> extends SendQueue<R> {
  readonly spool: Spool<R>;
  /** The records of the window that are not on disk yet, oldest first. */
  readonly #unwritten = new Set<R>();
  #tail: R[] = [];
  #tailBytes = 0;
  #retryWriteAt = 0;
  /** How much has been read since the event loop last had a turn. */
  #readBytes = 0;
  #maintenance: NodeJS.Timeout | undefined;
  #onReadable: (() => void) | undefined;

  constructor(limit: number, settings: SpoolSettings<R>) {
    super(limit);
    this.spool = new Spool(settings);
  }

  /** The unread records count as one, because only reading them all would tell their number. */
  override get length(): number {
    return super.length + this.#tail.length + Number(this.spool.hasUnread);
  }

  /** Takes over what earlier runs have left. `onReadable` is called when there may be new records to send. */
  open(onReadable: () => void): void {
    this.#onReadable = onReadable;
    this.spool.maintain();
    this.#maintenance = setInterval(() => {
      this.spool.maintain();
      this.persist();
      onReadable();
    }, RENEW_MILLIS).unref();
  }

  override add(record: R): boolean {
    // An event for a Failover cannot be written to disk, so its record stays in memory for as long as it can.
    if (!this.#hasBacklog && (record.event || this.bytes + sizeOf(record) <= this.#windowBytes)) {
      if (!super.add(record)) return false;
      this.#unwritten.add(record);
      return true;
    }
    this.#tail.push(record);
    this.#tailBytes += sizeOf(record);
    if (this.#tailBytes >= WRITE_BYTES || this.#isOverLimit) this.persist();
    if (this.#tail.length === 0 || !this.#isOverLimit) return true;
    this.#tailBytes -= sizeOf(this.#tail.pop()!);
    return this.reject(record);
  }

  /** Writes the records that are in memory only. */
  persist(): void {
    if (this.#retryWriteAt === 0 || performance.now() >= this.#retryWriteAt) this.#write();
  }

  override nextBatch(maxCount: number, maxBytes: number, skip?: (record: R) => boolean): R[] {
    for (;;) {
      const grew = this.#fillWindow();
      const skippedBytes = this.skippedBytes;
      const batch = super.nextBatch(maxCount, maxBytes, skip);
      if (batch.length > 0 || (!grew && skippedBytes === this.skippedBytes)) return batch;
    }
  }

  override watchQueued(): () => boolean {
    // A record gets its sequence number in the window, so the newest one is known only once the backlog is gone.
    let haveLeft = this.#hasBacklog ? undefined : super.watchQueued();
    return () => (haveLeft ??= this.#hasBacklog ? undefined : super.watchQueued())?.() ?? false;
  }

  override extract(matches: (record: R) => boolean): R[] {
    const taken = this.#tail.filter(matches);
    this.#tail = this.#tail.filter((record) => !matches(record));
    for (const record of taken) this.#tailBytes -= sizeOf(record);
    return super.extract(matches).concat(taken);
  }

  override some(matches: (record: R) => boolean): boolean {
    return super.some(matches) || this.#tail.some(matches);
  }

  /** Closes the spool, which keeps what it has. Returns the records for a Failover, and those that it could not take. */
  override takeAll(): R[] {
    clearInterval(this.#maintenance);
    this.#onReadable = undefined;
    const forFailover = this.extract((record) => record.event !== undefined);
    this.#write();
    const unwritten = [...this.#unwritten, ...this.#tail];
    this.spool.close();
    super.takeAll();
    return forFailover.concat(unwritten);
  }

  protected override removed(records: readonly R[]): void {
    super.removed(records);
    const written = records.filter((record) => !this.#unwritten.delete(record));
    if (written.length > 0) this.spool.remove(written);
  }

  get #hasBacklog(): boolean {
    return this.#tail.length > 0 || this.spool.hasUnread;
  }

  get #windowBytes(): number {
    return Math.min(WINDOW_BYTES, this.limit / 2);
  }

  get #isOverLimit(): boolean {
    return this.bytes + this.#tailBytes > this.limit;
  }

  /** The records of a paused partition do not count towards the window, so that they hold up no other partition. */
  get #hasRoom(): boolean {
    return this.bytes - this.skippedBytes < this.#windowBytes && this.bytes < this.limit;
  }

  /** Moves records into the window while it has room, and returns whether there were any. */
  #fillWindow(): boolean {
    const before = this.nextSequence;
    for (let record; this.#hasRoom && this.#readBytes < WINDOW_BYTES && (record = this.spool.read());) {
      this.push(record);
      // A transport that sends synchronously would otherwise block the application until a large spool is empty.
      if ((this.#readBytes += sizeOf(record)) >= WINDOW_BYTES) setTimeout(this.#resumeReading).unref();
    }
    if (this.#tail.length > 0 && !this.spool.hasUnread) {
      let count = 0;
      for (; count < this.#tail.length && this.#hasRoom; count++) {
        this.push(this.#tail[count]!);
        this.#unwritten.add(this.#tail[count]!);
      }
      this.#shortenTail(count);
    }
    return this.nextSequence > before;
  }

  readonly #resumeReading = (): void => {
    this.#readBytes = 0;
    this.#onReadable?.();
  };

  #write(): void {
    this.#retryWriteAt = 0;
    while (this.#unwritten.size + this.#tail.length > 0) {
      const inWindow = this.#unwritten.size > 0;
      const records: R[] = [];
      for (const record of inWindow ? this.#unwritten : this.#tail) if (records.push(record) === WRITE_COUNT) break;
      const count = this.spool.write(records, inWindow);
      if (inWindow) for (const record of records.slice(0, count)) this.#unwritten.delete(record);
      else this.#shortenTail(count);
      if (count < records.length) return void (this.#retryWriteAt = performance.now() + WRITE_RETRY_MILLIS);
      if (this.#unwritten.size + this.#tail.length === 0) this.spool.settings.report.written();
    }
  }

  #shortenTail(count: number): void {
    if (count === 0) return;
    for (const record of this.#tail.splice(0, count)) this.#tailBytes -= sizeOf(record);
    this.full = false;
  }
}

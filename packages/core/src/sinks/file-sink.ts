import { cancelFlush, catchSignals, flushSoon } from '../shutdown/shutdown';
import { Outage } from '../status/outage';
import { BatchBuffer } from './batch-buffer';
import { FileFollower } from './file-follower';
import type { FileUser } from './file-user';
import { WriteError } from './open-file';
import type { Writers } from './writers';

/**
 * Writes the records of all appenders in this thread that share one path, either immediately or in batches. The
 * `follower` keeps the right file open.
 *
 * Records reach the file in the order in which they arrive, so the batch is flushed before any unbuffered write. Every
 * buffered record is either written or counted as lost.
 */
export class FileSink {
  readonly users: FileUser[];
  readonly follower: FileFollower;
  readonly #batch = new BatchBuffer();
  readonly #outage: Outage;

  /** `plain` creates the object that coordinates with other writers while no rolling appender uses the file. */
  constructor(
    readonly path: string,
    user: FileUser,
    plain: (follower: FileFollower) => Writers,
  ) {
    this.users = [user];
    this.#batch.capacity = user.bufferSize;
    this.#outage = new Outage(`Appender "${user.name}" (${path})`, user.position);
    if (user.layout.footer?.()) catchSignals();
    this.follower = new FileFollower(path, this.users, this.#outage, plain);
  }

  /** Whether the file and the buffered records together are larger than `bytes`. */
  exceeds(bytes: number): boolean {
    return this.#batch.exceeds(bytes - this.follower.countedSize);
  }

  /** Passes the record to the operating system, or throws. `now` is the current time, to save reading the clock. */
  write(record: string | Buffer, now: number): void {
    if (this.#batch.count > 0) this.flushNow();
    this.follower.send(record, this.follower.checkIfDue(now));
    if (this.#outage.active) this.#outage.end();
  }

  /** Adds the record to the batch, which is written when it is full or at the end of this event-loop turn. */
  buffer(record: string | Buffer): void {
    if (this.#batch.add(record)) this.flushNow();
    else if (this.#batch.count === 1) flushSoon(this);
  }

  flushNow(): void {
    const batch = this.#batch;
    if (batch.count === 0) return;
    let sending = false;
    try {
      const checked = this.follower.checkIfDue(Date.now());
      const bytes = batch.bytes();
      sending = true;
      this.follower.send(bytes, checked);
    } catch (error) {
      const lost = batch.count - (sending && error instanceof WriteError ? batch.countWithin(error.written) : 0);
      batch.clear();
      return this.lose(error, lost);
    }
    batch.clear();
    if (this.#outage.active) this.#outage.end();
  }

  /** Reports a failure, unless it is already reported, and adds `count` to the number of lost events. */
  lose(cause: unknown, count: number): void {
    this.#outage.lose(cause, count);
  }

  close(): void {
    this.flushNow();
    cancelFlush(this);
    this.follower.close();
    this.#outage.close();
  }
}

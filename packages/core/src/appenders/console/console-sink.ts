import { flushSoon } from '../../shutdown/shutdown';
import { BatchBuffer } from '../../sinks/batch-buffer';
import { writeFully, type PartialWrite } from '../../platform/write-fully';
import { Outage } from '../../status/outage';

/** Writes to stdout or stderr. All appenders for the same stream share one sink, which keeps their lines in order. */
export class ConsoleSink {
  readonly #fd: number;
  readonly #batch = new BatchBuffer();
  readonly #outage: Outage;

  constructor(fd: number, label: string) {
    this.#fd = fd;
    this.#outage = new Outage(label);
  }

  /** Writes the record immediately, after any batched records. Throws if it could not be written. */
  write(record: string | Buffer): void {
    if (this.#batch.count > 0) this.flushNow();
    writeFully(this.#fd, record);
  }

  buffer(record: string | Buffer): void {
    if (this.#batch.add(record)) this.flushNow();
    else if (this.#batch.count === 1) flushSoon(this);
  }

  flushNow(): void {
    const batch = this.#batch;
    if (batch.count === 0) return;
    try {
      writeFully(this.#fd, batch.bytes());
    } catch (error) {
      const lost = batch.count - batch.countWithin((error as PartialWrite).written);
      // A status listener may log, so empty the batch before reporting the failure.
      batch.clear();
      return this.#outage.lose(error, lost);
    }
    batch.clear();
    this.#outage.end();
  }

  /** Flushes the batch and reports any lost events. The file descriptor stays open. */
  release(): void {
    this.flushNow();
    this.#outage.close();
  }
}

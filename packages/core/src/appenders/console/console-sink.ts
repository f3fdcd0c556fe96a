import { flushSoon } from '../../shutdown/shutdown';
import { BatchBuffer } from '../../sinks/batch-buffer';
import { writeFully, type PartialWrite } from '../../platform/write-fully';
import { Outage } from '../../status/outage';

/** A standard descriptor. All appenders that write to it share one sink, so that their lines stay in order. */
export class ConsoleSink {
  readonly #fd: number;
  readonly #batch = new BatchBuffer();
  readonly #outage: Outage;

  constructor(fd: number, label: string) {
    this.#fd = fd;
    this.#outage = new Outage(label);
  }

  /** Throws if the record could not be written. */
  write(record: string | Buffer): void {
    if (this.#batch.count > 0) this.flushNow();
    writeFully(this.#fd, record);
  }

  hold(record: string | Buffer): void {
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
      // A status listener may log, so the batch is emptied before anything is reported.
      batch.clear();
      return this.#outage.lose(error, lost);
    }
    batch.clear();
    this.#outage.end();
  }

  /** Flushes, and reports what was lost. The descriptor stays open. */
  release(): void {
    this.flushNow();
    this.#outage.close();
  }
}

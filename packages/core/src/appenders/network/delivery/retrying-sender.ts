import { SendQueue } from './send-queue';
import { watchForStall } from '../../../platform/stall-watch';
import { close, Refusal, type QueuedRecord, type Transport } from './transport';

const FIRST_DELAY_MILLIS = 100;
/**
 * The longest delay between attempts during a flush or shutdown, when a server that comes back must be noticed soon.
 */
const DRAINING_DELAY_MILLIS = 250;

/** Where a sender sends its records, its limits, and the callbacks that learn the outcome. */
export interface SenderOptions<R extends QueuedRecord> {
  readonly transport: Transport<R>;
  readonly queueBytes: number;
  /** The delay after a failure doubles each time, up to this limit. */
  readonly maxDelayMillis: number;
  readonly shutdownTimeout: number;
  delivered(): void;
  /** Called when `attempts` attempts have failed in a row. The records are still in the queue. */
  failed(cause: unknown, attempts: number): void;
  /** Called with records that the server rejected. They have been removed from the queue. */
  refused(cause: Refusal, batch: readonly R[]): void;
}

/** Sends the queued records through a transport in order, one batch at a time, and retries with exponential backoff. */
export class RetryingSender<R extends QueuedRecord> {
  readonly queue: SendQueue<R>;
  #options: SenderOptions<R>;
  #inFlight: { readonly transport: Transport<R>; readonly endStallWatch: () => void } | undefined;
  #retry: NodeJS.Timeout | undefined;
  #failures = 0;
  #refusals = 0;
  /** The largest number of records in a batch. It is halved after a refusal, to find the record that caused it. */
  #batchLimit = Infinity;
  /**
   * True if the last attempt succeeded. The next failure is then retried at once and not reported, since it may only
   * mean that the server closed an idle connection.
   */
  #lastSucceeded = false;
  /** When a whole shutdown timeout last passed without the server accepting anything. */
  #gaveUpAt = -Infinity;
  readonly #waiters = new Set<() => void>();

  constructor(options: SenderOptions<R>) {
    this.#options = options;
    this.queue = new SendQueue(options.queueBytes);
  }

  /** Whether `sendQueued` would send now: no batch is in flight and no retry is scheduled. */
  get ready(): boolean {
    return this.#inFlight === undefined && this.#retry === undefined;
  }

  /** Whether the sender is waiting to retry after a failure. */
  get backingOff(): boolean {
    return this.#retry !== undefined;
  }

  sendQueued(): void {
    const { count, bytes } = this.#options.transport.batch;
    while (this.ready && this.queue.length > 0) this.send(this.queue.peek(Math.min(count, this.#batchLimit), bytes));
    if (this.#waiters.size > 0) for (const check of this.#waiters) check();
  }

  /** Sends `batch`, which must be the oldest records of the queue. An empty batch only opens the connection. */
  send(batch: readonly R[]): void {
    const { transport, shutdownTimeout } = this.#options;
    let sending;
    try {
      sending = transport.send(batch);
    } catch (error) {
      return this.#fail(error, batch, transport);
    }
    if (sending === undefined) return this.#succeed(batch);

    const settle = (failure?: { cause: unknown }): void => {
      if (this.#inFlight !== inFlight) return;
      this.#clearInFlight();
      if (failure) this.#fail(failure.cause, batch, transport);
      else this.#succeed(batch);
      if (transport !== this.#options.transport) void close(transport);
      this.sendQueued();
    };
    const endStallWatch = watchForStall(shutdownTimeout, () => {
      this.#gaveUpAt = performance.now();
      this.#lastSucceeded = false;
      settle({ cause: 'the peer does not answer' });
    });
    const inFlight = (this.#inFlight = { transport, endStallWatch });
    sending.then(
      () => settle(),
      (cause) => settle({ cause }),
    );
  }

  /**
   * Switches to the options of a reloaded configuration. A batch in flight finishes on the old transport, so that it is
   * not sent twice.
   */
  switchTo(options: SenderOptions<R>): void {
    const { transport } = this.#options;
    if (this.#inFlight?.transport !== transport) void close(transport);
    this.#options = options;
    this.queue.limit = options.queueBytes;
    this.#cancelRetry();
    this.sendQueued();
  }

  /** Resolves when the records that are queued now have left the queue, or when the shutdown timeout has passed. */
  async drain(): Promise<void> {
    // A shutdown flushes and then stops. It should wait for a dead server once, not twice.
    if (performance.now() - this.#gaveUpAt < 1000) return;
    const start = this.queue.removedCount;
    const target = start + this.queue.length;
    this.#cancelRetry();
    await new Promise<void>((resolve) => {
      const done = (): void => {
        clearTimeout(deadline);
        this.#waiters.delete(check);
        resolve();
      };
      const check = (): void => void (this.queue.removedCount >= target && done());
      // This timer is not unref'd: a caller awaits the promise, and nothing else would keep the process alive.
      const deadline = setTimeout(() => {
        if (this.queue.removedCount === start) this.#gaveUpAt = performance.now();
        done();
      }, this.#options.shutdownTimeout);
      this.#waiters.add(check);
      this.sendQueued();
    });
  }

  /** Aborts the batch in flight, empties the queue, and returns the undelivered records. */
  abandon(): R[] {
    this.#inFlight?.transport.abort();
    this.#clearInFlight();
    this.#cancelRetry();
    const rest = this.queue.takeAll();
    for (const check of this.#waiters) check();
    return rest;
  }

  #succeed(batch: readonly R[]): void {
    this.queue.drop(batch.length);
    this.#failures = this.#refusals = 0;
    this.#batchLimit *= 2;
    this.#lastSucceeded = true;
    this.#options.delivered();
  }

  #fail(cause: unknown, batch: readonly R[], transport: Transport<R>): void {
    if (cause instanceof Refusal && batch.length > 1) return void (this.#batchLimit = batch.length >> 1);
    if (cause instanceof Refusal && ++this.#refusals >= cause.attempts) {
      this.#failures = this.#refusals = 0;
      this.queue.drop(batch.length);
      return this.#options.refused(cause, batch);
    }
    transport.abort();
    if (this.#lastSucceeded) return void (this.#lastSucceeded = false);

    const longest = Math.min(this.#options.maxDelayMillis, this.#waiters.size > 0 ? DRAINING_DELAY_MILLIS : Infinity);
    // The jitter keeps many processes from reconnecting to a restarted server at the same moment.
    const delay = Math.min(FIRST_DELAY_MILLIS * 2 ** this.#failures++, longest) * (1 - Math.random() / 4);
    this.#retry = setTimeout(() => {
      this.#retry = undefined;
      this.sendQueued();
    }, delay).unref();
    this.#options.failed(cause, this.#failures);
  }

  #clearInFlight(): void {
    this.#inFlight?.endStallWatch();
    this.#inFlight = undefined;
  }

  #cancelRetry(): void {
    clearTimeout(this.#retry);
    this.#retry = undefined;
  }
}

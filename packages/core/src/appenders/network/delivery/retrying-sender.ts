import { Backoff } from './backoff';
import type { SendQueue } from './send-queue';
import { watchForStall } from '../../../platform/stall-watch';
import {
  close,
  NOT_SENT,
  PartialFailure,
  POSTPONED,
  Refusal,
  RetryLater,
  type Probation,
  type QueuedRecord,
  type Transport,
} from './transport';

/** The longest delay between attempts during a flush or shutdown, which must notice soon that a server is back. */
const DRAINING_DELAY_MILLIS = 250;

/** Where a sender sends its records, its limits, and the callbacks that learn the outcome. */
export interface SenderOptions<R extends QueuedRecord> {
  readonly transport: Transport<R>;
  /** The delay after a failure doubles each time, up to this limit. */
  readonly maxDelayMillis: number;
  readonly shutdownTimeout: number;
  delivered(): void;
  /** Called when `attempts` attempts have failed in a row. The records that now wait are still in the queue. */
  failed(cause: unknown, attempts: number, waits: (record: R) => boolean): void;
  /** Called with records that the server rejected. They have been removed from the queue. */
  refused(cause: Refusal, batch: readonly R[]): void;
}

/** Sends the queued records through a transport in order, one batch at a time, and retries with exponential backoff. */
export class RetryingSender<R extends QueuedRecord> {
  readonly queue: SendQueue<R>;
  #options: SenderOptions<R>;
  #inFlight: { readonly transport: Transport<R>; readonly endStallWatch: () => void } | undefined;
  /** The probation that the queue's unconfirmed records wait for. */
  #unproved: { readonly transport: Transport<R>; readonly probation: Probation } | undefined;
  readonly #backoff = new Backoff(() => this.#resume());
  /** The partitions whose latest attempt failed. Each has a pause of its own, so that it holds up no other. */
  readonly #failing = new Map<number | undefined, Backoff>();
  /** Whether a partition's pause has ended since the last batch was formed. */
  #resumed = false;
  readonly #refusals = new WeakMap<R, number>();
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

  constructor(queue: SendQueue<R>, options: SenderOptions<R>) {
    this.queue = queue;
    this.#options = options;
  }

  /** Whether `sendQueued` would send now: no batch is in flight and no retry is scheduled. */
  get ready(): boolean {
    if (this.#unproved && this.#unproved.transport !== this.#options.transport) return false;
    return this.#inFlight === undefined && !this.#backoff.waiting;
  }

  /** Whether the sender is waiting to retry after a failure. */
  get backingOff(): boolean {
    return this.#backoff.waiting;
  }

  sendQueued(): void {
    const { count, bytes } = this.#options.transport.batch;
    while (this.ready && this.queue.length > 0) {
      if (this.#resumed) this.queue.restoreSkipped();
      this.#resumed = false;
      const skip = this.#failing.size > 0 ? (record: R) => this.#isPaused(record) : undefined;
      const batch = this.queue.nextBatch(Math.min(count, this.#batchLimit), bytes, skip);
      if (batch.length === 0) break;
      this.send(batch);
    }
    if (this.#waiters.size > 0) for (const check of this.#waiters) check();
  }

  /** Sends `batch`, which must be the queue's next batch. An empty batch only opens the connection. */
  send(batch: readonly R[]): void {
    const { transport, shutdownTimeout } = this.#options;
    let sending;
    try {
      sending = transport.send(batch);
    } catch (error) {
      return this.#fail(error, batch, transport);
    }
    if (sending === undefined) return this.#succeed(batch, transport);

    const settle = (failure?: { cause: unknown }): void => {
      if (this.#inFlight !== inFlight) return;
      this.#clearInFlight();
      if (failure) this.#fail(failure.cause, batch, transport);
      else this.#succeed(batch, transport);
      this.#closeIfReplaced(transport);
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

  /** Switches to a reload's options. A batch in flight finishes on the old transport, so that it is not sent twice. */
  switchTo(options: SenderOptions<R>): void {
    const { transport } = this.#options;
    this.#options = options;
    this.#closeIfReplaced(transport);
    this.#shortenPauses();
    this.sendQueued();
  }

  /** Resolves when the records that are queued now have left the queue, or when the shutdown timeout has passed. */
  async drain(): Promise<void> {
    // A shutdown flushes and then stops. It should wait for a dead server once, not twice.
    if (performance.now() - this.#gaveUpAt < 1000) return;
    const { queue } = this;
    const haveLeft = queue.watchQueued();
    const start = queue.removedCount;
    this.#shortenPauses();
    await new Promise<void>((resolve) => {
      const done = (): void => {
        clearTimeout(deadline);
        this.#waiters.delete(check);
        resolve();
      };
      const check = (): void => void (haveLeft() && done());
      // This timer is not unref'd: a caller awaits the promise, and nothing else would keep the process alive.
      const deadline = setTimeout(() => {
        if (queue.removedCount === start) this.#gaveUpAt = performance.now();
        done();
      }, this.#options.shutdownTimeout);
      this.#waiters.add(check);
      this.sendQueued();
    });
  }

  /** Aborts the batch in flight, empties the queue, and returns the undelivered records. */
  abandon(): R[] {
    if (this.#unproved?.probation.isLongEnough) this.queue.confirm();
    this.#unproved = undefined;
    this.#inFlight?.transport.abort();
    this.#clearInFlight();
    for (const backoff of [this.#backoff, ...this.#failing.values()]) backoff.cancel();
    const rest = this.queue.takeAll();
    for (const check of this.#waiters) check();
    return rest;
  }

  #succeed(batch: readonly R[], transport: Transport<R>): void {
    const { probation } = transport;
    if (probation && batch.length > 0) return this.#awaitProof(batch, transport, probation);
    this.queue.removeBatch(batch);
    this.#noteDelivered(batch);
    this.#lastSucceeded = true;
    this.#endOutage();
  }

  #endOutage(): void {
    for (const backoff of this.#failing.values()) if (backoff.failures > 0) return;
    this.#options.delivered();
  }

  /** Later batches are sent meanwhile, so a probation delays no event. */
  #awaitProof(batch: readonly R[], transport: Transport<R>, probation: Probation): void {
    this.queue.markUnconfirmed(batch);
    this.#lastSucceeded = false;
    if (this.#unproved) return;
    const unproved = (this.#unproved = { transport, probation });
    if (this.#waiters.size > 0 || transport !== this.#options.transport) probation.hurry();
    const settle = (failure?: { cause: unknown }): void => {
      if (this.#unproved !== unproved) return;
      if (failure) {
        this.#clearInFlight();
        this.#fail(failure.cause, [], transport);
      } else {
        this.#unproved = undefined;
        this.queue.confirm();
        this.#succeed([], transport);
      }
      this.#closeIfReplaced(transport);
      this.sendQueued();
    };
    probation.outcome.then(
      () => settle(),
      (cause) => settle({ cause }),
    );
  }

  #closeIfReplaced(transport: Transport<R>): void {
    if ([this.#options, this.#inFlight, this.#unproved].every((user) => user?.transport !== transport))
      void close(transport);
  }

  #noteDelivered(records: readonly R[]): void {
    this.#backoff.failures = 0;
    this.#batchLimit *= 2;
    if (this.#failing.size > 0) for (const record of records) this.#failing.delete(this.#partitionOf(record));
  }

  #fail(cause: unknown, batch: readonly R[], transport: Transport<R>): void {
    if (cause instanceof PartialFailure) return this.#failInPart(cause.failures, batch, transport);
    if (cause instanceof Refusal && batch.length > 1) return void (this.#batchLimit = batch.length >> 1);
    if (this.#isFinal(cause, batch[0]!)) {
      this.#backoff.failures = 0;
      this.queue.removeBatch(batch);
      return this.#options.refused(cause, batch);
    }
    transport.abort();
    // All partitions now share one pause, and the first success ends the outage for all of them.
    this.#failing.clear();
    this.#resumed = true;
    if (this.#unproved) {
      if (this.queue.evicted > 0) transport.onLateFailure?.(cause, this.queue.evicted);
      this.#unproved = undefined;
      this.queue.restoreAll();
    }
    const retryAtOnce = this.#lastSucceeded && !(cause instanceof RetryLater);
    this.#lastSucceeded = false;
    if (!retryAtOnce) this.#pause(undefined, [cause]);
  }

  #failInPart(failures: PartialFailure['failures'], batch: readonly R[], transport: Transport<R>): void {
    const delivered = batch.filter((record) => !failures.has(record));
    const refused = new Set(batch.filter((record) => this.#isFinal(failures.get(record), record)));
    const again = batch.filter((record) => failures.has(record) && !refused.has(record));
    this.queue.removeBatch(batch, again);
    if (delivered.length > 0) this.#noteDelivered(delivered);
    const failed = again.filter((record) => failures.get(record) !== NOT_SENT);
    this.#lastSucceeded = failed.length === 0;
    if (failed.length + refused.size === 0) this.#endOutage();

    const causes = new Map<number | undefined, unknown[]>();
    for (const record of failed) {
      const partition = transport.partitionOf?.(record);
      (causes.get(partition) ?? causes.set(partition, []).get(partition)!).push(failures.get(record));
    }
    for (const record of refused) this.#options.refused(failures.get(record) as Refusal, [record]);
    for (const [partition, ofPartition] of causes) this.#pause(partition, ofPartition);
  }

  /** Counts a refusal of the record, and returns whether it is the last one that the record gets. */
  #isFinal(cause: unknown, record: R): cause is Refusal {
    if (!(cause instanceof Refusal)) return false;
    const refusals = (this.#refusals.get(record) ?? 0) + 1;
    this.#refusals.set(record, refusals);
    return refusals >= cause.attempts;
  }

  /** Makes the records of one partition wait, or all records if there is no partition. */
  #pause(partition: number | undefined, causes: readonly unknown[]): void {
    let backoff = this.#backoff;
    if (partition !== undefined)
      this.#failing.set(partition, (backoff = this.#failing.get(partition) ?? new Backoff(this.#resume)));
    if (causes.every((cause) => cause === POSTPONED)) return backoff.postpone();
    const draining = this.#waiters.size > 0;
    backoff.start(causes, Math.min(this.#options.maxDelayMillis, draining ? DRAINING_DELAY_MILLIS : Infinity));
    const waits = (record: R): boolean => partition === undefined || this.#partitionOf(record) === partition;
    this.#options.failed(causes[0], backoff.failures, waits);
  }

  readonly #resume = (): void => {
    this.#resumed = true;
    this.sendQueued();
  };

  #isPaused(record: R): boolean {
    return this.#failing.get(this.#partitionOf(record))?.waiting ?? false;
  }

  #partitionOf(record: R): number | undefined {
    return this.#options.transport.partitionOf?.(record);
  }

  #shortenPauses(): void {
    this.#unproved?.probation.hurry();
    for (const backoff of [this.#backoff, ...this.#failing.values()]) backoff.shorten();
    this.#resumed = true;
  }

  #clearInFlight(): void {
    this.#inFlight?.endStallWatch();
    this.#inFlight = undefined;
  }
}

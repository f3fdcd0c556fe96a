import { SendQueue } from './send-queue';
import { watchForStall } from './stall-watch';
import { close, Refusal, type QueuedRecord, type Transport } from './transport';

const FIRST_DELAY_MILLIS = 100;
/** While somebody waits for the queue to drain, a peer that comes back must be noticed soon. */
const HURRIED_DELAY_MILLIS = 250;

/** Where a courier takes its parcels, and whom it tells. */
export interface SenderOptions<P extends QueuedRecord> {
  readonly transport: Transport<P>;
  readonly queueBytes: number;
  /** The wait after a failure doubles up to this. */
  readonly maxDelayMillis: number;
  readonly shutdownTimeout: number;
  delivered(): void;
  /** `attempts` have failed in a row. The parcels are still in the backlog. */
  failed(cause: unknown, attempts: number): void;
  /** These have left the backlog undelivered. */
  refused(cause: Refusal, batch: readonly P[]): void;
}

/** Moves a backlog to a transport in order, one batch at a time, and tries again with back-off. */
export class RetryingSender<P extends QueuedRecord> {
  readonly backlog: SendQueue<P>;
  #route: SenderOptions<P>;
  #attempt: { readonly transport: Transport<P>; readonly endStallWatch: () => void } | undefined;
  #retry: NodeJS.Timeout | undefined;
  #failures = 0;
  #refusals = 0;
  /** The most parcels in a batch. It shrinks while a refused batch is searched for the parcel at fault. */
  #window = Infinity;
  /** The last attempt succeeded, so a failure may only mean that an idle connection was closed. */
  #proven = false;
  /** When the peer last let a whole time-out pass and took nothing. */
  #gaveUpAt = -Infinity;
  readonly #waiters = new Set<() => void>();

  constructor(route: SenderOptions<P>) {
    this.#route = route;
    this.backlog = new SendQueue(route.queueBytes);
  }

  /** Whether `pump` would send now. */
  get ready(): boolean {
    return this.#attempt === undefined && this.#retry === undefined;
  }

  /** Whether it waits to try again after a failure. */
  get backingOff(): boolean {
    return this.#retry !== undefined;
  }

  pump(): void {
    const { count, bytes } = this.#route.transport.batch;
    while (this.ready && this.backlog.length > 0) this.send(this.backlog.peek(Math.min(count, this.#window), bytes));
    if (this.#waiters.size > 0) for (const check of this.#waiters) check();
  }

  /** `batch` is the head of the backlog. An empty one only connects. */
  send(batch: readonly P[]): void {
    const { transport, shutdownTimeout } = this.#route;
    let sending;
    try {
      sending = transport.send(batch);
    } catch (error) {
      return this.#fail(error, batch, transport);
    }
    if (sending === undefined) return this.#succeed(batch);

    const settle = (failure?: { cause: unknown }): void => {
      if (this.#attempt !== attempt) return;
      this.#forgetAttempt();
      if (failure) this.#fail(failure.cause, batch, transport);
      else this.#succeed(batch);
      if (transport !== this.#route.transport) void close(transport);
      this.pump();
    };
    const endStallWatch = watchForStall(shutdownTimeout, () => {
      this.#gaveUpAt = performance.now();
      this.#proven = false;
      settle({ cause: 'the peer does not answer' });
    });
    const attempt = (this.#attempt = { transport, endStallWatch });
    sending.then(
      () => settle(),
      (cause) => settle({ cause }),
    );
  }

  /** Goes on by another route. A running attempt ends on the old one, so that nothing is sent twice. */
  reroute(route: SenderOptions<P>): void {
    const { transport } = this.#route;
    if (this.#attempt?.transport !== transport) void close(transport);
    this.#route = route;
    this.backlog.limit = route.queueBytes;
    this.#cancelRetry();
    this.pump();
  }

  /** Resolves when what is queued now has left the backlog, or when the shutdown time-out is over. */
  async drain(): Promise<void> {
    // One ending may flush and then stop. It waits for a dead peer once.
    if (performance.now() - this.#gaveUpAt < 1000) return;
    const start = this.backlog.departed;
    const target = start + this.backlog.length;
    this.#cancelRetry();
    await new Promise<void>((resolve) => {
      const done = (): void => {
        clearTimeout(deadline);
        this.#waiters.delete(check);
        resolve();
      };
      const check = (): void => void (this.backlog.departed >= target && done());
      // Not unref'd: somebody awaits this, and nothing else would keep the process alive.
      const deadline = setTimeout(() => {
        if (this.backlog.departed === start) this.#gaveUpAt = performance.now();
        done();
      }, this.#route.shutdownTimeout);
      this.#waiters.add(check);
      this.pump();
    });
  }

  /** Gives up the running attempt, and returns all that is undelivered. */
  abandon(): P[] {
    this.#attempt?.transport.abort();
    this.#forgetAttempt();
    this.#cancelRetry();
    const rest = this.backlog.takeAll();
    for (const check of this.#waiters) check();
    return rest;
  }

  #succeed(batch: readonly P[]): void {
    this.backlog.drop(batch.length);
    this.#failures = this.#refusals = 0;
    this.#window *= 2;
    this.#proven = true;
    this.#route.delivered();
  }

  #fail(cause: unknown, batch: readonly P[], transport: Transport<P>): void {
    if (cause instanceof Refusal && batch.length > 1) return void (this.#window = batch.length >> 1);
    if (cause instanceof Refusal && ++this.#refusals >= cause.attempts) {
      this.#failures = this.#refusals = 0;
      this.backlog.drop(batch.length);
      return this.#route.refused(cause, batch);
    }
    transport.abort();
    if (this.#proven) return void (this.#proven = false);

    const longest = Math.min(this.#route.maxDelayMillis, this.#waiters.size > 0 ? HURRIED_DELAY_MILLIS : Infinity);
    // The jitter keeps a fleet from coming back to a restarted collector all at once.
    const delay = Math.min(FIRST_DELAY_MILLIS * 2 ** this.#failures++, longest) * (1 - Math.random() / 4);
    this.#retry = setTimeout(() => {
      this.#retry = undefined;
      this.pump();
    }, delay).unref();
    this.#route.failed(cause, this.#failures);
  }

  #forgetAttempt(): void {
    this.#attempt?.endStallWatch();
    this.#attempt = undefined;
  }

  #cancelRetry(): void {
    clearTimeout(this.#retry);
    this.#retry = undefined;
  }
}

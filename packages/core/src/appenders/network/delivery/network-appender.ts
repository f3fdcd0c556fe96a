import { catchSignals, flushSoon, exitCallbacks } from '../../../shutdown/shutdown';
import type { LogEvent } from '../../../events/log-event';
import type { Layout } from '../../../layouts/layout';
import type { PluginContext } from '../../../plugins/plugin-context';
import type { Appender } from '../../appender';
import { RetryingSender, type SenderOptions } from './retrying-sender';
import { LossReport } from './loss-report';
import { SendQueue } from './send-queue';
import { sizeProperty } from './size-property';
import { readSpoolSettings, type SpoolOptions, type SpoolSettings } from './spool/spool-settings';
import { SpooledQueue } from './spool/spooled-queue';
import { close, type QueuedRecord, type Transport } from './transport';

export const DEFAULT_RECONNECTION_MILLIS = 30_000;

interface NetworkOptions<R extends QueuedRecord> {
  readonly name: string;
  readonly ignoreExceptions: boolean;
  readonly layout: Layout;
  readonly transport: Transport<R>;
  /** Turns an event into the record to queue, or returns undefined if there is nothing to send. */
  toRecord(event: LogEvent): R | undefined;
  /**
   * Identifies where events end up, if `transport.peer` does not say all of it. A reload hands the queue over only if
   * this is unchanged. It never appears in a message.
   */
  readonly destination?: string;
  /** Strings to mask in status messages, because a server or a client library may repeat them in an error. */
  readonly secrets?: readonly (string | undefined)[];
  readonly queueBytes?: number;
  readonly spool?: SpoolOptions<R>;
  readonly maxDelayMillis?: number;
  /** How long a flush or shutdown waits for this appender, if that is longer than the configuration's timeout. */
  readonly shutdownTimeout?: number;
  /** If true, an event is sent during the logging call when possible, instead of at the end of the event-loop turn. */
  readonly immediateFlush?: boolean;
  /** If false, events behind a Failover are queued for the next attempt even while the server is known to be down. */
  readonly immediateFail?: boolean;
  /** How many more attempts must fail before a Failover gets the events. */
  readonly retryCount?: number;
  readonly connectOnStart?: boolean;
  /** Loads the client library, so that a missing package is reported at startup instead of at the first event. */
  readonly loadClient?: () => unknown;
}

/** The running appender for each of its identities. After a reload, its successor takes over its queue. */
const runningAppenders = new Map<string, NetworkAppender<QueuedRecord>>();

/**
 * Queues events, sends them in order, and reports or fails over those that cannot be delivered. All network appenders
 * use it; see docs/internals/network-delivery.md.
 */
export class NetworkAppender<R extends QueuedRecord> implements Appender {
  readonly layout: Layout;
  readonly #options: NetworkOptions<R>;
  readonly #configuration: object;
  /** Its spool's folder, if it has one, and its name and destination. */
  readonly #identities: readonly string[];
  readonly #queueBytes: number;
  readonly #spool: SpoolSettings<R> | undefined;
  readonly #senderOptions: SenderOptions<R>;
  readonly #report: LossReport;
  #sender: RetryingSender<R>;
  #state: 'running' | 'stopping' | 'handed over' = 'running';
  /** Whether enough attempts have failed for a Failover to get the events. */
  #failingOver = false;

  constructor(options: NetworkOptions<R>, context: PluginContext) {
    const { name, transport, destination, maxDelayMillis = DEFAULT_RECONNECTION_MILLIS, retryCount = 0 } = options;
    this.layout = options.layout;
    this.#options = options;
    this.#configuration = context.configuration;
    const spool = (this.#spool = readSpoolSettings(
      { name, peer: transport.peer, destination },
      options.spool,
      context,
    ));
    this.#identities = [...(spool ? [spool.folder] : []), JSON.stringify([name, transport.peer, destination])];

    const queueBytes = (this.#queueBytes = options.queueBytes ?? sizeProperty('log4j2.networkQueueSize', context));
    const report = new LossReport(name, transport.peer, options.secrets ?? [], queueBytes, context.position());
    this.#report = report;
    transport.hasSpool = spool !== undefined;
    transport.onLateFailure = (cause, lost) => report.failure(cause, lost);
    this.#senderOptions = {
      transport,
      maxDelayMillis,
      shutdownTimeout: Math.max(context.configuration.shutdownTimeout, options.shutdownTimeout ?? 0),
      delivered: () => report.success(this.pending === 0),
      refused: (cause, batch) => report.failure(cause, failOver(batch)),
      failed: (cause, attempts, waits) => {
        report.failure(cause, 0);
        this.#failingOver = attempts > retryCount;
        if (this.#failingOver) failOver(this.#sender.queue.extract((record) => hasFallback(record) && waits(record)));
      },
    };
    const queue = spool ? new SpooledQueue(queueBytes, spool) : new SendQueue<R>(queueBytes);
    this.#sender = new RetryingSender(queue, this.#senderOptions);
  }

  /** The number of events that are not yet delivered. */
  get pending(): number {
    return this.#sender.queue.length;
  }

  start(): void {
    this.#options.loadClient?.();
    catchSignals();
    exitCallbacks.add(this.#onExit);
    const found = this.#identities.map((identity) => runningAppenders.get(identity)).find(Boolean) as this | undefined;
    const predecessor = found && found.#canHandQueueTo(this) ? found : undefined;
    for (const identity of this.#identities) runningAppenders.set(identity, this as NetworkAppender<QueuedRecord>);
    if (predecessor && predecessor.#spool?.folder === this.#spool?.folder) return this.#takeOver(predecessor);

    const sender = this.#sender;
    this.#spooledQueue?.open(() => sender.sendQueued());
    // The reload has turned the spool on, so the records move into a queue of the other kind.
    if (predecessor)
      this.#report.overflow(predecessor.#sender.abandon().filter((record) => !sender.queue.add(record)).length);
    if (this.pending > 0) this.flushNow();
    else if (this.#options.connectOnStart) sender.send([]);
  }

  append(event: LogEvent): void {
    const sender = this.#sender;
    const { queue } = sender;
    const options = this.#options;
    if (event.fallback && sender.backingOff && this.#failingOver && options.immediateFail !== false)
      throw new Error(this.#report.lastFailure);
    if (queue.full && !this.#makeRoom(event)) return this.#overflow(event);

    const record = options.toRecord(event);
    if (record === undefined) return;
    if (event.fallback) record.event = event.freeze();
    while (!queue.add(record)) if (!this.#makeRoom(event)) return this.#overflow(event);

    // Send a large queue at once: a synchronous loop of logging calls would otherwise fill it while the server is idle.
    const sendNow = (options.immediateFlush && !event.batched) || queue.unsentBytes >= 65_536;
    if (sendNow) sender.sendQueued();
    if (this.#spool ? queue.length > 0 : !sendNow && sender.ready) flushSoon(this);
  }

  flushNow(): void {
    this.#sender.sendQueued();
    this.#spooledQueue?.persist();
  }

  async flush(): Promise<void> {
    this.#spooledQueue?.persist();
    if (this.pending > 0) await this.#sender.drain();
  }

  async stop(): Promise<void> {
    if (this.#state !== 'running') return;
    this.#state = 'stopping';
    this.flushNow();
    if (this.pending > 0) await this.#sender.drain();
    // The sender of a successor that has taken over meanwhile closes the transport.
    if (this.#state !== 'stopping') return;
    this.#unregister();
    this.#giveUp('within shutdownTimeout');
    await close(this.#options.transport);
  }

  get #spooledQueue(): SpooledQueue<R> | undefined {
    const { queue } = this.#sender;
    return queue instanceof SpooledQueue ? queue : undefined;
  }

  /**
   * Events behind a Failover are not handed over, because their secondary appender belongs to the old configuration. A
   * spool is handed over even while its appender is stopping, so that a route that opens again keeps its order.
   */
  #canHandQueueTo(successor: NetworkAppender<R>): boolean {
    if (this.pending === 0 || this.#sender.queue.some(hasFallback)) return false;
    if (this.#spool && this.#spool.folder !== successor.#spool?.folder) return false;
    return this.#state === 'running' ? this.#configuration !== successor.#configuration : this.#spool !== undefined;
  }

  #takeOver(predecessor: NetworkAppender<R>): void {
    [this.#sender, predecessor.#sender] = [predecessor.#sender, this.#sender];
    // The sender will close the old transport, so the predecessor's own `stop` must do nothing.
    predecessor.#state = 'handed over';
    predecessor.#unregister();
    predecessor.#report.close();
    this.#sender.queue.limit = this.#queueBytes;
    if (this.#spool) this.#spooledQueue!.spool.settings = this.#spool;
    this.#sender.switchTo(this.#senderOptions);
    this.#spooledQueue?.persist();
  }

  #unregister(): void {
    exitCallbacks.delete(this.#onExit);
    for (const identity of this.#identities)
      if (runningAppenders.get(identity) === this) runningAppenders.delete(identity);
  }

  readonly #onExit = (): void => {
    this.#sender.sendQueued();
    this.#giveUp('before the process ended');
  };

  #giveUp(when: string): void {
    // Records that are with the operating system are not reported as undelivered, unless the server has been failing.
    const written = new Set(this.#report.failing ? [] : this.#sender.queue.unconfirmed);
    const rest = this.#sender.abandon();
    const lost = failOver(rest.filter((record) => hasFallback(record) || !written.has(record)));
    this.#report.close();
    if (lost > 0) this.#report.undelivered(lost, when);
  }

  /** A probation must not cost a healthy server any events. If the server has been failing, a Failover is safer. */
  #makeRoom(event: LogEvent): boolean {
    return !(event.fallback && this.#report.failing) && this.#sender.queue.evict();
  }

  #overflow(event: LogEvent): void {
    // Throw only if something acts on the error: creating one for every event would slow down the other appenders too.
    if (event.fallback || !this.#options.ignoreExceptions) throw new Error(this.#report.overflowCause);
    this.#report.overflow(1);
  }
}

const hasFallback = (record: QueuedRecord): boolean => record.event !== undefined;

/** Passes each event to its Failover, if it has one. Returns the number of events that are lost. */
function failOver(records: readonly QueuedRecord[]): number {
  let lost = 0;
  for (const { event } of records) {
    try {
      if (event?.fallback) event.fallback(event);
      else lost++;
    } catch {
      lost++;
    }
  }
  return lost;
}

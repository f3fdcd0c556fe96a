import { catchSignals, flushSoon, exitCallbacks } from '../../../shutdown/shutdown';
import { log4jProperty } from '../../../environment/system-properties';
import type { LogEvent } from '../../../events/log-event';
import type { Layout } from '../../../layouts/layout';
import type { PluginContext } from '../../../plugins/plugin-context';
import type { Appender } from '../../appender';
import { parseFileSize } from '../../file/actions/file-size';
import { RetryingSender, type SenderOptions } from './retrying-sender';
import { LossReport } from './loss-report';
import { close, type QueuedRecord, type Transport } from './transport';

const DEFAULT_QUEUE_BYTES = 32 * 1024 * 1024;
const QUEUE_PROPERTY = 'log4j2.networkQueueSize';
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

/** The running appender for each name and destination. After a reload, its successor takes over its queue. */
const runningAppenders = new Map<string, NetworkAppender<QueuedRecord>>();

/**
 * Queues events, sends them in order, and reports or fails over those that cannot be delivered. All network appenders
 * use it; see docs/internals/network-delivery.md.
 */
export class NetworkAppender<R extends QueuedRecord> implements Appender {
  readonly layout: Layout;
  readonly #options: NetworkOptions<R>;
  readonly #configuration: object;
  readonly #identity: string;
  readonly #senderOptions: SenderOptions<R>;
  readonly #report: LossReport;
  #sender: RetryingSender<R>;
  #stopping = false;

  constructor(options: NetworkOptions<R>, context: PluginContext) {
    const { name, transport, maxDelayMillis = DEFAULT_RECONNECTION_MILLIS, retryCount = 0 } = options;
    this.layout = options.layout;
    this.#options = options;
    this.#configuration = context.configuration;
    this.#identity = JSON.stringify([name, transport.peer, options.destination]);

    const queueBytes = options.queueBytes ?? configuredQueueBytes(context);
    const report = new LossReport(name, transport.peer, options.secrets ?? [], queueBytes, context.position());
    this.#report = report;
    transport.onLateFailure = (cause, lost) => report.failure(cause, lost);
    this.#senderOptions = {
      transport,
      queueBytes,
      maxDelayMillis,
      shutdownTimeout: Math.max(context.configuration.shutdownTimeout, options.shutdownTimeout ?? 0),
      delivered: () => report.success(this.pending === 0),
      refused: (cause, batch) => report.failure(cause, failOver(batch)),
      failed: (cause, attempts, waits) => {
        report.failure(cause, 0);
        if (attempts > retryCount)
          failOver(this.#sender.queue.extract((record) => hasFallback(record) && waits(record)));
      },
    };
    this.#sender = new RetryingSender(this.#senderOptions);
  }

  /** The number of events that are not yet delivered. */
  get pending(): number {
    return this.#sender.queue.length;
  }

  start(): void {
    this.#options.loadClient?.();
    catchSignals();
    exitCallbacks.add(this.#onExit);
    const predecessor = runningAppenders.get(this.#identity) as NetworkAppender<R> | undefined;
    runningAppenders.set(this.#identity, this as NetworkAppender<QueuedRecord>);
    if (predecessor && predecessor.#canHandQueueTo(this)) this.#takeOver(predecessor);
    else if (this.#options.connectOnStart) this.#sender.send([]);
  }

  append(event: LogEvent): void {
    const sender = this.#sender;
    const { queue } = sender;
    const options = this.#options;
    if (event.fallback && sender.backingOff && options.immediateFail !== false && queue.length === 0)
      throw new Error(this.#report.lastFailure);
    if (queue.full && !this.#makeRoom(event)) return this.#overflow(event);

    const record = options.toRecord(event);
    if (record === undefined) return;
    if (event.fallback) record.event = event.freeze();
    while (!queue.add(record)) if (!this.#makeRoom(event)) return this.#overflow(event);

    if (!sender.ready) return;
    // Send a large queue at once: a synchronous loop of logging calls would otherwise fill it while the server is idle.
    if ((options.immediateFlush && !event.batched) || queue.bytes >= 65_536) sender.sendQueued();
    else flushSoon(this);
  }

  flushNow(): void {
    this.#sender.sendQueued();
  }

  async flush(): Promise<void> {
    if (this.pending > 0) await this.#sender.drain();
  }

  async stop(): Promise<void> {
    if (this.#stopping) return;
    this.#stopping = true;
    if (runningAppenders.get(this.#identity) === this) runningAppenders.delete(this.#identity);

    this.#sender.sendQueued();
    if (this.pending > 0) await this.#sender.drain();
    exitCallbacks.delete(this.#onExit);
    this.#giveUp('within shutdownTimeout');
    await close(this.#options.transport);
  }

  /**
   * Events behind a Failover are not handed over, because their secondary appender belongs to the old configuration.
   */
  #canHandQueueTo(successor: NetworkAppender<R>): boolean {
    const queued = this.#sender.queue.all();
    return this.#configuration !== successor.#configuration && queued.length > 0 && !queued.some(hasFallback);
  }

  #takeOver(predecessor: NetworkAppender<R>): void {
    [this.#sender, predecessor.#sender] = [predecessor.#sender, this.#sender];
    // The sender will close the old transport, so the predecessor's own `stop` must do nothing.
    predecessor.#stopping = true;
    exitCallbacks.delete(predecessor.#onExit);
    predecessor.#report.close();
    this.#sender.switchTo(this.#senderOptions);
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

function configuredQueueBytes(context: PluginContext): number {
  const text = log4jProperty(QUEUE_PROPERTY);
  if (text === undefined) return DEFAULT_QUEUE_BYTES;
  try {
    const bytes = parseFileSize(text);
    if (bytes > 0) return bytes;
  } catch {
    // Reported below.
  }
  context.warn(`${QUEUE_PROPERTY} is "${text}", which is not a size such as 8 MB; 32 MB holds`);
  return DEFAULT_QUEUE_BYTES;
}

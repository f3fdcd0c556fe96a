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

export interface NetworkOptions<P extends QueuedRecord> {
  readonly name: string;
  readonly ignoreExceptions: boolean;
  readonly layout: Layout;
  readonly transport: Transport<P>;
  /** Undefined if there is nothing to send. */
  pack(event: LogEvent): P | undefined;
  /** All that decides where events end up, if `transport.peer` leaves some of it out. It is never shown. */
  readonly destination?: string;
  /** Texts that are blanked in messages, since a peer or a client library may repeat them. */
  readonly secrets?: readonly (string | undefined)[];
  readonly queueBytes?: number;
  readonly maxDelayMillis?: number;
  /** Send within the call if the connection is free, and not at the end of the event-loop turn. */
  readonly immediateFlush?: boolean;
  /** If false, events for a Failover wait for the next attempt even while the peer is known to be down. */
  readonly immediateFail?: boolean;
  /** How many more attempts must fail before a Failover gets the events. */
  readonly retryCount?: number;
  readonly connectOnStart?: boolean;
  /** Throws if the client library is missing, so that this is told at start and not at the first event. */
  readonly loadClient?: () => unknown;
}

/** The running appender for each name and destination, whose queue the next configuration's takes over. */
const newest = new Map<string, NetworkAppender<QueuedRecord>>();

/** What every network appender does with an event: queue it, send it in order, and account for it if that fails. */
export class NetworkAppender<P extends QueuedRecord> implements Appender {
  readonly layout: Layout;
  readonly #options: NetworkOptions<P>;
  readonly #configuration: object;
  readonly #identity: string;
  readonly #route: SenderOptions<P>;
  readonly #report: LossReport;
  #courier: RetryingSender<P>;
  #stopping = false;

  constructor(options: NetworkOptions<P>, context: PluginContext) {
    const { name, transport, maxDelayMillis = DEFAULT_RECONNECTION_MILLIS, retryCount = 0 } = options;
    this.layout = options.layout;
    this.#options = options;
    this.#configuration = context.configuration;
    this.#identity = JSON.stringify([name, transport.peer, options.destination]);

    const queueBytes = options.queueBytes ?? configuredQueueBytes(context);
    const report = new LossReport(name, transport.peer, options.secrets ?? [], queueBytes, context.position());
    this.#report = report;
    transport.onLateFailure = (cause, lost) => report.failure(cause, lost);
    this.#route = {
      transport,
      queueBytes,
      maxDelayMillis,
      shutdownTimeout: context.configuration.shutdownTimeout,
      delivered: () => report.success(this.pending === 0),
      refused: (cause, batch) => report.failure(cause, divert(batch)),
      failed: (cause, attempts) => {
        report.failure(cause, 0);
        if (attempts > retryCount) divert(this.#courier.backlog.extract(hasFallback));
      },
    };
    this.#courier = new RetryingSender(this.#route);
  }

  /** The number of events that are not yet delivered. */
  get pending(): number {
    return this.#courier.backlog.length;
  }

  start(): void {
    this.#options.loadClient?.();
    catchSignals();
    exitCallbacks.add(this.#lastCall);
    const predecessor = newest.get(this.#identity) as NetworkAppender<P> | undefined;
    newest.set(this.#identity, this as NetworkAppender<QueuedRecord>);
    if (predecessor && predecessor.#canLeaveQueueTo(this)) this.#takeOver(predecessor);
    else if (this.#options.connectOnStart) this.#courier.send([]);
  }

  append(event: LogEvent): void {
    const courier = this.#courier;
    const { backlog } = courier;
    const options = this.#options;
    if (event.fallback && courier.backingOff && options.immediateFail !== false && backlog.length === 0)
      throw new Error(this.#report.lastFailure);
    if (backlog.full) return this.#overflow(event);

    const parcel = options.pack(event);
    if (parcel === undefined) return;
    if (event.fallback) parcel.event = event.freeze();
    if (!backlog.add(parcel)) return this.#overflow(event);

    if (!courier.ready) return;
    // A loop that never yields must not fill the queue while the peer could take the events.
    if ((options.immediateFlush && !event.batched) || backlog.bytes >= 65_536) courier.pump();
    else flushSoon(this);
  }

  flushNow(): void {
    this.#courier.pump();
  }

  async flush(): Promise<void> {
    if (this.pending > 0) await this.#courier.drain();
  }

  async stop(): Promise<void> {
    if (this.#stopping) return;
    this.#stopping = true;
    if (newest.get(this.#identity) === this) newest.delete(this.#identity);

    this.#courier.pump();
    if (this.pending > 0) await this.#courier.drain();
    exitCallbacks.delete(this.#lastCall);
    this.#giveUp('within shutdownTimeout');
    await close(this.#options.transport);
  }

  /** A Failover's events stay with the configuration that holds their secondary appender. */
  #canLeaveQueueTo(heir: NetworkAppender<P>): boolean {
    const queued = this.#courier.backlog.peek();
    return this.#configuration !== heir.#configuration && queued.length > 0 && !queued.some(hasFallback);
  }

  #takeOver(predecessor: NetworkAppender<P>): void {
    [this.#courier, predecessor.#courier] = [predecessor.#courier, this.#courier];
    // Its transport is now the courier's to close, so its own `stop` must do nothing.
    predecessor.#stopping = true;
    exitCallbacks.delete(predecessor.#lastCall);
    predecessor.#report.close();
    this.#courier.reroute(this.#route);
  }

  readonly #lastCall = (): void => {
    this.#courier.pump();
    this.#giveUp('before the process ended');
  };

  #giveUp(when: string): void {
    const lost = divert(this.#courier.abandon());
    this.#report.close();
    if (lost > 0) this.#report.undelivered(lost, when);
  }

  #overflow(event: LogEvent): void {
    // To throw for each event would slow down the appenders beside this one.
    if (event.fallback || !this.#options.ignoreExceptions) throw new Error(this.#report.overflowCause);
    this.#report.overflow(1);
  }
}

const hasFallback = (parcel: QueuedRecord): boolean => parcel.event !== undefined;

/** Hands events to the Failover that waits for them. Returns how many have nowhere to go. */
function divert(parcels: readonly QueuedRecord[]): number {
  let lost = 0;
  for (const { event } of parcels) {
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

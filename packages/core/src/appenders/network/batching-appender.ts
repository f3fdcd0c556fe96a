import type { Layout } from '../../layouts/layout';
import { MAX_TIMER_MILLIS } from '../../platform/waiting';
import type { ConfigNode } from '../../plugins/config-node';
import type { Lifecycle } from '../../plugins/define-plugin';
import type { PluginContext } from '../../plugins/plugin-context';
import { causeOf } from '../../status/status-logger';
import type { Appender } from '../appender';
import { encodeEvent } from './delivery/encode';
import { NetworkAppender } from './delivery/network-appender';
import { Refusal, type QueuedRecord, type Transport } from './delivery/transport';

/** Describes an appender for `createBatchingAppender`. */
export interface BatchingAppenderOptions {
  /** The appender's `name`, as `create` receives it. */
  readonly name: string;
  /** The appender's `ignoreExceptions`, as `create` receives it. If false, a full queue makes the logging call throw. */
  readonly ignoreExceptions: boolean;
  /** Formats each event during the logging call. Its header and footer are not used. */
  readonly layout: Layout;
  /** Names the server in status messages, such as the origin of its URL. It must not contain a secret. */
  readonly destination: string;
  /**
   * Sends one batch of records, oldest first. Resolve when the server has them, and reject if it may not. There is one
   * call at a time, unless the previous one was aborted: `signal` aborts it at the timeout and at shutdown.
   */
  send(records: readonly Buffer[], signal: AbortSignal): Promise<unknown>;
  /**
   * Return false for an error which means that the server will never accept these records. The batch is then split
   * until the record at fault is found, and only that one is dropped. By default every error is retried.
   */
  isRetryable?(error: unknown): boolean;
  /** Called after the last batch, when the appender stops. Close connections here. */
  close?(): void | Promise<void>;
  /** The most records in a batch. The default is 500. */
  readonly maxBatchCount?: number;
  /** The most bytes in a batch. A larger record is sent alone. The default is 1 MB. */
  readonly maxBatchBytes?: number;
  /** How long one `send` may take before it is aborted and retried. The default is 30 seconds. */
  readonly timeoutMillis?: number;
  /** Strings to mask in status messages, such as a token that an error might repeat. */
  readonly secrets?: readonly (string | undefined)[];
  /**
   * Allows a spool on disk. It must name everything that decides where events end up, such as the URL and the tenant,
   * but no credential. After a restart, stored events are sent only by an appender with the same name, `destination`
   * and `spoolKey`.
   */
  readonly spoolKey?: string;
  /** The folder of the spool. The default is the system property `log4j2.spoolDirectory`, or else no spool. */
  readonly spoolDirectory?: string | undefined;
  /** The limit of the spool, in bytes. The default is the system property `log4j2.spoolSize`, or else 1 GB. */
  readonly spoolSize?: number | undefined;
}

/** Adapts a user's `send` function to the transport that the retrying sender expects. */
class UserTransport implements Transport<QueuedRecord> {
  readonly peer: string;
  readonly batch: Transport<QueuedRecord>['batch'];
  readonly #timeoutMillis: number;
  #inFlight: AbortController | undefined;

  constructor(private readonly options: BatchingAppenderOptions) {
    const { destination, maxBatchCount = 500, maxBatchBytes = 1024 * 1024, timeoutMillis = 30_000 } = options;
    for (const [name, value] of Object.entries({ maxBatchCount, maxBatchBytes, timeoutMillis }))
      if (!(value >= 1)) throw new RangeError(`${name} is ${value}, but must be at least 1`);
    this.peer = destination;
    this.batch = { count: Math.floor(maxBatchCount), bytes: maxBatchBytes };
    this.#timeoutMillis = Math.min(timeoutMillis, MAX_TIMER_MILLIS);
  }

  async send(batch: readonly QueuedRecord[]): Promise<void> {
    const controller = (this.#inFlight = new AbortController());
    const { signal } = controller;
    const timeOut = (): void => controller.abort(new Error(`no response within ${this.#timeoutMillis} ms`));
    const timer = setTimeout(timeOut, this.#timeoutMillis).unref();
    // The user's function may ignore the signal, and the queue must move on even so.
    const aborted = new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    try {
      await Promise.race([aborted, this.#callSend(batch, signal)]);
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      throw this.options.isRetryable?.(error) === false ? new Refusal(describe(error)) : new Error(describe(error));
    } finally {
      clearTimeout(timer);
      if (this.#inFlight === controller) this.#inFlight = undefined;
    }
  }

  abort(): void {
    this.#inFlight?.abort();
  }

  async finish(): Promise<void> {
    await this.options.close?.();
  }

  async #callSend(batch: readonly QueuedRecord[], signal: AbortSignal): Promise<unknown> {
    // Leave the logging call first. If the user's function logs, that must not re-enter the sender.
    await undefined;
    signal.throwIfAborted();
    const records = batch.map(({ body }) => body);
    return this.options.send(records, signal);
  }
}

/** Includes the error's cause, because `fetch` says only "fetch failed" and puts the reason there. */
function describe(error: unknown): string {
  const { cause } = Object(error) as { cause?: unknown };
  return cause === undefined ? causeOf(error) : `${causeOf(error)} (${causeOf(cause)})`;
}

/** Everything that is written in an element, without the line numbers. */
const settingsOf = ({ name, attributes, text, children }: ConfigNode): unknown => [
  name,
  attributes.map((attribute) => [attribute.name, attribute.value]),
  text,
  children.map(settingsOf),
];

export function createBatchingAppender(options: BatchingAppenderOptions, context: PluginContext): Appender & Lifecycle {
  const { name, ignoreExceptions, layout, secrets, spoolKey, spoolDirectory, spoolSize } = options;
  if (typeof options.send !== 'function' || typeof layout?.format !== 'function' || !options.destination)
    throw new TypeError('createBatchingAppender needs a send function, a layout and a destination');
  const appender = new NetworkAppender<QueuedRecord>(
    {
      name,
      ignoreExceptions,
      layout,
      secrets,
      transport: new UserTransport(options),
      // Any setting may decide where events go, so a reload hands over the queue only if none has changed.
      destination: JSON.stringify([settingsOf(context.node), secrets]),
      spool: {
        spoolDirectory,
        spoolSize,
        destination: spoolKey,
        obstacle: typeof spoolKey === 'string' ? undefined : 'its plugin gives createBatchingAppender no spoolKey',
      },
      toRecord(event) {
        const body = encodeEvent(layout, event);
        return body.length === 0 ? undefined : { body };
      },
    },
    context,
  );
  return {
    layout,
    get pending() {
      return appender.pending;
    },
    start: () => appender.start(),
    append: (event) => appender.append(event),
    flush: () => appender.flush(),
    stop: () => appender.stop(),
  };
}

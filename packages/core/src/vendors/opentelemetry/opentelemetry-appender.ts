// The appender of io.opentelemetry.instrumentation:opentelemetry-log4j-appender-2.17. It passes each event to the
// application's OpenTelemetry SDK, which batches and exports the records.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Appender } from '../../appenders/appender';
import type { LogEvent } from '../../events/log-event';
import {
  isShutDown,
  registeredProvider,
  type LoggerProvider,
  type LogRecord,
} from '../../platform/opentelemetry-internals';
import { clearInterval, clearTimeout, setInterval, setTimeout } from '../../platform/real-timers';
import { integer } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { optional } from '../../plugins/elements';
import type { PluginContext } from '../../plugins/plugin-context';
import { exitCallbacks } from '../../shutdown/shutdown';
import { eventsLost } from '../../status/outage-group';
import { warnOnce } from '../../status/report-once';
import { causeOf, status } from '../../status/status-logger';
import { captureAttributes, compileLogRecord } from './log-record';
import { loadApi, traceContextOf } from './trace-context';

const DEFAULT_EARLY_EVENTS = 1000;
/** Nothing announces that an SDK has been registered, so we look for it this often while events are waiting. */
const POLL_MILLIS = 100;
/** The longest that any version of the SDK keeps a record in its batch, unless it is configured otherwise. */
const SDK_BATCH_MILLIS = 5000;

interface Entry {
  readonly scope: string;
  readonly record: LogRecord;
  /** The frozen event, kept only if a Failover may need it. */
  readonly event?: LogEvent;
}

/**
 * Marks our calls into the SDK, and the timers and requests that they start. If an application logs the SDK's
 * diagnostics or captures the console, sending those events would cause more of them without end.
 */
const insideSdk = new AsyncLocalStorage<true>();

/** The running appenders by name. After a reload, the new one takes over the events that are waiting for the SDK. */
const running = new Map<string, OpenTelemetryAppender>();

export const openTelemetryAppender = definePlugin({
  kind: 'appender',
  name: 'OpenTelemetry',
  description: "Passes events as log records to the application's OpenTelemetry SDK.",
  javaArtifact: 'io.opentelemetry.instrumentation:opentelemetry-log4j-appender-2.17',
  attributes: {
    ...captureAttributes,
    numLogsCapturedBeforeOtelInstall: integer('How many events are kept until the SDK is started').default(
      DEFAULT_EARLY_EVENTS,
    ),
  },
  elements: { layout: optional('layout', 'Accepted, and has no effect') },
  create(values, context) {
    const limit = values.numLogsCapturedBeforeOtelInstall;
    if (limit < 0)
      context.warn(`it is negative, so ${DEFAULT_EARLY_EVENTS} is used`, 'numLogsCapturedBeforeOtelInstall');
    context.readsContext();
    const toRecord = compileLogRecord(values);
    return new OpenTelemetryAppender(values.name, toRecord, limit > 0 ? limit : DEFAULT_EARLY_EVENTS, context);
  },
});

class OpenTelemetryAppender implements Appender {
  /** The events that were logged before the SDK was registered. */
  #early: Entry[] = [];
  #poll: NodeJS.Timeout | undefined;
  /** How many records the SDK has been given since it was last flushed. */
  #unflushed = 0;
  #lastEmitMillis = 0;
  #flushing: Promise<void> = Promise.resolve();

  constructor(
    private readonly name: string,
    private readonly toRecord: ReturnType<typeof compileLogRecord>,
    private readonly earlyLimit: number,
    private readonly context: PluginContext,
  ) {}

  get pending(): number {
    return this.#early.length + this.#unflushed;
  }

  start(): void {
    loadApi();
    exitCallbacks.add(this.#onExit);
    const predecessor = running.get(this.name);
    running.set(this.name, this);
    if (!predecessor || predecessor.context.configuration === this.context.configuration) return;
    // Events behind a Failover stay, because their secondary appender belongs to the old configuration.
    for (const entry of predecessor.#early) if (!entry.event) this.#keep(entry);
    predecessor.#early = predecessor.#early.filter((entry) => entry.event);
  }

  append(event: LogEvent): void {
    if (insideSdk.getStore())
      return warnOnce(`Appender "${this.name}" does not send what the OpenTelemetry SDK itself logs`);
    const provider = this.#emitEarly();
    if (provider && isShutDown(provider)) throw new Error('the OpenTelemetry SDK has been shut down');
    if (!provider && this.#early.length >= this.earlyLimit)
      throw new Error(
        `no OpenTelemetry SDK has been started, and numLogsCapturedBeforeOtelInstall is ${this.earlyLimit}`,
      );

    const scope = event.loggerName || 'ROOT';
    const record = this.toRecord(event, traceContextOf(event));
    if (provider) this.#emit(provider, { scope, record });
    else this.#keep({ scope, record, event: event.fallback && event.freeze() });
  }

  flush(): Promise<void> {
    this.#emitEarly();
    // The SDK answers a flush at once if another one is running, so each of ours waits for the previous one.
    const flushed = (this.#flushing = this.#flushing.then(() => this.#flushSdk()));
    return new Promise((resolve) => {
      const { shutdownTimeout } = this.context.configuration;
      const deadline = setTimeout(() => {
        this.#unflushed = 0;
        this.#flushing = Promise.resolve();
        this.#error('the OpenTelemetry SDK did not flush within shutdownTimeout; its last events may be lost');
        resolve();
      }, shutdownTimeout);
      void flushed.then(() => resolve(clearTimeout(deadline)));
    });
  }

  async stop(): Promise<void> {
    if (running.get(this.name) === this) running.delete(this.name);
    this.#giveUpEarly();
    if (this.#unflushed > 0) await this.flush();
    exitCallbacks.delete(this.#onExit);
  }

  #keep(entry: Entry): void {
    this.#early.push(entry);
    this.#poll ??= setInterval(() => this.#emitEarly(), POLL_MILLIS).unref();
  }

  /** Passes the early events to the SDK if there is one by now, and returns its provider. */
  #emitEarly(): LoggerProvider | undefined {
    const provider = registeredProvider();
    if (!provider || !this.#poll) return provider;
    const early = this.#takeEarly();
    if (isShutDown(provider))
      this.#lose(early, 'the OpenTelemetry SDK was shut down before it got the earliest events');
    else
      for (const entry of early) {
        try {
          this.#emit(provider, entry);
        } catch (error) {
          this.#lose([entry], causeOf(error));
        }
      }
    return provider;
  }

  #takeEarly(): Entry[] {
    clearInterval(this.#poll);
    this.#poll = undefined;
    return this.#early.splice(0);
  }

  #giveUpEarly(): void {
    this.#emitEarly();
    this.#lose(this.#takeEarly(), 'no OpenTelemetry SDK with a logger provider was started');
  }

  #emit(provider: LoggerProvider, { scope, record }: Entry): void {
    insideSdk.run(true, () => provider.getLogger(scope).emit(record));
    this.#unflushed++;
    this.#lastEmitMillis = performance.now();
  }

  async #flushSdk(): Promise<void> {
    const count = this.#unflushed;
    const provider = registeredProvider();
    try {
      if (count > 0 && provider && !isShutDown(provider)) await insideSdk.run(true, () => provider.forceFlush?.());
    } catch (error) {
      this.#error(`the OpenTelemetry SDK cannot flush, so its last events may be lost: ${causeOf(error)}`);
    }
    this.#unflushed = Math.max(0, this.#unflushed - count);
  }

  readonly #onExit = (): void => {
    this.#giveUpEarly();
    const provider = registeredProvider();
    const isRecent = this.#unflushed > 0 && performance.now() - this.#lastEmitMillis < SDK_BATCH_MILLIS;
    if (isRecent && provider && !isShutDown(provider))
      this.#error('the process ended before the OpenTelemetry SDK was flushed; its last events may be lost');
    this.#unflushed = 0;
  };

  #lose(entries: readonly Entry[], cause: string): void {
    for (const { event } of entries) event?.fallback?.(event);
    const lost = entries.filter(({ event }) => !event).length;
    if (lost > 0) this.#error(`${cause}; ${eventsLost(lost)}`);
  }

  #error(message: string): void {
    status.error(`Appender "${this.name}": ${message}`, this.context.position());
  }
}

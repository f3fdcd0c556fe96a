import type { LogEvent } from '../events/log-event';
import { amended, consult, type Filter } from '../filters/filter';
import { originOf } from '../plugins/built-element';
import type { Position } from '../plugins/config-node';
import { Outage } from '../status/outage';
import { causeOf } from '../status/status-logger';
import type { Appender } from './appender';
import { FieldPrinter } from './field-printer';

/** How deeply calls to one appender may nest, as they do when a `toString` method logs. */
const MAX_NESTING = 4;

/** Thrown from a logging call when an appender with `ignoreExceptions="false"` fails. */
export class AppenderLoggingError extends Error {
  override readonly name = 'AppenderLoggingError';
}

/** Wraps an appender with what all appenders have in common: a name, a filter, and the handling of failures. */
export class AppenderHandle {
  /** False after the appender has failed to start or has been stopped. */
  available = true;
  /** @internal If set, it is called for each event that the appender would have taken had it not been stopped. */
  onMissed: (() => void) | undefined;
  readonly #outage: Outage;
  #fieldPrinter: FieldPrinter | undefined;
  #nesting = 0;

  constructor(
    readonly name: string,
    readonly appender: Appender,
    readonly filter: Filter | undefined,
    readonly ignoreExceptions: boolean,
    readonly position: Position,
  ) {
    this.filter ??= appender.defaultFilter;
    this.#outage = new Outage(`Appender "${name}"`, position);
  }

  /**
   * Applies the filter and appends the event. A failure is reported once, and thrown only if `ignoreExceptions` is
   * false.
   */
  deliver(event: LogEvent): void {
    try {
      if (this.deliverOrThrow(event) && this.#outage.active && !event.trace) this.#outage.end();
    } catch (error) {
      this.#fail(event, error);
    }
  }

  /**
   * Like `deliver`, but always throws on failure, so that the caller can try another appender. Returns whether the
   * event passed the filter.
   */
  deliverOrThrow(event: LogEvent): boolean {
    if (this.#nesting >= MAX_NESTING) throw new Error('events keep coming back to it');
    this.#nesting++;
    try {
      if (event.trace !== undefined || this.filter !== undefined || !this.available)
        return this.#deliverWithChecks(event);
      this.appender.append(event.fields === undefined ? event : this.#withFields(event));
      return true;
    } finally {
      this.#nesting--;
    }
  }

  /** Marks the appender as stopped, and reports the lost events of an outage that has not ended. */
  close(): void {
    this.available = false;
    this.#outage.close();
  }

  // V8 inlines only small functions, so the rare cases are kept out of the methods above.

  #fail(event: LogEvent, error: unknown): void {
    if (error instanceof AppenderLoggingError) throw error;
    if (event.trace) return event.trace.note(`Appender "${this.name}" fails: ${causeOf(error)}`, this.position);
    this.#outage.lose(error, event.fallback ? 0 : 1);
    if (event.fallback) return event.fallback(event.freeze());
    if (!this.ignoreExceptions)
      throw new AppenderLoggingError(`Appender "${this.name}" failed: ${causeOf(error)}`, { cause: error });
  }

  #deliverWithChecks(event: LogEvent): boolean {
    if (event.trace !== undefined) return this.#explain(event);
    if (!this.available) {
      if (this.onMissed && !this.#denies(event)) this.onMissed();
      return false;
    }
    const denied = this.#denies(event);
    if (denied) this.appender.denied?.(event);
    else this.appender.append(this.#withFields(amended(this.filter, event)));
    return !denied;
  }

  #withFields(event: LogEvent): LogEvent {
    if (event.fields === undefined || this.appender.forwards) return event;
    return (this.#fieldPrinter ??= new FieldPrinter(this.appender.layout)).prepare(event, event.fields);
  }

  #denies(event: LogEvent): boolean {
    return this.filter !== undefined && consult(this.filter, event) === 'DENY';
  }

  #explain(event: LogEvent): boolean {
    const trace = event.trace!;
    const label = `${originOf(this)?.plugin.name ?? 'Appender'} "${this.name}"`;
    const step = trace.add({ kind: 'appender', label, position: this.position });
    return trace.within(step, () => {
      if (!this.available) Object.assign(step, { result: 'DENY', reason: 'it is not running' });
      if (!this.available || this.#denies(event)) return false;
      const { forwards, layout } = this.appender;
      const passed = this.#withFields(amended(this.filter, event));
      if (forwards) this.appender.append(passed);
      else Object.assign(step, { result: 'WRITE', appender: this.name, output: layout?.format(passed) });
      return true;
    });
  }
}

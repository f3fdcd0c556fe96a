import type { LogEvent } from '../events/log-event';
import { consult, type Filter } from '../filters/filter';
import { originOf } from '../plugins/built-element';
import type { Position } from '../plugins/config-node';
import { Outage } from '../status/outage';
import { causeOf } from '../status/status-logger';
import type { Appender } from './appender';
import { FieldPrinter } from './field-printer';

/** How often an appender may be entered from within itself, as when a `toString` logs. */
const MAX_NESTING = 4;

/** Thrown at the caller for an appender with `ignoreExceptions="false"`. */
export class AppenderLoggingError extends Error {
  override readonly name = 'AppenderLoggingError';
}

/** An appender with what all have in common: a name, a filter, and a policy for failures. */
export class AppenderHandle {
  /** False once it failed to start, or was stopped. */
  available = true;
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

  /** Filters and appends. A failure is reported once, and thrown only if the file asks for that. */
  deliver(event: LogEvent): void {
    try {
      if (this.deliverOrThrow(event) && this.#outage.active && !event.trace) this.#outage.end();
    } catch (error) {
      this.#fail(event, error);
    }
  }

  /** For a caller that has somewhere else to go. Returns whether the event got past the filter. */
  deliverOrThrow(event: LogEvent): boolean {
    if (this.#nesting >= MAX_NESTING) throw new Error('events keep coming back to it');
    this.#nesting++;
    try {
      if (event.trace !== undefined || this.filter !== undefined || !this.available) return this.#screen(event);
      this.appender.append(event.fields === undefined ? event : this.#withFields(event));
      return true;
    } finally {
      this.#nesting--;
    }
  }

  /** Reports what was lost, if the appender never recovered. */
  close(): void {
    this.available = false;
    this.#outage.close();
  }

  // V8 inlines by the size of a whole function, so what few events need stands apart.

  #fail(event: LogEvent, error: unknown): void {
    if (error instanceof AppenderLoggingError) throw error;
    if (event.trace) return event.trace.note(`Appender "${this.name}" fails: ${causeOf(error)}`, this.position);
    this.#outage.lose(error, event.fallback ? 0 : 1);
    if (event.fallback) return event.fallback(event.freeze());
    if (!this.ignoreExceptions)
      throw new AppenderLoggingError(`Appender "${this.name}" failed: ${causeOf(error)}`, { cause: error });
  }

  #screen(event: LogEvent): boolean {
    if (event.trace !== undefined) return this.#explain(event);
    if (!this.available) return false;
    const denied = this.#denies(event);
    if (denied) this.appender.denied?.(event);
    else this.appender.append(this.#withFields(event));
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
      if (forwards) this.appender.append(event);
      else
        Object.assign(step, { result: 'WRITE', appender: this.name, output: layout?.format(this.#withFields(event)) });
      return true;
    });
  }
}

import {
  AppenderHandle,
  AppenderReference,
  guardedDispatch,
  Hierarchy,
  Level,
  pipelineFor,
  plainLoggerConfig,
  type LogEvent,
} from '@decaflog/core';
import { redactedEvent, status } from '@decaflog/core/status';

const MAX_EVENTS = 10_000;
const MAX_CHARACTERS = 16 * 2 ** 20;
const MAX_LATE_EVENTS = 100;

function referenceTo(name: string, append: (event: LogEvent) => void): AppenderReference {
  const position = { file: '(built in)', line: 1, column: 1 };
  const reference = new AppenderReference(name, position);
  reference.handle = new AppenderHandle(name, { append }, undefined, true, position);
  return reference;
}

/** Buffers the first events, at every level, while a remote configuration is being fetched. */
export class StartupBuffer {
  readonly hierarchy = new Hierarchy([
    plainLoggerConfig('', Level.ALL, [
      referenceTo('held until the configuration arrives', (event) => this.#add(event)),
    ]),
  ]);
  readonly #events: LogEvent[] = [];
  #characters = 0;
  #dropped = 0;

  get size(): number {
    return this.#events.length;
  }

  /** Sends the buffered events through the active configuration, each with its original time, context and call site. */
  replay(): void {
    for (const event of this.#events.splice(0)) {
      try {
        guardedDispatch(pipelineFor(event.loggerName), event);
      } catch {
        // The appender has reported the error, and the call that `ignoreExceptions="false"` would throw to has already
        // returned.
      }
    }
    if (this.#dropped > 0)
      status.error(`${this.#dropped} events were dropped: too many were logged before the configuration arrived`);
  }

  #add(event: LogEvent): void {
    if (this.#events.length >= MAX_EVENTS || this.#characters >= MAX_CHARACTERS) return void this.#dropped++;
    this.#characters += event.text.length;
    this.#events.push(event.freeze());
  }
}

/**
 * After `shutdown` there are no appenders, so events that pass their logger's level become status messages instead of
 * vanishing.
 */
export function afterShutdown(old: Hierarchy): Hierarchy {
  let count = 0;
  const reference = referenceTo('status, since logging was shut down', (event) => {
    if (++count > MAX_LATE_EVENTS) return;
    status.warn(`Logged after shutdown(): ${event.level.name} ${event.loggerName} ${redactedEvent(event).text}`);
    if (count === MAX_LATE_EVENTS) status.warn('Further events that are logged after shutdown() are dropped');
  });
  return new Hierarchy(old.configs.map(({ name, level }) => plainLoggerConfig(name, level, name ? [] : [reference])));
}

import type { Position } from '../../../plugins/config-node';
import { Outage } from '../../../status/outage';
import { causeOf, status } from '../../../status/status-logger';

/** Writes the status messages of one network appender, with its secrets masked. */
export class LossReport {
  /** Describes the latest failure, as in "cannot deliver to tcp://host:514: connection refused". */
  lastFailure = '';
  readonly overflowCause: string;
  readonly #secrets: readonly string[];
  readonly #connection: Outage;
  readonly #queue: Outage;

  constructor(
    private readonly name: string,
    private readonly peer: string,
    secrets: readonly (string | undefined)[],
    queueBytes: number,
    private readonly position: Position,
  ) {
    this.overflowCause = `${queueBytes} bytes are too few for what waits for ${peer}, so new events are dropped`;
    this.#secrets = secrets.filter((secret): secret is string => !!secret).sort((a, b) => b.length - a.length);
    this.#connection = new Outage(`Appender "${name}"`, position);
    this.#queue = new Outage(`The queue of appender "${name}"`, position);
  }

  get failing(): boolean {
    return this.#connection.active;
  }

  failure(cause: unknown, lost: number | 'unknown'): void {
    // A host with several addresses fails with one error for each, and no message of its own.
    const { errors } = Object(cause) as { errors?: unknown };
    const text = Array.isArray(errors) ? errors.map(describe).join(', ') : describe(cause);
    const safe = this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, '****'), text);
    this.lastFailure = `cannot deliver to ${this.peer}: ${safe.trim()}`;
    this.#connection.lose(this.lastFailure, lost);
  }

  overflow(lost: number): void {
    if (lost > 0) this.#queue.lose(this.overflowCause, lost);
  }

  success(caughtUp: boolean): void {
    if (this.#connection.active) this.#connection.end();
    if (caughtUp && this.#queue.active) this.#queue.end();
  }

  /** Reports any lost events that have not been reported yet. */
  close(): void {
    this.#connection.close();
    this.#queue.close();
  }

  undelivered(count: number, when: string): void {
    const events = count === 1 ? '1 event was' : `${count} events were`;
    status.error(`Appender "${this.name}": ${events} not delivered to ${this.peer} ${when}`, this.position);
  }
}

/** Returns the error's message, without the codes and source path that OpenSSL puts around its reason. */
const describe = (cause: unknown): string =>
  causeOf(cause).replace(/\w+:error:\w+:SSL routines:\w*:([^:]+):\S*(SSL alert number \d+)?\s*/, '$1');

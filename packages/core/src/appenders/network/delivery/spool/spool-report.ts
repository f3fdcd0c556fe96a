import type { Position } from '../../../../plugins/config-node';
import { causeOf, status } from '../../../../status/status-logger';

/** The minimum time between reports, for a spool that keeps filling up and getting room again. */
const QUIET_MILLIS = 60_000;

/** Writes the status messages about one appender's spool. */
export class SpoolReport {
  #failing = false;
  #quietUntil = 0;
  readonly #warned = new Set<string>();

  constructor(
    private readonly name: string,
    private readonly position: Position,
  ) {}

  cannotWrite(cause: unknown): void {
    if (this.#failing || performance.now() < this.#quietUntil) return;
    this.#failing = true;
    this.error(`cannot be written, so new events wait in memory only: ${causeOf(cause)}`);
  }

  /** Call this when every event that waits is on disk. */
  written(): void {
    if (!this.#failing) return;
    this.#failing = false;
    this.#quietUntil = performance.now() + QUIET_MILLIS;
    status.warn(this.#sentence('can be written again'), this.position);
  }

  /** `predicate` continues the sentence 'The spool of appender "name"'. */
  error(predicate: string): void {
    status.error(this.#sentence(predicate), this.position);
  }

  warnOnce(predicate: string): void {
    if (!this.#warned.has(predicate)) status.warn(this.#sentence(predicate), this.position);
    this.#warned.add(predicate);
  }

  #sentence(predicate: string): string {
    return `The spool of appender "${this.name}" ${predicate}`;
  }
}

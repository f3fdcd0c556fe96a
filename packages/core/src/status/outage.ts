import type { Position } from '../plugins/config-node';
import { causeOf, status } from './status-logger';

/** Something that fails and recovers by turns is reported no more often than this. */
const QUIET_MILLIS = 10_000;

/** Turns a run of failures into two status messages: one when it starts, and one with the count when it ends. */
export class Outage {
  /** Whether `end` has anything to do. */
  active = false;
  #lost = 0;
  #announced = false;
  #quietUntil = 0;

  /** `subject` starts each message, as in `Appender "file"`. */
  constructor(
    private readonly subject: string,
    private readonly position?: Position,
  ) {}

  /** Records a failure that lost `count` events, which may be none. */
  lose(cause: unknown, count = 1): void {
    this.active = true;
    this.#lost += count;
    if (this.#announced || this.#isQuiet()) return;
    this.#announced = true;
    status.error(`${this.subject} is failing: ${causeOf(cause)}`, this.position);
  }

  /** Records a success. */
  end(): void {
    if (!this.active || (!this.#announced && this.#isQuiet())) return;
    this.#quietUntil = process.uptime() * 1000 + QUIET_MILLIS;
    this.#finish('works again');
  }

  /** Reports a count that is still open. */
  close(): void {
    if (this.#lost > 0) this.#finish('is closed');
  }

  #isQuiet(): boolean {
    return process.uptime() * 1000 < this.#quietUntil;
  }

  #finish(state: string): void {
    const lost = this.#lost;
    this.active = this.#announced = false;
    this.#lost = 0;
    const message = `${this.subject} ${state}; ${lost} ${lost === 1 ? 'event was' : 'events were'} lost`;
    (lost > 0 ? status.error : status.warn)(message, this.position);
  }
}

import type { Position } from '../plugins/config-node';
import { eventsLost, OutageGroup } from './outage-group';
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
  /** Set while it is active. */
  #group: OutageGroup | undefined;
  #speaks = true;

  /** `subject` starts each message, as in `Appender "file"`. */
  constructor(
    private readonly subject: string,
    private readonly position?: Position,
  ) {}

  /** Records a failure that lost `count` events, which may be none. */
  lose(cause: unknown, count = 1): void {
    if (!this.active) this.#speaks = (this.#group = OutageGroup.of(this.position)).join();
    this.active = true;
    this.#lost += count;
    if (this.#announced || this.#isQuiet()) return;
    this.#announced = true;
    if (this.#speaks) status.error(`${this.subject} is failing: ${causeOf(cause)}`, this.position);
  }

  /** Records a success. */
  end(): void {
    if (!this.active || (!this.#announced && this.#isQuiet())) return;
    this.#quietUntil = process.uptime() * 1000 + QUIET_MILLIS;
    this.#finish('works again');
  }

  /** Reports a count that is still open. */
  close(): void {
    if (this.active) this.#finish(this.#lost > 0 ? 'is closed' : undefined);
  }

  #isQuiet(): boolean {
    return process.uptime() * 1000 < this.#quietUntil;
  }

  #finish(state: string | undefined): void {
    const lost = this.#lost;
    this.active = this.#announced = false;
    this.#lost = 0;
    if (this.#speaks && state)
      (lost > 0 ? status.error : status.warn)(`${this.subject} ${state}; ${eventsLost(lost)}`, this.position);
    this.#group?.leave(this.#speaks ? 0 : lost);
  }
}

import type { Position } from '../plugins/config-node';
import { eventsLost, OutageGroup } from './outage-group';
import { causeOf, status } from './status-logger';

/** The minimum time between reports, for an output that keeps failing and recovering. */
const QUIET_MILLIS = 10_000;

/** Reports a series of failures as two status messages: one at the start, and one with the loss count at the end. */
export class Outage {
  /** True during an outage. While it is false, callers can skip the call to `end`. */
  active = false;
  #lost = 0;
  /** Whether events may have been lost besides those in `#lost`. */
  #uncounted = false;
  #announced = false;
  #quietUntil = 0;
  /** The group that the current outage belongs to. */
  #group: OutageGroup | undefined;
  #isReported = true;

  /** Each message starts with `subject`, for example `Appender "file"`. */
  constructor(
    private readonly subject: string,
    private readonly position?: Position,
  ) {}

  /** Records a failure and the number of events that it lost, which may be zero. */
  lose(cause: unknown, count: number | 'unknown' = 1): void {
    if (!this.active) this.#isReported = (this.#group = OutageGroup.of(this.position)).join();
    this.active = true;
    if (count === 'unknown') this.#uncounted = true;
    else this.#lost += count;
    if (this.#announced || this.#isQuiet()) return;
    this.#announced = true;
    if (this.#isReported) status.error(`${this.subject} is failing: ${causeOf(cause)}`, this.position);
  }

  /** Records a success, which ends the outage. A caller that does not learn of losses passes false to give no count. */
  end(counts = true): void {
    if (!this.active || (!this.#announced && this.#isQuiet())) return;
    this.#quietUntil = process.uptime() * 1000 + QUIET_MILLIS;
    this.#finish('works again', counts);
  }

  /** Call this when the output is closed. It reports any losses that have not been reported yet. */
  close(): void {
    if (this.active) this.#finish(this.#lost > 0 || this.#uncounted ? 'is closed' : undefined);
  }

  #isQuiet(): boolean {
    return process.uptime() * 1000 < this.#quietUntil;
  }

  #finish(state: string | undefined, counts = true): void {
    const [lost, uncounted] = [this.#lost, this.#uncounted];
    this.active = this.#announced = this.#uncounted = false;
    this.#lost = 0;
    const message = `${this.subject} ${state}${counts ? `; ${eventsLost(lost, uncounted)}` : ''}`;
    if (this.#isReported && state) (lost > 0 || uncounted ? status.error : status.warn)(message, this.position);
    this.#group?.leave(this.#isReported ? 0 : lost, !this.#isReported && uncounted);
  }
}

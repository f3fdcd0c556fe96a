import type { Position } from '../../plugins/config-node';
import { status } from '../../status/status-logger';
import type { GroupStore } from './group-store';

const QUIET_SECONDS = 60;

const events = (count: number): string => (count === 1 ? '1 held event' : `${count} held events`);

/** Reports how many events a FingersCrossed appender has dropped: at most once a minute, and when it stops. */
export class DropReport {
  /** How many events were no longer there when their group was triggered. */
  missing = 0;
  #quietUntil = 0;

  constructor(
    private readonly name: string,
    private readonly position: Position,
  ) {}

  update(store: GroupStore): void {
    if (process.uptime() >= this.#quietUntil) this.flush(store);
  }

  flush(store: GroupStore): void {
    const { dropped } = store;
    const { missing } = this;
    store.dropped = this.missing = 0;
    if (dropped > 0) this.#warn(`has dropped ${events(dropped)} to stay within maxEvents and maxSize`);
    if (missing > 0)
      this.#warn(
        `had already dropped ${events(missing)} of scopes that then failed; raise bufferSize, maxEvents or idleSeconds`,
      );
  }

  #warn(message: string): void {
    this.#quietUntil = process.uptime() + QUIET_SECONDS;
    status.warn(`Appender "${this.name}" ${message}`, this.position);
  }
}

import type { Position } from '../plugins/config-node';
import { status } from './status-logger';

/** So many outages of one element speak for themselves. */
const MAX_SPEAKERS = 5;

const groups = new WeakMap<Position, OutageGroup>();

export const eventsLost = (count: number): string => `${count} ${count === 1 ? 'event was' : 'events were'} lost`;

/**
 * The outages of one element. A Route's element is built for each key, and a full disk hits thousands of them at
 * once, so all but the first few are reported together.
 */
export class OutageGroup {
  #open = 0;
  #joined = 0;
  #lost = 0;

  private constructor(private readonly position: Position | undefined) {}

  static of(position: Position | undefined): OutageGroup {
    const group = (position && groups.get(position)) ?? new OutageGroup(position);
    if (position) groups.set(position, group);
    return group;
  }

  /** Returns whether the outage is to report itself. */
  join(): boolean {
    this.#open++;
    if (++this.#joined === MAX_SPEAKERS + 1)
      status.error('More appenders of this element are failing; their losses are reported as one', this.position);
    return this.#joined <= MAX_SPEAKERS;
  }

  /** `unreported` is how many events the outage lost without saying so. */
  leave(unreported: number): void {
    this.#lost += unreported;
    if (--this.#open > 0) return;
    const [silent, lost] = [this.#joined - MAX_SPEAKERS, this.#lost];
    this.#joined = this.#lost = 0;
    if (silent > 0)
      status.error(`${silent} further failures of this element are over; ${eventsLost(lost)}`, this.position);
  }
}

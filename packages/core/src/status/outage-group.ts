import type { Position } from '../plugins/config-node';
import { status } from './status-logger';

/** This many outages of one element are reported individually. Any further ones are summarised. */
const MAX_INDIVIDUAL_REPORTS = 5;

const groups = new WeakMap<Position, OutageGroup>();

export function eventsLost(count: number, uncounted = false): string {
  if (uncounted && count === 0) return 'an unknown number of events may have been lost';
  return `${uncounted ? 'at least ' : ''}${count} ${count === 1 ? 'event was' : 'events were'} lost`;
}

/**
 * Groups the outages of one configuration element. An appender inside a Route is built once for each key, and a full
 * disk affects thousands of them at once, so all but the first few are reported together.
 */
export class OutageGroup {
  #open = 0;
  #joined = 0;
  #lost = 0;
  #uncounted = false;

  private constructor(private readonly position: Position | undefined) {}

  static of(position: Position | undefined): OutageGroup {
    const group = (position && groups.get(position)) ?? new OutageGroup(position);
    if (position) groups.set(position, group);
    return group;
  }

  /** Adds an outage to the group. Returns whether it should be reported individually. */
  join(): boolean {
    this.#open++;
    if (++this.#joined === MAX_INDIVIDUAL_REPORTS + 1)
      status.error('More appenders of this element are failing; their losses are reported as one', this.position);
    return this.#joined <= MAX_INDIVIDUAL_REPORTS;
  }

  /** Removes an outage from the group. `unreported` is the number of lost events that it has not reported itself. */
  leave(unreported: number, uncounted: boolean): void {
    this.#uncounted ||= uncounted;
    this.#lost += unreported;
    if (--this.#open > 0) return;
    const [silent, lost] = [this.#joined - MAX_INDIVIDUAL_REPORTS, eventsLost(this.#lost, this.#uncounted)];
    this.#joined = this.#lost = 0;
    this.#uncounted = false;
    if (silent > 0) status.error(`${silent} further failures of this element are over; ${lost}`, this.position);
  }
}

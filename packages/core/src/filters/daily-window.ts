import { DAY } from '../time/moment';
import type { Zone } from '../time/zone';

/**
 * Converts a local time to an instant. As in Java, a time skipped by a clock change moves forward, and a repeated time
 * is the earlier one.
 */
export function instantOf(local: number, zone: Zone): number {
  const [before, after] = [zone.offsetAt(local - DAY), zone.offsetAt(local + DAY)];
  const fits = (offset: number): boolean => zone.offsetAt(local - offset) === offset;
  return local - (fits(before) || !fits(after) ? before : after);
}

/**
 * A time window that opens every day at the same local time. As in Log4j, it keeps its duration on a day when the
 * clocks change, so on that day it closes an hour earlier or later in local time.
 */
export class DailyWindow {
  readonly #length: number;
  /** The latest opening at or before the most recently tested time, and the opening after it. */
  #opened = Infinity;
  #opensNext = Infinity;

  /** `start` and `end` are milliseconds since midnight. Both are inclusive. */
  constructor(
    private readonly start: number,
    end: number,
    private readonly zone: Zone,
  ) {
    this.#length = end > start ? end - start : end - start + DAY;
  }

  contains(millis: number): boolean {
    if (millis < this.#opened || millis >= this.#opensNext) this.#moveTo(millis);
    return millis - this.#opened <= this.#length;
  }

  #moveTo(millis: number): void {
    const opening = (day: number): number => instantOf(day * DAY + this.start, this.zone);
    let day = Math.floor((millis + this.zone.offsetAt(millis)) / DAY) + 1;
    while (opening(day) > millis) day--;
    this.#opened = opening(day);
    this.#opensNext = opening(day + 1);
  }
}

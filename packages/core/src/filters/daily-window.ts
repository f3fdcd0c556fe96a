import { DAY } from '../time/moment';
import type { Zone } from '../time/zone';

/** The instant of a local time. As in Java, a skipped time moves forward and a repeated one is the earlier. */
export function instantOf(local: number, zone: Zone): number {
  const [before, after] = [zone.offsetAt(local - DAY), zone.offsetAt(local + DAY)];
  const fits = (offset: number): boolean => zone.offsetAt(local - offset) === offset;
  return local - (fits(before) || !fits(after) ? before : after);
}

/**
 * A span that opens every day at a local time. As in Log4j, it keeps its length on a day when the clocks change, and so
 * closes an hour earlier or later by the clock.
 */
export class DailyWindow {
  readonly #length: number;
  /** The last opening at or before the last time asked, and the one after it. */
  #opened = Infinity;
  #opensNext = Infinity;

  /** `start` and `end` are milliseconds since midnight. Both belong to the window. */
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

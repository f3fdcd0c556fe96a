/** The number of consecutive writes that are each preceded by a check. */
const MAX_BURST = 32;

/**
 * Decides when a sink checks that its path still leads to the open file. A check is slower than a write, so it
 * precedes every write only while writes are rare. Each check uses up one from a budget that refills by one per
 * millisecond. Once that is empty, there is one check per millisecond, or per `everyBytes` if that comes first.
 */
export class PathChecks {
  /** At most this many bytes are written between two checks. */
  everyBytes = 64 * 1024;
  /** The time of the last check. Setting it to 0 forces a check before the next write. */
  lastTime = 0;
  /** The size up to which the file's content is known to have been written while the file was at its path. */
  lastSize = 0;
  #budget = MAX_BURST;

  isDue(now: number, size: number): boolean {
    return now !== this.lastTime || this.#budget !== 0 || size - this.lastSize >= this.everyBytes;
  }

  /** Records a check that has just been made. */
  record(now: number, size: number): void {
    this.#budget = Math.min(MAX_BURST, this.#budget + Math.abs(now - this.lastTime));
    this.lastTime = now;
    this.lastSize = size;
  }

  /** Counts a check that was made before a write against the budget. */
  spend(): void {
    if (this.#budget > 0) this.#budget--;
  }
}

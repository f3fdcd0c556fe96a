import { formatPosition, status, type Problem, type Report } from '@decaflog/core/status';

const MAX_PROBLEMS = 1000;
/** A route is built once for each key, and the same mistake may produce a different message each time. */
const MAX_LATE_PER_PLACE = 5;

/**
 * Collects the problems of one load, without duplicates. They are buffered until `publish`, because the file itself
 * sets the status level and destination. Problems of elements that a Routing appender builds later are reported
 * immediately.
 */
export class ProblemLog {
  readonly problems: Problem[] = [];
  readonly #seen = new Set<string>();
  readonly #lateCounts = new Map<string, number>();
  #published = false;

  readonly report: Report = (level, message, position, options) => {
    const place = position ? formatPosition(position) : '';
    const key = `${place} ${message}`;
    if (this.#seen.has(key) || this.#seen.size >= MAX_PROBLEMS) return;
    const late = this.#lateCounts.get(place) ?? 0;
    if (late >= MAX_LATE_PER_PLACE) return;
    this.#seen.add(key);
    if (!this.#published) return void this.problems.push({ level, message, position, options });
    this.#lateCounts.set(place, late + 1);
    status.log(level, message, position, options);
    if (late + 1 === MAX_LATE_PER_PLACE) status.log(level, 'Further mistakes at this place are not reported', position);
  };

  publish(): void {
    this.#published = true;
    for (const { level, message, position, options } of this.problems.splice(0))
      status.log(level, message, position, options);
  }
}

import { formatPosition, type Problem, type Report } from '@decaflog/core/status/problem';
import { status } from '@decaflog/core/status/status-logger';

const MAX_PROBLEMS = 1000;

/**
 * Collects what one load has to say, each thing once. It is held back until `publish`, since the file itself says
 * how much to print and where. A Routing appender builds elements later; their problems go straight out.
 */
export class ProblemLog {
  readonly problems: Problem[] = [];
  readonly #seen = new Set<string>();
  #published = false;

  readonly report: Report = (level, message, position) => {
    const key = `${position ? formatPosition(position) : ''} ${message}`;
    if (this.#seen.has(key) || this.#seen.size >= MAX_PROBLEMS) return;
    this.#seen.add(key);
    if (this.#published) status.log(level, message, position);
    else this.problems.push({ level, message, position });
  };

  publish(): void {
    this.#published = true;
    for (const { level, message, position } of this.problems.splice(0)) status.log(level, message, position);
  }
}

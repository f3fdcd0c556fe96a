import type { Position } from '../plugins/config-node';

/** One decision that was made about an event. */
export interface Step {
  readonly kind: 'filter' | 'level' | 'logger' | 'reference' | 'appender' | 'note';
  /** The element, such as `ThresholdFilter`, `Logger "com.acme"` or `File "audit"`. */
  readonly label: string;
  readonly position: Position | undefined;
  /**
   * ACCEPT, NEUTRAL or DENY for a filter; PASS or DENY for a level; WRITE for an appender that would write; HOLD if a
   * FingersCrossed appender would hold the event.
   */
  result?: 'ACCEPT' | 'NEUTRAL' | 'DENY' | 'PASS' | 'WRITE' | 'HOLD';
  reason?: string;
  /** For WRITE and HOLD: the appender's name. For WRITE: what its layout made of the event. */
  appender?: string;
  output?: string;
  readonly steps: Step[];
}

/** Collects the steps of an event that is being explained. */
export class Trace {
  readonly steps: Step[] = [];
  #current: Step[] = this.steps;

  add(step: Omit<Step, 'steps'>): Step {
    const added = { ...step, steps: [] };
    this.#current.push(added);
    return added;
  }

  /** Runs `work`, and nests the steps that it adds under `step`. */
  within<T>(step: Step, work: () => T): T {
    const outer = this.#current;
    this.#current = step.steps;
    try {
      return work();
    } finally {
      this.#current = outer;
    }
  }

  /** Adds a remark from an appender that selects or changes events, such as which Route element it chose. */
  note(label: string, position?: Position): void {
    this.add({ kind: 'note', label, position });
  }
}

import { clearTimeout, setImmediate, setTimeout } from '../../../platform/real-timers';
import type { Probation } from '../delivery/transport';

/** A connection has proved itself when it is still open this long after its first record. */
export const PROBATION_MILLIS = 1000;
/** The shorter time that is enough when a flush is waiting, since it delays the exit of every short program. */
const HURRIED_MILLIS = 100;

/**
 * The probation of one TCP connection. TCP has no acknowledgement that an application can see, and a proxy whose
 * backend is down accepts a connection and its first bytes before it closes. Only time tells the two apart.
 */
export class TimedProbation implements Probation {
  readonly outcome: Promise<void>;
  passed = false;
  readonly #start = performance.now();
  readonly #hurriedMillis: number;
  #timer: NodeJS.Timeout | undefined;
  #resolve!: () => void;
  #reject!: (cause: Error) => void;

  /** If the server ended the previous connection early, even a flush waits long enough to see it do so again. */
  constructor(previousAgeMillis: number) {
    this.#hurriedMillis = Math.min(Math.max(HURRIED_MILLIS, 2 * previousAgeMillis), PROBATION_MILLIS);
    this.outcome = new Promise((resolve, reject) => ([this.#resolve, this.#reject] = [resolve, reject]));
    // Nothing waits for the outcome if the very first write fails.
    this.outcome.catch(() => undefined);
    this.#passAt(PROBATION_MILLIS);
  }

  get ageMillis(): number {
    return performance.now() - this.#start;
  }

  get isLongEnough(): boolean {
    return this.#timer !== undefined && this.ageMillis >= this.#hurriedMillis;
  }

  hurry(): void {
    if (this.#timer) this.#passAt(this.#hurriedMillis);
  }

  fail(cause: Error): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#reject(cause);
  }

  #passAt(ageMillis: number): void {
    clearTimeout(this.#timer);
    // Timers run before I/O. After a long synchronous task, a close that has already arrived must be seen first.
    this.#timer = setTimeout(() => setImmediate(this.#pass), Math.max(0, ageMillis - this.ageMillis)).unref();
  }

  readonly #pass = (): void => {
    if (!this.#timer) return;
    this.passed = true;
    this.#resolve();
  };
}

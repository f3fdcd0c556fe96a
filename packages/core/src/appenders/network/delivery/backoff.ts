import { MAX_TIMER_MILLIS } from '../../../platform/waiting';
import { RetryLater } from './transport';

const FIRST_DELAY_MILLIS = 100;

/** The pause after a failure. It doubles with each failure in a row. */
export class Backoff {
  /** How many attempts have failed in a row. */
  failures = 0;
  #timer: NodeJS.Timeout | undefined;
  /** The end of the pause that the server asked for, as a time of `performance.now`. */
  #notBefore = 0;

  constructor(private readonly onEnd: () => void) {}

  get waiting(): boolean {
    return this.#timer !== undefined;
  }

  /** Starts a pause of at most `maxMillis`, unless one of the causes asks for a longer one. */
  start(causes: readonly unknown[], maxMillis: number): void {
    const asked = causes.reduce<number>(
      (most, c) => (c instanceof RetryLater ? Math.max(most, c.delayMillis) : most),
      0,
    );
    this.#notBefore = asked > 0 ? performance.now() + asked : 0;
    // The jitter keeps many processes from reconnecting to a restarted server at the same moment.
    const delay = Math.min(FIRST_DELAY_MILLIS * 2 ** this.failures++, maxMillis) * (1 - Math.random() / 4);
    this.#wait(Math.max(delay, asked));
  }

  /** Starts the shortest pause, without counting a failure. */
  postpone(): void {
    this.#wait(FIRST_DELAY_MILLIS);
  }

  /** Ends the pause, except for what is left of one that the server asked for. */
  shorten(): void {
    const left = this.#notBefore - performance.now();
    if (this.waiting && left > 0) this.#wait(left);
    else this.cancel();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #wait(millis: number): void {
    this.cancel();
    const end = (): void => {
      this.#timer = undefined;
      this.onEnd();
    };
    this.#timer = setTimeout(end, Math.min(Math.ceil(millis), MAX_TIMER_MILLIS)).unref();
  }
}

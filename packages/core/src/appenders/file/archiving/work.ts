import { setImmediate } from '../../../platform/real-timers';

/** Something slow, in two forms. `now` may be called although `later` is under way, whose result is then ignored. */
export interface Step<T> {
  now(): T;
  later(): Promise<T>;
}

/** Work that yields nothing where it may pause, and a Step where it has to wait. */
export type Work<T = void> = Generator<Step<unknown> | void, T, unknown>;

export function* perform<T>(step: Step<T>): Work<T> {
  return (yield step) as T;
}

/** Unlike a plain pause, this one is not passed by a slice that has time left, or is pushed. */
export const nextTurn = (): Work => perform({ now() {}, later: () => new Promise<void>((done) => setImmediate(done)) });

/** The event loop gets a turn after this long. */
const SLICE_SECONDS = 0.003;
/**
 * A slice that is pushed passes this many pauses however slow the machine is. So small rollovers are done in the
 * order of the calls, which shows where two appenders number their archives in one sequence.
 */
const PUSHED_PAUSES = 32;

type Outcome = { readonly value: unknown } | { readonly error: unknown };

/**
 * Runs work in the background, yet can take it over at any point and go on without the event loop: at `exit`, or
 * when a loop that never yields rolls files faster than they are archived. The work must not throw.
 */
export class Task {
  done = false;
  readonly #work: Work;
  readonly #mayResume: () => boolean;
  readonly #onDone: () => void;
  readonly #onPause: (() => void) | undefined;
  #awaited: Step<unknown> | void = undefined;
  #pauses = 0;
  #running = false;

  /**
   * The work is abandoned, through its `finally` blocks, if `mayResume` says no after a pause.
   * `onPause` is called whenever the work gives way to the event loop.
   */
  constructor(work: Work, mayResume: () => boolean, onDone: () => void, onPause?: () => void) {
    this.#work = work;
    this.#mayResume = mayResume;
    this.#onDone = onDone;
    this.#onPause = onPause;
  }

  /** Runs a slice now, unless the work is waiting for a step. */
  push(): void {
    if (!this.done && !this.#running && !this.#awaited) this.#runSlice({ value: undefined }, PUSHED_PAUSES);
  }

  /** Blocks until the work is done, or `enough` holds. */
  hurry(enough: () => boolean = () => false): void {
    // A status listener may log, and so come back here from within the work.
    if (this.done || this.#running) return;
    this.#pauses++;
    while (!this.done && !enough()) this.#advance(this.#awaited ? outcomeOf(this.#awaited) : { value: undefined });
    this.#pause();
  }

  #runSlice(outcome: Outcome, leastPauses = 0): void {
    this.#pauses++;
    const end = process.uptime() + SLICE_SECONDS;
    this.#advance(outcome);
    while (!this.done && !this.#awaited && (leastPauses-- > 0 || process.uptime() < end))
      this.#advance({ value: undefined });
    this.#pause();
  }

  #pause(): void {
    if (this.done) return this.#onDone();
    this.#onPause?.();
    const pause = ++this.#pauses;
    const resume = (outcome: Outcome): void => {
      if (pause === this.#pauses) this.#runSlice(outcome);
    };
    if (!this.#awaited) return void setImmediate(resume, { value: undefined });
    this.#awaited.later().then(
      (value) => resume({ value }),
      (error: unknown) => resume({ error }),
    );
  }

  #advance(outcome: Outcome): void {
    this.#running = true;
    let next;
    if (!this.#mayResume()) next = this.#work.return();
    else next = 'error' in outcome ? this.#work.throw(outcome.error) : this.#work.next(outcome.value);
    this.#running = false;
    this.done = next.done === true;
    this.#awaited = next.value;
  }
}

function outcomeOf(step: Step<unknown>): Outcome {
  try {
    return { value: step.now() };
  } catch (error) {
    return { error };
  }
}

import { setImmediate } from '../../../platform/real-timers';

/**
 * A slow operation in a synchronous and an asynchronous form. `now` may be called while `later` is still running, in
 * which case the result of `later` is ignored, so it must be harmless for both to run.
 */
export interface Step<T> {
  now(): T;
  later(): Promise<T>;
}

/** A generator that yields undefined wherever it can be paused, and a Step wherever it has to wait for a result. */
export type Work<T = void> = Generator<Step<unknown> | void, T, unknown>;

export function* perform<T>(step: Step<T>): Work<T> {
  return (yield step) as T;
}

/**
 * Waits for the next iteration of the event loop. A plain `yield` does not do so while the time slice has time left.
 */
export const yieldToEventLoop = (): Work =>
  perform({ now() {}, later: () => new Promise<void>((done) => setImmediate(done)) });

/** The length of a time slice, after which the event loop gets to run. */
const SLICE_SECONDS = 0.003;
/**
 * A slice that a rollover starts runs through at least this many pause points, however slow the machine is. Small files
 * are therefore archived in the order of the logging calls, which matters if two appenders number their archives in one
 * sequence.
 */
const MIN_PAUSES_PER_SLICE = 32;

type Outcome = { readonly value: unknown } | { readonly error: unknown };

/**
 * Runs a generator in the background, in short time slices, but can switch at any point to running it synchronously.
 * That is needed at `exit`, where the event loop no longer runs, and when a loop that never yields rolls files faster
 * than they are archived. An async function could not be finished in either situation.
 *
 * The generator must not throw. It is never re-entered, and each pause resumes it at most once.
 */
export class Task {
  done = false;
  readonly #work: Work;
  readonly #mayResume: () => boolean;
  readonly #onDone: () => void;
  readonly #onPause: (() => void) | undefined;
  #awaited: Step<unknown> | void = undefined;
  /** Identifies the latest pause. A callback from an earlier pause finds a different number here and does nothing. */
  #pauses = 0;
  #running = false;

  /**
   * `mayResume` is asked before each step. If it returns false, the generator is abandoned, which runs its `finally`
   * blocks. `onPause` is called whenever the task gives way to the event loop.
   */
  constructor(work: Work, mayResume: () => boolean, onDone: () => void, onPause?: () => void) {
    this.#work = work;
    this.#mayResume = mayResume;
    this.#onDone = onDone;
    this.#onPause = onPause;
  }

  /** Runs one time slice now, unless the task is waiting for an asynchronous step. */
  runSlice(): void {
    if (!this.done && !this.#running && !this.#awaited) this.#runFor({ value: undefined }, MIN_PAUSES_PER_SLICE);
  }

  /** Runs the task synchronously until it is done or `enough` returns true. */
  runBlocking(enough: () => boolean = () => false): void {
    // A status listener may log, and so call this method again from inside the running task.
    if (this.done || this.#running) return;
    this.#pauses++;
    while (!this.done && !enough()) this.#advance(this.#awaited ? outcomeOf(this.#awaited) : { value: undefined });
    this.#pause();
  }

  #runFor(outcome: Outcome, leastPauses = 0): void {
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
      if (pause === this.#pauses) this.#runFor(outcome);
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

import type { RolloverAction } from '../actions/rollover-action';
import { perform, type Work } from './work';

/** Runs a rollover action to its end, whether it is a plain function, an async function or a generator. */
export function* runAction(action: RolloverAction, now: number, archive: string | undefined): Work {
  const result = Object(action.run(now, archive)) as Partial<PromiseLike<void> & Iterable<void>>;
  if (typeof result.then === 'function') return yield* waitFor(Promise.resolve(result as PromiseLike<void>));
  if (typeof result[Symbol.iterator] !== 'function') return;
  // What a user's generator yields is discarded, since the scheduler would take it for a step to perform.
  for (const step of result as Iterable<void>) yield void step;
}

function waitFor(promise: Promise<void>): Work {
  // If the work is finished synchronously, nothing awaits the promise, and its rejection must not end the process.
  promise.catch(() => undefined);
  return perform({
    later: () => promise,
    now() {
      throw new Error('it is asynchronous, and there was no time to wait for it');
    },
  });
}

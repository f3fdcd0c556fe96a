import { MAX_TIMER_MILLIS } from '../platform/waiting';

/** Runs `task` repeatedly, with a pause of `millis` before each run, until `signal` aborts. `task` must not throw. */
export function poll(millis: number, signal: AbortSignal, task: () => void | Promise<void>): void {
  const timer = setTimeout(
    async () => {
      await task();
      if (!signal.aborted) timer.refresh();
    },
    Math.min(millis, MAX_TIMER_MILLIS),
  ).unref();
  signal.addEventListener('abort', () => clearTimeout(timer));
}

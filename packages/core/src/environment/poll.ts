import { MAX_TIMER_MILLIS } from '../platform/waiting';

/** Runs `work` again and again, `millis` after each end, until `signal` aborts. `work` must not fail. */
export function poll(millis: number, signal: AbortSignal, work: () => void | Promise<void>): void {
  const timer = setTimeout(
    async () => {
      await work();
      if (!signal.aborted) timer.refresh();
    },
    Math.min(millis, MAX_TIMER_MILLIS),
  ).unref();
  signal.addEventListener('abort', () => clearTimeout(timer));
}

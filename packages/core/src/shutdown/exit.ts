import { afterSignalExit, aroundDenoExit, beforeReallyExit, isExiting } from '../platform/exit-internals';
import { setTimeout } from '../platform/real-timers';
import type { ShutdownHooks } from './shutdown-hooks';

/** Each drain causes another `beforeExit`. Without a limit, an application that logs in that event would never exit. */
const MAX_DRAINS = 3;

/**
 * Handles every shutdown that emits `exit`: an empty event loop, `process.exit` and an uncaught error. Two things must
 * stay true: nothing is batched once the event has begun, and the configuration stops only after the application's last
 * `exit` listener has had a chance to log. See docs/internals/shutdown.md.
 */
export function watchExit(hooks: ShutdownHooks): void {
  const stop = (): void => hooks.stopNow();
  let drainsLeft = MAX_DRAINS;

  function onExitStart(): void {
    hooks.writeThrough();
    beforeReallyExit(stop);
  }

  function onExitEnd(): void {
    if (process.listeners('exit').at(-1) === onExitEnd && !afterSignalExit(stop)) stop();
  }

  function moveToEnd(): void {
    process.off('exit', onExitEnd).on('exit', onExitEnd);
  }

  async function drain(): Promise<void> {
    if (drainsLeft === 0 || !hooks.busy) return;
    drainsLeft--;
    await hooks.drain();
    if (hooks.busy) drainsLeft = 0;
  }

  process.prependListener('exit', onExitStart).on('exit', onExitEnd);
  aroundDenoExit(() => hooks.writeThrough(), stop);
  // If the first event is logged inside an `exit` listener, the listeners that we have just added will never be called.
  if (isExiting()) onExitStart();
  process.on('uncaughtExceptionMonitor', () => {
    moveToEnd();
    // Write everything now. If the application's handler also throws, Node terminates without an `exit` event.
    process.nextTick(hooks.writeThrough());
  });
  process.prependListener('beforeExit', () => {
    // Turn batching off during this event. Scheduling a flush for a line that is logged now would revive the event
    // loop, and `beforeExit` would repeat forever. This uses a timer because in Bun even an unref'd immediate revives
    // the loop.
    setTimeout(hooks.writeThrough()).unref();
    process.nextTick(() => {
      moveToEnd();
      void drain();
    });
  });
}

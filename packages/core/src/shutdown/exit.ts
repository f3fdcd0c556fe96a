import { afterSignalExit, aroundDenoExit, beforeReallyExit, isExiting } from '../platform/exit-internals';
import { setTimeout } from '../platform/real-timers';
import type { ShutdownHooks } from './shutdown-hooks';

/** Each drain causes another `beforeExit`, so an application that logs from that event would never end. */
const MAX_DRAINS = 3;

/**
 * Handles each way to end that emits `exit`: an empty event loop, `process.exit` and an uncaught error. Nothing is
 * buffered once the event begins, and the configuration stops only after the application's last listener has logged.
 */
export function watchExit(hooks: ShutdownHooks): void {
  const stop = (): void => hooks.stopNow();
  let drainsLeft = MAX_DRAINS;

  function first(): void {
    hooks.writeThrough();
    beforeReallyExit(stop);
  }

  function last(): void {
    if (process.listeners('exit').at(-1) === last && !afterSignalExit(stop)) stop();
  }

  function moveLast(): void {
    process.off('exit', last).on('exit', last);
  }

  async function drain(): Promise<void> {
    if (drainsLeft === 0 || !hooks.busy) return;
    drainsLeft--;
    await hooks.drain();
    if (hooks.busy) drainsLeft = 0;
  }

  process.prependListener('exit', first).on('exit', last);
  aroundDenoExit(() => hooks.writeThrough(), stop);
  // Logging began in an `exit` listener, and those that are added now are never called.
  if (isExiting()) first();
  process.on('uncaughtExceptionMonitor', () => {
    moveLast();
    // If the application's handler throws in turn, Node ends without an `exit` event.
    process.nextTick(hooks.writeThrough());
  });
  process.prependListener('beforeExit', () => {
    // To schedule a flush for a line logged now would revive the loop, and so repeat this event for ever.
    // In Bun an immediate would do so too, even if it is unref'd.
    setTimeout(hooks.writeThrough()).unref();
    process.nextTick(() => {
      moveLast();
      void drain();
    });
  });
}

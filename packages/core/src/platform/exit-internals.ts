// Undocumented ways to run code at the very end of a process. Each one is optional: if it is missing, the `exit` event
// still stops the logging, just a little earlier. shutdown/exit.test.ts and shutdown/signals.test.ts have a test for
// each, and the tests that run in Deno cover `Deno.exit`.

/** Returns whether the `exit` event has begun. An `exit` listener that is added after that point is never called. */
export const isExiting = (): boolean => (process as { _exiting?: boolean })._exiting === true;

/**
 * Calls `callback` after the last `exit` listener when `process.exit` is called. `process.exit` gives us no chance to
 * move our listener to the end of the list, so we wrap `process.reallyExit`, which is its final step.
 */
export function beforeReallyExit(callback: () => void): void {
  const exiting = process as { reallyExit?: (code?: number) => void };
  const { reallyExit } = exiting;
  if (!reallyExit) return;
  exiting.reallyExit = (code) => {
    callback();
    reallyExit.call(process, code);
  };
}

/**
 * `Deno.exit` emits no `exit` event, only `unload`. This calls `first` before the application's `unload` listeners,
 * and `last` after them: a listener that is added during the call goes to the end of the list.
 */
export function aroundDenoExit(first: () => void, last: () => void): void {
  const host = globalThis as unknown as EventTarget & { Deno?: { exit(code?: number): never } };
  if (!host.Deno) return;
  const { exit } = host.Deno;
  Reflect.set(host.Deno, 'exit', (code?: number) => {
    first();
    host.addEventListener('unload', last);
    exit(code);
  });
}

interface SignalExitEmitter {
  readonly count: number;
  on(event: string, listener: () => void): void;
}

/**
 * The widely used signal-exit package runs its callbacks, which may log, after all `exit` listeners. If it has any
 * callbacks, this function schedules `callback` to run after them and returns true.
 */
export function afterSignalExit(callback: () => void): boolean {
  const version3 = (process as { __signal_exit_emitter__?: SignalExitEmitter }).__signal_exit_emitter__;
  const version4 = (globalThis as Record<symbol, SignalExitEmitter | undefined>)[Symbol.for('signal-exit emitter')];
  if (version4?.count) version4.on('afterExit', callback);
  else if (version3?.count) version3.on('afterexit', callback);
  else return false;
  return true;
}

/**
 * Wraps `process.kill` and returns the original function. `handle` receives each signal that the process sends to
 * itself, and returns true if it has dealt with the signal. This is needed because a signal handler often cleans up,
 * sends the same signal again and expects the process to end during that call, which our listener would prevent.
 */
export function interceptOwnSignals(handle: (signal: string | number) => boolean): typeof process.kill {
  const { kill } = process;
  process.kill = (pid, signal = 'SIGTERM') =>
    (pid === process.pid && handle(signal)) || kill.call(process, pid, signal);
  return kill;
}

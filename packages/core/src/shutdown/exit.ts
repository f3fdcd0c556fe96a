import { setTimeout } from '../platform/real-timers';
import type { ShutdownHooks } from './shutdown-hooks';

/** Each drain causes another `beforeExit`, so an application that logs from that event would never end. */
const MAX_DRAINS = 3;

interface SignalExitEmitter {
  readonly count: number;
  on(event: string, listener: () => void): void;
}

/**
 * Covers the endings that emit `exit`: an empty event loop, `process.exit` and an uncaught error. Nothing is held
 * back once the event begins, and the configuration stops only after the application's last listener has logged.
 */
export function watchExit(participants: ShutdownHooks): void {
  const stop = (): void => participants.stopNow();
  let drainsLeft = MAX_DRAINS;

  function first(): void {
    participants.writeThrough();
    stopBeforeReallyExit(stop);
  }

  function last(): void {
    if (process.listeners('exit').at(-1) === last && !runAfterSignalExit(stop)) stop();
  }

  function moveLast(): void {
    process.off('exit', last).on('exit', last);
  }

  async function drain(): Promise<void> {
    if (drainsLeft === 0 || !participants.busy) return;
    drainsLeft--;
    await participants.drain();
    if (participants.busy) drainsLeft = 0;
  }

  process.prependListener('exit', first).on('exit', last);
  stopBeforeDenoExit(participants);
  // Logging began in an `exit` listener, and those that are added now are never called.
  if ((process as { _exiting?: boolean })._exiting) first();
  process.on('uncaughtExceptionMonitor', () => {
    moveLast();
    // If the application's handler throws in turn, Node ends without an `exit` event.
    process.nextTick(participants.writeThrough());
  });
  process.prependListener('beforeExit', () => {
    // To schedule a flush for a line logged now would revive the loop, and so repeat this event for ever.
    // In Bun an immediate would do so too, even if it is unref'd.
    setTimeout(participants.writeThrough()).unref();
    process.nextTick(() => {
      moveLast();
      void drain();
    });
  });
}

/** `process.exit` gives no chance to move a listener last, but it ends by calling this function. */
function stopBeforeReallyExit(stop: () => void): void {
  const exiting = process as { reallyExit?: (code?: number) => void };
  const { reallyExit } = exiting;
  if (!reallyExit) return;
  exiting.reallyExit = (code) => {
    stop();
    reallyExit.call(process, code);
  };
}

/** `Deno.exit` emits no `exit`, only `unload`. A listener that is added during the call runs after the application's. */
function stopBeforeDenoExit(participants: ShutdownHooks): void {
  const host = globalThis as unknown as EventTarget & { Deno?: { exit(code?: number): never } };
  if (!host.Deno) return;
  const { exit } = host.Deno;
  Reflect.set(host.Deno, 'exit', (code?: number) => {
    participants.writeThrough();
    host.addEventListener('unload', () => participants.stopNow());
    exit(code);
  });
}

/** The widespread signal-exit package runs its callbacks, which may log, after all `exit` listeners. */
function runAfterSignalExit(stop: () => void): boolean {
  const version3 = (process as { __signal_exit_emitter__?: SignalExitEmitter }).__signal_exit_emitter__;
  const version4 = (globalThis as Record<symbol, SignalExitEmitter | undefined>)[Symbol.for('signal-exit emitter')];
  if (version4?.count) version4.on('afterExit', stop);
  else if (version3?.count) version3.on('afterexit', stop);
  else return false;
  return true;
}

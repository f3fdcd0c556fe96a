// Finishes the logging when SIGHUP, SIGINT or SIGTERM arrives.
//
// In Node, adding a signal listener removes the signal's default action, so this module has to restore that behaviour
// itself. These things must stay true:
// - If the application has no handler, the process still terminates with the same signal, after the logs are written.
// - If the application has a handler, that handler alone decides what happens, and it does not see our listener.
// - A signal that arrives during the program's last callback is not lost.
//
// See docs/internals/shutdown.md.
import { isMainThread } from 'node:worker_threads';
import { interceptOwnSignals } from '../platform/exit-internals';
import { setImmediate } from '../platform/real-timers';
import type { ShutdownHooks } from './shutdown-hooks';
import { leaveRawMode } from './terminal';

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
type Signal = keyof typeof SIGNALS;
const NAMES = Object.keys(SIGNALS) as Signal[];

/** This module adds one `beforeExit` listener, and exit.ts adds another. */
const OWN_BEFORE_EXIT_LISTENERS = 2;

/** Owns the signal listeners. There is one instance in a process, shared by all copies of decaflog. */
export class SignalWatch {
  readonly #hooks: ShutdownHooks;
  #listening = false;
  #realKill: typeof process.kill | undefined;
  #terminating = false;
  /** True if nothing has run since the last `beforeExit` except our own check for a pending signal. */
  #checkedForSignal = false;

  constructor(hooks: ShutdownHooks) {
    this.#hooks = hooks;
  }

  /**
   * Adds or removes the listeners, depending on whether any copy of decaflog needs them. They are not added and removed
   * for each batch, because Node discards a pending signal when its last listener is removed.
   */
  update(): void {
    const wanted = isMainThread && this.#hooks.wantSignals;
    if (wanted === this.#listening) return;
    this.#listening = wanted;
    for (const signal of NAMES) {
      if (wanted) this.#listenFirst(signal);
      else process.off(signal, this.#onSignal);
    }
    if (wanted && !this.#realKill) this.#install();
  }

  #install(): void {
    // Keep our listener first. A `once` handler that ran before ours would already be removed when we count handlers.
    process.on('newListener', (event: string | symbol, listener: unknown) => {
      if (listener !== this.#onSignal && Object.hasOwn(SIGNALS, event))
        process.nextTick(() => this.#listenFirst(event as Signal));
    });

    this.#realKill = interceptOwnSignals((nameOrNumber) => {
      const signal = NAMES.find((name) => name === nameOrNumber || SIGNALS[name] === nameOrNumber);
      if (!signal || !this.#listening || this.#hasHandler(signal)) return false;
      this.#terminate(signal);
      return true;
    });

    // Signals are delivered through the event loop. Force one turn, since a purely synchronous script would have none.
    setImmediate(() => undefined);
    process.prependListener('beforeExit', this.#checkForSignal);
  }

  /**
   * Runs one more turn of the event loop to deliver any pending signal. A signal listener does not keep the process
   * alive, so if a signal arrived during the last callback, Node would otherwise exit with status 0. The extra turn
   * causes another `beforeExit`, so it is skipped if the application listens for that event: we must not cause its
   * listener to be called twice.
   */
  readonly #checkForSignal = (): void => {
    const othersListen = (): boolean => process.listenerCount('beforeExit') > OWN_BEFORE_EXIT_LISTENERS;
    // A listener that was added with `once` is about to run, and a signal may arrive during that call too.
    const othersRun = othersListen();
    if (this.#checkedForSignal && !othersRun) return;
    process.nextTick(() => {
      if (!this.#listening || othersListen()) return;
      this.#checkedForSignal = !othersRun;
      setImmediate(() => undefined);
    });
  };

  #listenFirst(signal: Signal): void {
    if (!this.#listening || process.listeners(signal)[0] === this.#onSignal) return;
    process.off(signal, this.#onSignal).prependListener(signal, this.#onSignal);
  }

  #hasHandler(signal: Signal): boolean {
    return process.listeners(signal).some((listener) => listener !== this.#onSignal);
  }

  readonly #onSignal = (name: NodeJS.Signals, number?: number): void => {
    // Only a real signal comes with a number. `process.emit('SIGINT')` has none, and must not terminate the process.
    if (number === undefined) return;
    const signal = name as Signal;
    if (!this.#hasHandler(signal)) return this.#terminate(signal);

    // Remove our listener while the others run. Some handlers, such as signal-exit's, act only if there is no other.
    const resume = this.#hooks.writeThrough();
    process.off(signal, this.#onSignal);
    process.nextTick(() => {
      this.#listenFirst(signal);
      resume();
    });
  };

  #terminate(signal: Signal): void {
    const hooks = this.#hooks;
    // PID 1, such as a container's main process, is not terminated by an unhandled signal, so it must keep logging.
    if (process.pid === 1) return hooks.flush();

    const finish = (): void => {
      hooks.stopNow();
      process.removeAllListeners(signal);
      leaveRawMode();
      // On Windows, a process cannot send SIGHUP.
      this.#realKill!.call(
        process,
        process.pid,
        process.platform === 'win32' && signal === 'SIGHUP' ? 'SIGINT' : signal,
      );
    };
    hooks.writeThrough();
    // A second signal means that the sender does not want to wait for the queues.
    if (this.#terminating || !hooks.busy) return finish();
    this.#terminating = true;
    void hooks.drain().then(finish);
  }
}

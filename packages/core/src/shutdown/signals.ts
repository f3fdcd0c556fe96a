import { isMainThread } from 'node:worker_threads';
import { interceptOwnSignals } from '../platform/exit-internals';
import { setImmediate } from '../platform/real-timers';
import type { ShutdownHooks } from './shutdown-hooks';
import { leaveRawMode } from './terminal';

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
type Signal = keyof typeof SIGNALS;
const NAMES = Object.keys(SIGNALS) as Signal[];

/** This module has one, and so has exit.ts. */
const OWN_BEFORE_EXIT_LISTENERS = 2;

/**
 * Finishes the logging before a signal ends the process, and otherwise stays out of sight: the process still dies
 * of that signal, and if the application has a handler, that handler alone decides what happens.
 */
export class SignalWatch {
  readonly #hooks: ShutdownHooks;
  #listening = false;
  #realKill: typeof process.kill | undefined;
  #dying = false;
  /** Whether nothing but our own look for a signal has run since the last `beforeExit`. */
  #looked = false;

  constructor(hooks: ShutdownHooks) {
    this.#hooks = hooks;
  }

  /**
   * Listens if any copy of decaflog wants that. The listeners do not come and go with each batch, because Node forgets
   * a signal that is still on its way when the last listener is removed.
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
    // A `once` handler that ran before ours would be gone by the time we count the handlers.
    process.on('newListener', (event: string | symbol, listener: unknown) => {
      if (listener !== this.#onSignal && Object.hasOwn(SIGNALS, event))
        process.nextTick(() => this.#listenFirst(event as Signal));
    });

    this.#realKill = interceptOwnSignals((nameOrNumber) => {
      const signal = NAMES.find((name) => name === nameOrNumber || SIGNALS[name] === nameOrNumber);
      if (!signal || !this.#listening || this.#hasHandler(signal)) return false;
      this.#die(signal);
      return true;
    });

    // Signals arrive through the event loop, which a script that only computes would never enter.
    setImmediate(() => undefined);
    process.prependListener('beforeExit', this.#lookForSignal);
  }

  /**
   * A signal listener keeps no process alive, so Node would end with status 0 although a signal arrived while the last
   * callback ran. One more turn of the event loop delivers it. That turn is followed by another `beforeExit`, so it
   * is left out if the application would notice: a listener of its own must not be called twice because of us.
   */
  readonly #lookForSignal = (): void => {
    const othersListen = (): boolean => process.listenerCount('beforeExit') > OWN_BEFORE_EXIT_LISTENERS;
    // A listener that was added with `once` is about to run, and may be busy too.
    const othersRun = othersListen();
    if (this.#looked && !othersRun) return;
    process.nextTick(() => {
      if (!this.#listening || othersListen()) return;
      this.#looked = !othersRun;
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
    // Without a number it is only `process.emit('SIGINT')`, which ends nothing.
    if (number === undefined) return;
    const signal = name as Signal;
    if (!this.#hasHandler(signal)) return this.#die(signal);

    // Some handlers, such as signal-exit's, act only if they are the only ones.
    const resume = this.#hooks.writeThrough();
    process.off(signal, this.#onSignal);
    process.nextTick(() => {
      this.#listenFirst(signal);
      resume();
    });
  };

  #die(signal: Signal): void {
    const hooks = this.#hooks;
    // The first process of a container survives a signal that it does not handle, so it must go on logging.
    if (process.pid === 1) return hooks.flush();

    const finish = (): void => {
      hooks.stopNow();
      process.removeAllListeners(signal);
      leaveRawMode();
      // Windows cannot raise SIGHUP.
      this.#realKill!.call(
        process,
        process.pid,
        process.platform === 'win32' && signal === 'SIGHUP' ? 'SIGINT' : signal,
      );
    };
    hooks.writeThrough();
    // A second signal means that the sender will not wait.
    if (this.#dying || !hooks.busy) return finish();
    this.#dying = true;
    void hooks.drain().then(finish);
  }
}

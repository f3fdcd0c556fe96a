import { isMainThread } from '../environment/node-internals';
import { setImmediate } from '../time/real-timers';
import { attempt, type Participants } from './participants';

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
type Signal = keyof typeof SIGNALS;
const NAMES = Object.keys(SIGNALS) as Signal[];

/**
 * Finishes the logging before a signal ends the process, and otherwise stays out of sight: the process still dies
 * of that signal, and if the application has a handler, that handler alone decides what happens.
 */
export class SignalWatch {
  readonly #participants: Participants;
  #listening = false;
  #realKill: typeof process.kill | undefined;
  #dying = false;

  constructor(participants: Participants) {
    this.#participants = participants;
  }

  /**
   * Listens if any participant wants that. The listeners do not come and go with each batch, because Node forgets
   * a signal that is still on its way when the last listener is removed.
   */
  update(): void {
    const wanted = isMainThread && this.#participants.wantSignals;
    if (wanted === this.#listening) return;
    this.#listening = wanted;
    for (const signal of NAMES) {
      if (wanted) this.#listenFirst(signal);
      else process.off(signal, this.#onSignal);
    }
    if (wanted && !this.#realKill) this.#hook();
  }

  #hook(): void {
    // A `once` handler that ran before ours would be gone by the time we count the handlers.
    process.on('newListener', (event: string | symbol, listener: unknown) => {
      if (listener !== this.#onSignal && Object.hasOwn(SIGNALS, event))
        process.nextTick(() => this.#listenFirst(event as Signal));
    });

    // A handler that has cleaned up often raises its signal again, and counts on dying in that call.
    const kill = (this.#realKill = process.kill);
    process.kill = (pid, nameOrNumber = 'SIGTERM') => {
      const signal = NAMES.find((name) => name === nameOrNumber || SIGNALS[name] === nameOrNumber);
      if (pid !== process.pid || !signal || !this.#listening || this.#hasHandler(signal))
        return kill.call(process, pid, nameOrNumber);
      this.#die(signal);
      return true;
    };

    // Signals arrive through the event loop, which a script that only computes would never enter.
    setImmediate(() => undefined);
  }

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
    const resume = this.#participants.writeThrough();
    process.off(signal, this.#onSignal);
    process.nextTick(() => {
      this.#listenFirst(signal);
      resume();
    });
  };

  #die(signal: Signal): void {
    const participants = this.#participants;
    // The first process of a container survives a signal that it does not handle, so it must go on logging.
    if (process.pid === 1) return participants.flush();

    const finish = (): void => {
      participants.stopNow();
      process.removeAllListeners(signal);
      leaveRawMode();
      // Windows cannot raise SIGHUP.
      this.#realKill!.call(
        process,
        process.pid,
        process.platform === 'win32' && signal === 'SIGHUP' ? 'SIGINT' : signal,
      );
    };
    participants.writeThrough();
    // A second signal means that the sender will not wait.
    if (this.#dying || !participants.busy) return finish();
    this.#dying = true;
    void participants.drain().then(finish);
  }
}

/** Node does this when a signal ends it, but no longer once that signal has had a listener. */
function leaveRawMode(): void {
  const { isatty } = require('node:tty') as typeof import('node:tty');
  attempt(() => isatty(0) && process.stdin.isRaw && process.stdin.setRawMode(false));
}

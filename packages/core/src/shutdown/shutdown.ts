import { isMainThread } from 'node:worker_threads';
import { setImmediate } from '../platform/real-timers';
import { watchExit } from './exit';
import { attempt, ShutdownHooks, type Holder, type ShutdownHook, type Work } from './shutdown-hooks';
import { SignalWatch } from './signals';
import { isAtTerminal } from './terminal';

/** What the end of the process needs from the running configuration. */
export interface ShutdownListener {
  /** False leaves signals alone, as `shutdownHook="disable"` asks. */
  readonly signals: boolean;
  /** Stops the configuration, footers included. Nothing runs after it returns. */
  stopNow(): void;
  /** Delivers what is held for peers, within the shutdown time-out. Logging must still work afterwards. */
  drain(): Promise<void>;
  /** Whether `drain` has anything to do. */
  busy(): boolean;
}

interface Hub {
  readonly participants: ShutdownHooks;
  readonly signals: SignalWatch;
}

/**
 * Copies of this module share one set of listeners. Otherwise each would take the others for the application's
 * signal handlers, and a test runner that resets modules would pile them up.
 */
const HUB = Symbol.for('decaflog.endings.v1');

/** Called when the process ends, while all appenders are still open. */
export const exitCallbacks = new Set<() => void>();

let hub: Hub | undefined;
let watch: ShutdownListener | undefined;
let signalsNeeded = false;
/** The number of callers of `catchSignalsForNow` that still want signals caught. */
let temporaryRequests = 0;

function join(): Hub {
  if (hub) return hub;
  hub = (process as { [HUB]?: Hub })[HUB] ?? createHub();
  hub.participants.add(participant);
  return hub;
}

function createHub(): Hub {
  const participants = new ShutdownHooks();
  const value = { participants, signals: new SignalWatch(participants) };
  Object.defineProperty(process, HUB, { value, configurable: true });
  watchExit(participants);
  return value;
}

const participant: ShutdownHook = {
  wantsSignals: () => (signalsNeeded || temporaryRequests > 0) && watch?.signals === true,
  stopNow() {
    for (const call of exitCallbacks) attempt(call);
    watch?.stopNow();
  },
  drain: async () => watch?.drain(),
  busy: () => watch?.busy() ?? false,
};

/** Has `next` told of the end of the process, in place of the watch before it. */
export function watchShutdown(next: ShutdownListener): void {
  watch = next;
  join().signals.update();
}

/**
 * Call it on start if there will be work to do at the end: a footer to write, or a peer to drain to. Until then
 * signals keep their default action, which unlike a listener also ends a process that is stuck in a loop.
 */
export function catchSignals(): void {
  if (signalsNeeded) return;
  signalsNeeded = true;
  join().signals.update();
}

/** Like `catchSignals`, but only until the returned function is called. Call that once. */
export function catchSignalsForNow(): () => void {
  temporaryRequests++;
  join().signals.update();
  const release = (): void => {
    temporaryRequests--;
    join().signals.update();
  };
  // Node forgets a signal that is waiting when its last listener goes. So we wait for two immediates,
  // between which the event loop delivers any such signal.
  return () => void setImmediate(() => setImmediate(release));
}

/** Has `holder` flushed at the end of this event-loop turn, or sooner if the process ends. That may be at once. */
export function flushSoon(holder: Holder): void {
  // A worker gets no notice of a signal, of `terminate()` or of the main thread's exit.
  if (!isMainThread) return holder.flushNow();
  if (!signalsNeeded) {
    // A batch needs a signal listener, and with one Ctrl-C could not end a process that is busy.
    if (watch?.signals && isAtTerminal()) return holder.flushNow();
    catchSignals();
  }
  join().participants.hold(holder);
}

/** For a holder that has closed: in a long turn, thousands of them would otherwise be kept in memory. */
export const cancelFlush = (holder: Holder): void => hub?.participants.forget(holder);

/**
 * Has `work` finished after the configuration has stopped, if the process ends. The returned function withdraws it.
 * This is no reason to catch signals, so the work must be of a kind that the next start can take up.
 */
export const finishAtEnd = (work: Work): (() => void) => join().participants.finishAtEnd(work);

import { isMainThread } from 'node:worker_threads';
import { setImmediate } from '../platform/real-timers';
import { watchExit } from './exit';
import {
  reportingErrors,
  ShutdownHooks,
  type Flushable,
  type ShutdownHook,
  type UnfinishedTask,
} from './shutdown-hooks';
import { SignalWatch } from './signals';
import { isAtTerminal } from './terminal';

/** What the end of the process needs from the running configuration. */
export interface ShutdownTarget {
  /** False leaves signals alone, as `shutdownHook="disable"` asks. */
  readonly signals: boolean;
  /** Stops the configuration, footers included. Nothing runs after it returns. */
  stopNow(): void;
  /** Delivers what is held for peers, within the shutdown time-out. Logging must still work afterwards. */
  drain(): Promise<void>;
  /** Whether `drain` has anything to do. */
  busy(): boolean;
}

/** Copies of other releases use these members and their methods, so their names cannot change. */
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
let target: ShutdownTarget | undefined;
let signalsNeeded = false;
/** The number of callers of `catchSignalsForNow` that still want signals caught. */
let temporaryRequests = 0;

function join(): Hub {
  if (hub) return hub;
  hub = (process as { [HUB]?: Hub })[HUB] ?? createHub();
  hub.participants.add(ownHook);
  return hub;
}

function createHub(): Hub {
  const hooks = new ShutdownHooks();
  const value = { participants: hooks, signals: new SignalWatch(hooks) };
  Object.defineProperty(process, HUB, { value, configurable: true });
  watchExit(hooks);
  return value;
}

const ownHook: ShutdownHook = {
  wantsSignals: () => (signalsNeeded || temporaryRequests > 0) && target?.signals === true,
  stopNow() {
    for (const call of exitCallbacks) reportingErrors(call);
    target?.stopNow();
  },
  drain: async () => target?.drain(),
  busy: () => target?.busy() ?? false,
};

/** Makes `next` what is stopped at the end of the process, replacing the previous target. */
export function watchShutdown(next: ShutdownTarget): void {
  target = next;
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

/** Has `buffer` flushed at the end of this event-loop turn, or sooner if the process ends. That may be at once. */
export function flushSoon(buffer: Flushable): void {
  // A worker gets no notice of a signal, of `terminate()` or of the main thread's exit.
  if (!isMainThread) return buffer.flushNow();
  if (!signalsNeeded) {
    // A batch needs a signal listener, and with one Ctrl-C could not end a process that is busy.
    if (target?.signals && isAtTerminal()) return buffer.flushNow();
    catchSignals();
  }
  join().participants.hold(buffer);
}

/** For a buffer that has closed: in a long turn, thousands of them would otherwise be kept in memory. */
export const cancelFlush = (buffer: Flushable): void => hub?.participants.forget(buffer);

/**
 * Has `task` finished after the configuration has stopped, if the process ends. The returned function withdraws it.
 * This is no reason to catch signals, so the task must be of a kind that the next start can take up.
 */
export const finishAtEnd = (task: UnfinishedTask): (() => void) => join().participants.finishAtEnd(task);

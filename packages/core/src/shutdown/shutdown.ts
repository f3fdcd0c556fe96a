// The shutdown API for the rest of decaflog. All copies of the package in a process share one hub, which owns the
// listeners on `process`. This module joins the hub on first use, so that importing decaflog installs nothing. See
// docs/internals/shutdown.md.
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

/** The running configuration, as the shutdown code sees it. */
interface ShutdownTarget {
  /** If false, no signal listeners are installed. `shutdownHook="disable"` sets this. */
  readonly signals: boolean;
  /** Stops the configuration synchronously and writes the footers. No asynchronous work can run afterwards. */
  stopNow(): void;
  /** Delivers queued network events, within the shutdown timeout. Logging must still work afterwards. */
  drain(): Promise<void>;
  /** Returns whether `drain` has anything to do. */
  busy(): boolean;
}

/** Other releases of decaflog use these members and their methods, so none of them can be renamed. */
interface Hub {
  readonly participants: ShutdownHooks;
  readonly signals: SignalWatch;
}

/**
 * The key of the hub on `process`. If each copy of this module had its own listeners, it would mistake those of the
 * other copies for the application's signal handlers, and a test runner that resets modules would accumulate them.
 */
const HUB = Symbol.for('decaflog.endings.v1');

/** Callbacks that run when the process ends, before any appender is closed. */
export const exitCallbacks = new Set<() => void>();

let hub: Hub | undefined;
let target: ShutdownTarget | undefined;
let signalsNeeded = false;
/** The number of `catchSignalsForNow` calls that have not been released yet. */
let temporaryRequests = 0;

function joinHub(): Hub {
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

/** Registers the target to stop when the process ends, replacing the previous target. */
export function watchShutdown(next: ShutdownTarget): void {
  target = next;
  joinHub().signals.update();
}

/**
 * Installs the signal listeners. An appender calls this when it starts if it will have work to do at shutdown, such as
 * writing a footer or draining a queue. Until then signals keep their default action, which, unlike a listener, also
 * terminates a process that is stuck in a loop.
 */
export function catchSignals(): void {
  if (signalsNeeded) return;
  signalsNeeded = true;
  joinHub().signals.update();
}

/** Like `catchSignals`, but only until the returned function is called. Call that function exactly once. */
export function catchSignalsForNow(): () => void {
  temporaryRequests++;
  joinHub().signals.update();
  const release = (): void => {
    temporaryRequests--;
    joinHub().signals.update();
  };
  // Node discards a pending signal when its last listener is removed. We therefore wait for two immediates, and the
  // event loop delivers any pending signal between them.
  return () => void setImmediate(() => setImmediate(release));
}

/**
 * Schedules a flush of `buffer` for the end of this event-loop turn, or for shutdown if that comes first. Where
 * batching is not safe, the buffer is flushed immediately.
 */
export function flushSoon(buffer: Flushable): void {
  // A worker thread is not notified of a signal, of `terminate()` or of the main thread's exit, so it never batches.
  if (!isMainThread) return buffer.flushNow();
  if (!signalsNeeded) {
    // Batching needs a signal listener, and with a listener Ctrl-C could not interrupt a busy process.
    if (target?.signals && isAtTerminal()) return buffer.flushNow();
    catchSignals();
  }
  joinHub().participants.hold(buffer);
}

/** Cancels the flush of a closed buffer. Otherwise a long event-loop turn could keep thousands of them in memory. */
export const cancelFlush = (buffer: Flushable): void => hub?.participants.forget(buffer);

/**
 * Finishes `task` synchronously at shutdown, after the configuration has stopped. Returns a function that cancels this.
 * It does not install signal listeners, so the task must be one that the next run can complete if necessary.
 */
export const finishAtEnd = (task: UnfinishedTask): (() => void) => joinHub().participants.finishAtEnd(task);

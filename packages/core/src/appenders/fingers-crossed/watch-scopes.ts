// Finds out when scopes end and which scope an uncaught error came from. It only observes, so the process reports an
// error and exits exactly as it would otherwise.
import { setScopeWatcher, storage, type RootScope, type RootState } from '@decaflog/context';
import { countTasks } from '../../platform/count-tasks';
import { isRejectedWith, promiseState } from '../../platform/promise-state';
import { setImmediate } from '../../platform/real-timers';
import { errorOnce } from '../../status/report-once';
import { causeOf } from '../../status/status-logger';

/** Called in the context in which Node reports the error. `isSource` tells whether the error came from a scope. */
type UncaughtListener = (isSource: (root: RootScope) => boolean) => void;

const listeners = new Set<UncaughtListener>();
/** The scope that an error has most recently left, until the end of that event-loop turn. */
let lastThrower: RootScope | undefined;

/** Watches scopes and uncaught errors until the returned function is called. */
export function watchScopes(listener: UncaughtListener): () => void {
  if (listeners.size === 0) {
    setScopeWatcher({ stateOf, countTasks, onThrow });
    // This listener goes first, so that held events are written before `decaflog/register` logs the error, and before
    // the shutdown's listener flushes the batches.
    process.prependListener('uncaughtExceptionMonitor', onUncaught);
  }
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    setScopeWatcher(undefined);
    process.off('uncaughtExceptionMonitor', onUncaught);
  };
}

/** Returns the scope's state, after checking whether its promise has settled. */
export function stateOf(root: RootScope): RootState {
  if (root.state !== 'running' || root.promise === undefined) return root.state;
  const promise = root.promise.deref();
  // A promise that has been garbage collected has either settled or never will.
  const state = promise ? promiseState(promise) : 'fulfilled';
  if (state !== 'pending') root.state = state === 'fulfilled' ? 'ended' : 'returned';
  return root.state;
}

function onThrow(root: RootScope): void {
  if (lastThrower === undefined) setImmediate(() => (lastThrower = undefined)).unref();
  lastThrower = root;
}

function onUncaught(error: unknown): void {
  const current = storage.getStore()?.root;
  // An error that has passed through the caller of `ThreadContext.run` is reported in the caller's context.
  const isSource = (root: RootScope): boolean => {
    if (root === current || root === lastThrower) return true;
    const promise = root.state === 'ended' ? undefined : root.promise?.deref();
    return promise !== undefined && isRejectedWith(promise, error);
  };
  for (const listener of listeners) {
    try {
      listener(isSource);
    } catch (thrown) {
      // Throwing here would change the exit status.
      errorOnce(`The events that were held before an uncaught error could not be written: ${causeOf(thrown)}`);
    }
  }
}

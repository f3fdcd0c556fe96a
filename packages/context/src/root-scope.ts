import { storage, type Scope } from './scope';

/**
 * What is known about the end of a root scope:
 * - `running`: its request has not been answered, or its function has not finished.
 * - `aborted`: the client has gone away, but the handler is probably still working.
 * - `returned`: its function has failed, or has returned without a promise after it started a timer or some I/O. Error
 *   handlers or callbacks may still follow.
 * - `ended`: its response has been sent, its promise has been fulfilled, or its function has returned and started nothing.
 *
 * Code can run in a scope in any of these states, because a timer or a connection keeps the scope it was created in.
 */
export type RootState = 'running' | 'aborted' | 'returned' | 'ended';

/** A request, or an outermost `ThreadContext.run`. The scopes that are nested in it share this object. */
export class RootScope {
  /** The promise that its function returned. It is set only if there is a ScopeWatcher, which updates `state`. */
  promise: WeakRef<Promise<unknown>> | undefined = undefined;
  /** Data that the ScopeWatcher's owner keeps for this scope. A WeakMap would be much slower. */
  attachment: unknown = undefined;

  constructor(public state: RootState) {}
}

/** The part of tracking a scope's end that is needed, and loaded, only by a FingersCrossed appender. */
export interface ScopeWatcher {
  /** Returns the scope's state, after checking whether its promise has settled. */
  stateOf(root: RootScope): RootState;
  /** Returns a number that grows whenever the process starts a timer or some I/O. */
  countTasks(): number;
  /** Called while an error is leaving the scope. If nothing catches it, Node reports it outside the scope. */
  onThrow(root: RootScope): void;
}

let watcher: ScopeWatcher | undefined;

export function setScopeWatcher(next: ScopeWatcher | undefined): void {
  watcher = next;
}

/**
 * Whether a scope that is opened inside `root` is part of the same work. It is not once `root` has finished, as when a
 * timer that a request has started opens a scope for each tick.
 */
export function isUnfinished(root: RootScope): boolean {
  const state = watcher ? watcher.stateOf(root) : root.state;
  return state === 'running' || state === 'aborted';
}

/** Calls `fn` in a scope, and tells the watcher if it throws. */
export function runInScope<T>(scope: Scope, fn: () => T): T {
  // Catching and rethrowing would make Node's crash report point at this file instead of the application's code.
  let threw = true;
  try {
    const result = storage.run(scope, fn);
    threw = false;
    return result;
  } finally {
    if (threw && scope.root) watcher?.onThrow(scope.root);
  }
}

/** Calls `fn` in a scope whose root is new, and records how it finishes. */
export function runAsRoot<T>(scope: Scope & { readonly root: RootScope }, fn: () => T): T {
  const { root } = scope;
  const tasks = watcher?.countTasks();
  let state: RootState = 'returned';
  try {
    const result = runInScope(scope, fn);
    if (watcher && hasTag(result, 'Promise')) {
      state = 'running';
      return watchPromise(root, result as Promise<unknown>, hasTag(fn, 'AsyncFunction')) as T;
    }
    if (watcher && watcher.countTasks() === tasks) state = 'ended';
    return result;
  } finally {
    root.state = state;
  }
}

/**
 * Returns the promise to give to the caller. A handler on the original would stop Node from reporting its rejection as
 * unhandled, so the watcher has to poll it, which is slow. But nobody else has the promise of an async function, so that
 * one can be replaced by a promise that settles in the same way.
 */
function watchPromise(root: RootScope, promise: Promise<unknown>, isPrivate: boolean): Promise<unknown> {
  if (isPrivate) {
    promise = promise.then(
      (value) => {
        root.state = 'ended';
        return value;
      },
      (error: unknown) => {
        root.state = 'returned';
        throw error;
      },
    );
  }
  root.promise = new WeakRef(promise);
  return promise;
}

/** Unlike `instanceof`, this also works for a value from another realm, such as a test runner's. */
function hasTag(value: unknown, tag: string): boolean {
  try {
    return (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === tag;
  } catch {
    return false;
  }
}

// Gives scopes to requests that were already in progress when the context was activated.
//
// A framework that loads its routes on demand loads decaflog in the middle of its first requests. We have missed the
// start of those requests, and Node cannot say which request the running code belongs to. So for a short period, every
// task that resumes without a scope gets a new one, which is inherited by everything that the task starts.
//
// Two things must stay true:
// - Two requests never share a scope. This holds because they resume separately.
// - After the period, these scopes are copied on write instead of shared. Some of them belong to tasks that are not
//   requests, and those may run forever.
import { createHook, executionAsyncId, executionAsyncResource } from 'node:async_hooks';
import type { Cluster } from 'node:cluster';
import { setTimeout } from 'node:timers';
import { bindListeners } from './bind-listeners';
import { ContextData } from './context-data';
import { tcpActivity } from './platform/node-internals';
import { outermostCallerTest } from './platform/outermost-caller';
import { RootScope } from './root-scope';
import { NO_STACK, storage, type Scope } from './scope';

const PERIOD_MILLIS = 30_000;

let periodOver = false;

class EarlyScope implements Scope {
  readonly onNested = undefined;
  /** We never learn when such a request ends. */
  readonly #root = new RootScope('returned');

  constructor(
    public data = ContextData.EMPTY,
    public stack = NO_STACK,
  ) {}

  get shared(): boolean {
    return !periodOver;
  }

  get root(): RootScope | undefined {
    return periodOver ? undefined : this.#root;
  }
}

/** Gives scopes to any requests that are already in progress. Call it once, when the context is activated. */
export function adoptEarlyRequests(): void {
  if (!mayBeServing()) return;
  const hook = createHook(createHookCallbacks()).enable();
  setTimeout(() => {
    hook.disable();
    periodOver = true;
  }, PERIOD_MILLIS).unref();

  // The events of a request and its response are emitted from the socket's context. We have no reference to those two
  // objects, so their listeners are bound through the prototypes.
  const { IncomingMessage, ServerResponse } = process.getBuiltinModule('node:http');
  for (const { prototype } of [IncomingMessage, ServerResponse])
    bindListeners(prototype, (scope) => scope instanceof EarlyScope);
}

function mayBeServing(): boolean {
  const { isConnected, isListening } = tcpActivity();
  if (!isConnected) return false;
  if (isListening) return true;
  // In a cluster, only the primary process listens. The cast is needed because the types describe the module only as
  // `import` sees it.
  return process.send !== undefined && (process.getBuiltinModule('node:cluster') as unknown as Cluster).isWorker;
}

function createHookCallbacks(): Parameters<typeof createHook>[0] {
  const calledByOutermost = outermostCallerTest();
  /**
   * The scope of each new async resource. AsyncLocalStorage may have seen the resource before `init` entered the scope,
   * in which case it does not restore that scope itself.
   */
  const inherited = new WeakMap<object, Scope>();
  /** The async id of the callback that most recently got a new scope. */
  let lastScopedCallback: number | undefined;
  let lastAwait: { asyncId: number; scope: Scope } | undefined;

  // The type of `enterWith` does not accept undefined, which is what `getStore` returns outside any scope.
  const leave = (): void => storage.enterWith(undefined as never);

  function currentScope(): Scope {
    const current = storage.getStore();
    if (current?.shared) return current;
    const scope = new EarlyScope(current?.data, current?.stack);
    storage.enterWith(scope);
    lastScopedCallback = executionAsyncId();
    return scope;
  }

  // An `await` that began before the hooks were enabled resumes with async id 0 and triggers no hook. On Node 20 and 22
  // all functions that resume in this way share one store, so each must leave its scope before the next one resumes. A
  // function stops running when it awaits or returns. We detect that as a promise being created or resolved by the
  // outermost function on the stack.

  function init(asyncId: number, type: string, triggerAsyncId: number, resource: object): void {
    // Awaiting a value that is not a promise creates two promises, and the first is the trigger of the second.
    const scope = lastAwait?.asyncId === triggerAsyncId ? lastAwait.scope : currentScope();
    if (!(scope instanceof EarlyScope)) return;
    inherited.set(resource, scope);
    if (type !== 'PROMISE' || triggerAsyncId === 0 || executionAsyncId() !== 0 || !calledByOutermost(init)) return;
    lastAwait = { asyncId, scope };
    leave();
  }

  function promiseResolve(): void {
    if (executionAsyncId() === 0 && storage.getStore() && calledByOutermost(promiseResolve)) leave();
  }

  function before(): void {
    if (storage.getStore()?.shared) return;
    const scope = inherited.get(executionAsyncResource());
    if (scope) storage.enterWith(scope);
  }

  /**
   * A server or a repeating timer runs many callbacks for unrelated tasks, so a new scope must end with its callback.
   */
  function after(asyncId: number): void {
    if (asyncId === lastScopedCallback && storage.getStore() instanceof EarlyScope) leave();
  }

  return { init, promiseResolve, before, after };
}

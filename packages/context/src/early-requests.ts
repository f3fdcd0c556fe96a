// A framework that loads its routes on demand loads decaflog in the middle of the first requests. Their start was
// missed, and Node cannot say which request the running code belongs to. So for a short time, every piece of work that
// resumes without a scope gets a new one, which all that it goes on to start inherits. Two requests resume separately,
// and so never share one. Afterwards these scopes are copied on write, because some belong to work that is no request
// and that may go on for ever.
import { createHook, executionAsyncId, executionAsyncResource } from 'node:async_hooks';
import type { Cluster } from 'node:cluster';
import { setTimeout } from 'node:timers';
import { bindListeners } from './bind-listeners';
import { ContextData } from './context-data';
import { tcpActivity } from './platform/node-internals';
import { outermostCallerTest } from './platform/outermost-caller';
import { NO_STACK, storage, type Scope } from './scope';

const PERIOD_MILLIS = 30_000;

let periodOver = false;

class EarlyScope implements Scope {
  readonly onNested = undefined;

  constructor(
    public data = ContextData.EMPTY,
    public stack = NO_STACK,
  ) {}

  get shared(): boolean {
    return !periodOver;
  }
}

/** Gives scopes to the requests that are under way, if there can be any. Call it once, when the context is switched on. */
export function adoptEarlyRequests(): void {
  if (!mayBeServing()) return;
  const hook = createHook(scopeGivingCallbacks()).enable();
  setTimeout(() => {
    hook.disable();
    periodOver = true;
  }, PERIOD_MILLIS).unref();

  // The socket emits the events of a request and its response, and the two objects are out of our reach.
  const { IncomingMessage, ServerResponse } = process.getBuiltinModule('node:http');
  for (const { prototype } of [IncomingMessage, ServerResponse])
    bindListeners(prototype, (scope) => scope instanceof EarlyScope);
}

function mayBeServing(): boolean {
  const { isConnected, isListening } = tcpActivity();
  if (!isConnected) return false;
  if (isListening) return true;
  // In a cluster it is the primary process that listens. The types describe that module only as `import` sees it.
  return process.send !== undefined && (process.getBuiltinModule('node:cluster') as unknown as Cluster).isWorker;
}

function scopeGivingCallbacks(): Parameters<typeof createHook>[0] {
  const calledByOutermost = outermostCallerTest();
  /** AsyncLocalStorage may have seen a new resource before `init` entered the scope, so we keep the scope for it. */
  const inherited = new WeakMap<object, Scope>();
  /** The callback, by its async id, that was last given a new scope. */
  let givenTo: number | undefined;
  let lastAwait: { asyncId: number; scope: Scope } | undefined;

  // The types of `enterWith` do not allow for the value that `getStore` gives outside any scope.
  const leave = (): void => storage.enterWith(undefined as never);

  function currentScope(): Scope {
    const current = storage.getStore();
    if (current?.shared) return current;
    const scope = new EarlyScope(current?.data, current?.stack);
    storage.enterWith(scope);
    givenTo = executionAsyncId();
    return scope;
  }

  // An `await` from before the hooks were on resumes with the async id 0 and calls no hook. On Node 20 and 22 all such
  // functions have one store between them, so each must leave its scope before the next resumes. It has come to its
  // end when it awaits or returns, which shows as a promise that the outermost function makes or resolves.

  function init(asyncId: number, type: string, triggerAsyncId: number, resource: object): void {
    // To await a value that is no promise makes two promises, the second from the first.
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

  /** A server or a repeating timer is called back many times, each time for other work. */
  function after(asyncId: number): void {
    if (asyncId === givenTo && storage.getStore() instanceof EarlyScope) leave();
  }

  return { init, promiseResolve, before, after };
}

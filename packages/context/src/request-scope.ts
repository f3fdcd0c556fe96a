import type { EventEmitter } from 'node:events';
import { bindListeners, type Listener } from './bind-listeners';
import { ContextData } from './context-data';
import { adoptEarlyRequests } from './early-requests';
import { hasResponseInProgress, serverOf } from './platform/node-internals';
import { RootScope, runInScope } from './root-scope';
import { scopeRuntimeServers } from './runtime-servers';
import { NO_STACK, storage, type Scope } from './scope';

let active = false;

// This runs on import instead of on activation, because a Bun or Deno server cannot be wrapped once it is running.
scopeRuntimeServers();

/**
 * Starts tracking asynchronous flows, and gives each incoming HTTP request an empty scope. On Node 20 and 22 this slows
 * down every `await`, so it is not called until a configuration reads the context or a caller writes to it.
 */
export function activateContext(): void {
  if (active) return;
  active = true;
  // Install the async hooks now. If the first `enterWith` had to install them, its store would leak to unrelated tasks.
  storage.run({ data: ContextData.EMPTY, stack: NO_STACK, shared: false, onNested: undefined }, () => {});
  const { subscribe } = require('node:diagnostics_channel') as typeof import('node:diagnostics_channel');
  subscribe('http.server.request.start', (message) => {
    const { request, response, socket } = message as Record<'request' | 'response' | 'socket', EventEmitter>;
    enterRequest([request, response]);
    if (!hasResponseInProgress(socket)) return;
    const scope = storage.getStore()!;
    bindCallbacks(response, scope);
    abortWithSocket(socket, scope.root!);
  });
  // Node 20 has no diagnostics channel for HTTP/2, so we find each HTTP/2 server through its first connection.
  subscribe('net.server.socket', (message) => {
    const server = serverOf((message as { socket: EventEmitter }).socket);
    if (server && 'updateSettings' in server && !http2Servers.has(server)) watchHttp2(server);
  });
  adoptEarlyRequests();
}

const http2Servers = new WeakSet<EventEmitter>();

/**
 * Opens a scope for each HTTP/2 stream. This wraps `emit` instead of adding listeners, because a `request` listener
 * would switch the server to the compatibility API.
 */
function watchHttp2(server: EventEmitter): void {
  http2Servers.add(server);
  const emit = server.emit;
  let bind: ((emitter: EventEmitter) => void) | undefined;
  server.emit = function (this: EventEmitter, name: string | symbol, ...args: EventEmitter[]): boolean {
    if (name === 'stream') bind = enterRequest([args[0]!]);
    // The compatibility API creates the request and the response while the `stream` event is being emitted.
    else if ((name === 'request' || name === 'checkContinue') && 'stream' in args[0]!)
      args.forEach((emitter) => bind?.(emitter));
    return emit.call(this, name, ...args);
  };
}

/** Opens a request's scope and binds `emitters` to it. Returns a function that binds another emitter to that scope. */
function enterRequest(emitters: EventEmitter[]): (emitter: EventEmitter) => void {
  let nested = false;
  const scope: Scope = {
    data: ContextData.EMPTY,
    stack: NO_STACK,
    shared: true,
    onNested() {
      if (nested) return;
      nested = true;
      for (const emitter of emitters) bindListeners(emitter, isNestedScope);
    },
    root: new RootScope('running'),
  };
  // A listener that is added inside `ThreadContext.run` belongs to that nested scope, not to the request's.
  const isNestedScope = (other: Scope): boolean => other !== scope;
  storage.enterWith(scope);
  for (const emitter of emitters) bindEmit(emitter, scope);
  return (emitter) => {
    emitters.push(emitter);
    bindEmit(emitter, scope);
    if (nested) bindListeners(emitter, isNestedScope);
  };
}

/**
 * Makes `emitter` emit its events in `scope`. They originate from the socket, which by then may be in no scope or in
 * the scope of another pipelined request.
 */
function bindEmit(emitter: EventEmitter, scope: Scope): void {
  const emit = emitter.emit;
  emitter.emit = function (this: EventEmitter, ...args: Parameters<typeof emit>): boolean {
    // Most of a request's events have no listener, and for those the scope lookup would cost more than the emit.
    const hasNoListener = args[0] !== 'error' && this.listenerCount(args[0]) === 0;
    const handled =
      hasNoListener || storage.getStore() === scope
        ? emit.apply(this, args)
        : runInScope(scope, () => emit.apply(this, args));
    if (args[0] === 'close') recordClose(this, scope.root!);
    return handled;
  };
}

/** Updates a request's state when its request, its response or its HTTP/2 stream has closed. */
function recordClose(closed: EventEmitter, root: RootScope): void {
  const { aborted, writableEnded } = closed as { aborted?: boolean; writableEnded?: boolean };
  // A request object has no `writableEnded`. Unless it was aborted, it closes as soon as its body has been read.
  if (aborted || writableEnded === false) root.state = 'aborted';
  else if (writableEnded) root.state = 'ended';
}

const pipelinedRequests = new WeakMap<EventEmitter, RootScope[]>();

/** A pipelined response that is still waiting for its turn emits no `close` event when the connection is lost. */
function abortWithSocket(socket: EventEmitter, root: RootScope): void {
  const roots = pipelinedRequests.get(socket) ?? [];
  if (!pipelinedRequests.has(socket)) {
    pipelinedRequests.set(socket, roots);
    socket.once('close', () => {
      for (const each of roots) if (each.state === 'running') each.state = 'aborted';
    });
  }
  roots.push(root);
  while (roots[0] && roots[0].state !== 'running') roots.shift();
}

/**
 * Binds the callbacks of `write` and `end` to the scope of their caller. A pipelined response is sent when the previous
 * response finishes, so its callbacks would otherwise run in the previous request's scope.
 */
function bindCallbacks(response: EventEmitter, requestScope: Scope): void {
  const methods = response as unknown as Record<'write' | 'end', (...args: unknown[]) => unknown>;
  for (const name of ['write', 'end'] as const) {
    const send = methods[name];
    methods[name] = function (this: unknown, ...args: unknown[]): unknown {
      const scope = storage.getStore() ?? requestScope;
      const bind =
        (callback: Listener): Listener =>
        (...results) =>
          storage.run(scope, callback, ...results);
      return send.apply(
        this,
        args.map((arg) => (typeof arg === 'function' ? bind(arg as Listener) : arg)),
      );
    };
  }
}

import type { EventEmitter } from 'node:events';
import { bindListeners, type Listener } from './bind-listeners';
import { ContextData } from './context-data';
import { adoptEarlyRequests } from './early-requests';
import { hasResponseInProgress, serverOf } from './platform/node-internals';
import { scopeRuntimeServers } from './runtime-servers';
import { NO_STACK, storage, type Scope } from './scope';

let active = false;

// A server that is already running cannot be changed, so this cannot wait until the context is switched on.
scopeRuntimeServers();

/**
 * Starts following asynchronous flows, and gives each incoming HTTP request an empty scope. On Node 20 and 22
 * this makes every `await` slower, so it waits until a configuration reads the context or a caller writes it.
 */
export function activateContext(): void {
  if (active) return;
  active = true;
  // Installs the async hooks now. An `enterWith` that had to install them would reach unrelated tasks.
  storage.run({ data: ContextData.EMPTY, stack: NO_STACK, shared: false, onNested: undefined }, () => {});
  const { subscribe } = require('node:diagnostics_channel') as typeof import('node:diagnostics_channel');
  subscribe('http.server.request.start', (message) => {
    const { request, response, socket } = message as Record<'request' | 'response' | 'socket', EventEmitter>;
    enterRequest([request, response]);
    if (hasResponseInProgress(socket)) bindCallbacks(response, storage.getStore()!);
  });
  // Node 20 has no channel for HTTP/2, but a connection leads to its server.
  subscribe('net.server.socket', (message) => {
    const server = serverOf((message as { socket: EventEmitter }).socket);
    if (server && 'updateSettings' in server && !http2Servers.has(server)) watchHttp2(server);
  });
  adoptEarlyRequests();
}

const http2Servers = new WeakSet<EventEmitter>();

/** Not by listeners: one for `request` would switch the server over to the compatibility API. */
function watchHttp2(server: EventEmitter): void {
  http2Servers.add(server);
  const emit = server.emit;
  let bind: ((emitter: EventEmitter) => void) | undefined;
  server.emit = function (this: EventEmitter, name: string | symbol, ...args: EventEmitter[]): boolean {
    if (name === 'stream') bind = enterRequest([args[0]!]);
    // That API makes a request and a response of the stream, within the stream's event.
    else if ((name === 'request' || name === 'checkContinue') && 'stream' in args[0]!)
      args.forEach((emitter) => bind?.(emitter));
    return emit.call(this, name, ...args);
  };
}

/** Returns a function that ties one more emitter to the request's scope. */
function enterRequest(emitters: EventEmitter[]): (emitter: EventEmitter) => void {
  let nested = false;
  const scope: Scope = {
    data: ContextData.EMPTY,
    stack: NO_STACK,
    shared: true,
    onNested() {
      if (nested) return;
      nested = true;
      for (const emitter of emitters) bindListeners(emitter, isBelow);
    },
  };
  // A listener that is added inside `run` belongs to that scope, not to the request's.
  const isBelow = (other: Scope): boolean => other !== scope;
  storage.enterWith(scope);
  for (const emitter of emitters) bindEmit(emitter, scope);
  return (emitter) => {
    emitters.push(emitter);
    bindEmit(emitter, scope);
    if (nested) bindListeners(emitter, isBelow);
  };
}

/** The socket emits these events, and by then it may be in no scope or in that of a pipelined request. */
function bindEmit(emitter: EventEmitter, scope: Scope): void {
  const emit = emitter.emit;
  emitter.emit = function (this: EventEmitter, ...args: Parameters<typeof emit>): boolean {
    // Most of a request's events have no listener, and looking the scope up costs more than emitting them.
    const unheard = args[0] !== 'error' && this.listenerCount(args[0]) === 0;
    if (unheard || storage.getStore() === scope) return emit.apply(this, args);
    return storage.run(scope, () => emit.apply(this, args));
  };
}

/** A pipelined response is sent once the one before it is, and so would call back in that one's scope. */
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

// Facts about servers that Node offers no documented way to learn. Each names the test that fails if Node changes.
import type { EventEmitter } from 'node:events';

/** Whether an earlier response is still being sent on `socket`, as with pipelining. See pipelined-callbacks.test.ts. */
export const hasResponseInProgress = (socket: EventEmitter): boolean =>
  Boolean((socket as { _httpMessage?: unknown })._httpMessage);

/** The server that accepted `socket`. See http2-scope.test.ts. */
export const serverOf = (socket: EventEmitter): EventEmitter | undefined =>
  (socket as { server?: EventEmitter }).server;

/** Whether this process has an open connection, and whether it listens on a port. See early-requests.test.ts. */
export function tcpActivity(): { readonly isConnected: boolean; readonly isListening: boolean } {
  const resources = process.getActiveResourcesInfo();
  return { isConnected: resources.includes('TCPSocketWrap'), isListening: resources.includes('TCPServerWrap') };
}

/** The parts of a `node:http` or `node:http2` response that the middleware uses. */
export interface NodeResponse {
  readonly statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  readonly socket: unknown;
  readonly req?: { readonly socket?: Connection | null };
  on(event: 'finish' | 'close', listener: () => void): unknown;
}

interface Connection {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  once?(event: 'close', listener: () => void): unknown;
}

/** Receives the status, if one was sent, and whether the client disconnected before the response was complete. */
type Finish = (status: number | undefined, aborted: boolean) => void;

/** Pipelined responses that are waiting for an earlier one. Node emits no event on them when the connection closes. */
const waiting = new WeakMap<Connection, Set<() => void>>();

/** Calls `finish` exactly once, when the response has been sent or aborted. */
export function watchResponse(response: NodeResponse, finish: Finish): void {
  const connection = response.req?.socket;
  let queue: Set<() => void> | undefined;
  let ended = false;
  function end(aborted: boolean): void {
    if (ended) return;
    ended = true;
    queue?.delete(abort);
    finish(response.headersSent || !aborted ? response.statusCode : undefined, aborted);
  }
  const abort = (): void => end(true);

  if (response.destroyed || connection?.destroyed) return abort();
  // `finish` is also emitted when an HTTP/2 stream is reset, and when the last write fails.
  response.on('finish', () => end(!response.writableEnded || Boolean(connection?.errored)));
  response.on('close', abort);
  if (connection && response.socket === null) queue = queueOf(connection).add(abort);
}

function queueOf(connection: Connection): Set<() => void> {
  const known = waiting.get(connection);
  if (known) return known;
  const queue = new Set<() => void>();
  waiting.set(connection, queue);
  connection.once?.('close', () => queue.forEach((abort) => abort()));
  return queue;
}

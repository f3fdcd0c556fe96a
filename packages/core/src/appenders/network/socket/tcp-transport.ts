import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import type { Layout } from '../../../layouts/layout';
import { causeOf } from '../../../status/status-logger';
import { connect, formatEndpoint, whenConnected, type Endpoint } from '../delivery/connect';
import { encode } from '../delivery/encode';
import type { QueuedRecord, Transport } from '../delivery/transport';
import { tlsOptions, type TlsSettings } from '../tls/ssl';
import type { SocketOptions } from './socket-options';
import { PROBATION_MILLIS, TimedProbation } from './timed-probation';

/** How long to wait for a session ticket or a close from the server, which it is not obliged to send. */
const GRACE_MILLIS = 250;
const KEEP_ALIVE_MILLIS = 60_000;

interface TcpSettings extends Endpoint {
  readonly layout: Layout;
  readonly connectTimeoutMillis: number;
  readonly tls: TlsSettings | undefined;
  readonly options: SocketOptions;
}

/**
 * Writes records to a TCP or TLS stream. A record counts as delivered once the operating system has accepted it and the
 * connection has passed its probation.
 */
export class TcpTransport implements Transport<QueuedRecord> {
  readonly peer: string;
  readonly batch = { count: 4096, bytes: 65_536 };
  onLateFailure?: Transport<QueuedRecord>['onLateFailure'];
  #socket: Socket | undefined;
  #connected = false;
  /** The probation of this connection, which starts with its first record. */
  #probation: TimedProbation | undefined;
  /** How long the previous connection lasted, if that was less than a full probation. */
  #previousAgeMillis = 0;
  #lastWriteAt = 0;
  /** Settles the write that the operating system could not take at once. */
  #settle: ((error?: Error | null) => void) | undefined;

  constructor(private readonly settings: TcpSettings) {
    this.peer = `${settings.tls ? 'tls' : 'tcp'}://${formatEndpoint(settings)}`;
  }

  get probation(): TimedProbation | undefined {
    return this.#probation?.passed ? undefined : this.#probation;
  }

  send(batch: readonly QueuedRecord[]): Promise<void> | undefined {
    const bytes = batch.length === 1 ? batch[0]!.body : Buffer.concat(batch.map(({ body }) => body));
    if (this.#connected && this.#socket!.writable) return this.#write(this.#socket!, bytes);
    if (this.#socket) this.#ended(this.#socket, this.#socket.errored);
    this.abort();
    return this.#connectAndWrite(bytes);
  }

  abort(): void {
    this.#socket?.destroy();
    this.probation?.fail(new Error('the connection was closed'));
    this.#socket = this.#settle = this.#probation = undefined;
    this.#connected = false;
  }

  async finish(): Promise<void> {
    const socket = this.#socket;
    if (!this.#connected || !socket?.writable) return;
    const { layout } = this.settings;
    this.#lastWriteAt = -Infinity; // The server's close is expected from here on.
    socket.end(encode(layout, layout.footer?.()));
    await firstOf(socket, ['close']);
  }

  async #connectAndWrite(bytes: Buffer): Promise<void> {
    const { layout, connectTimeoutMillis, tls, options } = this.settings;
    const socket = (this.#socket = connect(this.settings, connectTimeoutMillis, tls && tlsOptions(tls)));
    // Discard whatever the server sends. Unread bytes would turn our close into a reset, and hide the server's close.
    socket.resume();
    socket.on('error', (error) => this.#ended(socket, error));
    socket.on('end', () => this.#ended(socket, null)).on('close', () => this.#ended(socket, null));
    await whenConnected(socket);

    // In TLS 1.3 the server checks our certificate after the handshake has finished on our side. A session ticket shows
    // that it was accepted.
    if (tls && (socket as TLSSocket).getProtocol() === 'TLSv1.3') await firstOf(socket, ['session', 'close']);
    if (!socket.writable) throw socket.errored ?? new Error('the peer closed the connection');

    socket.setNoDelay(options.tcpNoDelay ?? false).setKeepAlive(options.keepAlive ?? false, KEEP_ALIVE_MILLIS);
    this.#connected = true;
    await this.#write(socket, Buffer.concat([encode(layout, layout.header?.()), bytes]), bytes.length > 0);
  }

  #write(socket: Socket, bytes: Buffer, hasRecords = true): Promise<void> | undefined {
    if (bytes.length === 0) return undefined;
    if (hasRecords) this.#probation ??= new TimedProbation(this.#previousAgeMillis);
    this.#lastWriteAt = performance.now();
    // With the same callback for all writes, Node only counts them instead of scheduling a tick for each one.
    socket.write(bytes, this.#written);
    if (socket.errored) {
      this.#ended(socket, socket.errored);
      throw socket.errored;
    }
    if (socket.writableLength === 0) return undefined;
    return new Promise((resolve, reject) => {
      this.#settle = (error) => {
        this.#settle = undefined;
        if (error) reject(error);
        else resolve();
      };
    });
  }

  /** This may be called for an earlier write or an earlier socket, so it checks the state of the current socket. */
  readonly #written = (): void => {
    const socket = this.#socket;
    if (socket?.writableLength === 0 && !socket.destroyed && !socket.errored) this.#settle?.();
  };

  /** Handles the first sign that the connection has ended. `error` is null if the server closed it cleanly. */
  #ended(socket: Socket, error: Error | null): void {
    if (socket !== this.#socket || !this.#connected) return;
    this.#connected = false;
    const cause = error ?? new Error('the peer closed the connection');
    const probation = this.#probation;
    if (probation) this.#previousAgeMillis = probation.ageMillis < PROBATION_MILLIS ? probation.ageMillis : 0;
    this.#settle?.(cause);
    if (!probation?.passed) return probation?.fail(cause);
    // A server that closes an idle connection has read everything, or the close would have been a reset.
    if (error || performance.now() - this.#lastWriteAt < PROBATION_MILLIS)
      this.onLateFailure?.(`${causeOf(cause)}; the peer may have missed the last events before that`, 'unknown');
  }
}

/** Waits briefly for one of these events. The timer keeps the process alive, since a caller may be awaiting this. */
function firstOf(socket: Socket, events: readonly string[]): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      // A write from within the `session` event, or a microtask of it, corrupts the TLS stream.
      setImmediate(resolve);
    };
    const timer = setTimeout(done, GRACE_MILLIS);
    for (const event of events) socket.once(event, done);
  });
}

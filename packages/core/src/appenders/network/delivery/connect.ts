import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { MAX_TIMER_MILLIS } from '../../../platform/waiting';
import { loadNet, loadTls } from '../../../platform/network-modules';
import { custom, integer, type Attribute } from '../../../plugins/attributes';

/** Log4j uses the operating system's timeout, which is minutes. Here all queued events would have to wait that long. */
export const DEFAULT_CONNECT_MILLIS = 10_000;

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

export const formatEndpoint = ({ host, port }: Endpoint): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;

export const unbracket = (host: string): string => host.trim().replace(/^\[(.*)]$/, '$1');

/** Declares an attribute in milliseconds, capped at the longest delay of a timer. Zero means "not set", as in Log4j. */
export function millis(description: string, fallback: number): Attribute<number> {
  const { parse } = integer(description).spec;
  return custom('integer', description, (text, warn) => {
    const value = parse(text, warn)!;
    return value > 0 ? Math.min(value, MAX_TIMER_MILLIS) : fallback;
  }).default(fallback);
}

export function checkPort(port: number): number {
  if (!(port >= 0 && port <= 65_535)) throw new Error(`the port ${port} is not between 0 and 65535`);
  return port;
}

/**
 * Destroys a socket that has not connected in time (including the TLS handshake), and lets the process exit without it.
 */
export function superviseConnect(socket: Socket, timeoutMillis: number): Socket {
  const timer = setTimeout(() => socket.destroy(new Error(`no connection within ${timeoutMillis} ms`)), timeoutMillis);
  timer.unref();
  const disarm = (): void => clearTimeout(timer);
  return socket.once(readyEvent(socket), disarm).once('close', disarm).on('error', disarm).unref();
}

/** Opens a TCP connection, or a TLS connection if `tls` is given. */
export function connect({ host, port }: Endpoint, timeoutMillis: number, tls?: ConnectionOptions): Socket {
  const net = loadNet();
  if (!tls) return superviseConnect(net.connect({ host, port }), timeoutMillis);
  const servername = net.isIP(host) ? undefined : host;
  const secure = loadTls().connect({ ...tls, host, port, servername });
  return superviseConnect(secure, timeoutMillis);
}

export function whenConnected(socket: Socket): Promise<void> {
  return new Promise((resolve, reject) => {
    socket.once(readyEvent(socket), resolve).once('error', reject);
    socket.once('close', () => reject(new Error('the connection was closed')));
  });
}

const readyEvent = (socket: Socket): string => ('encrypted' in socket ? 'secureConnect' : 'connect');

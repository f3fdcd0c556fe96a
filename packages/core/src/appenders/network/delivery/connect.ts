import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { MAX_TIMER_MILLIS } from '../../../platform/waiting';
import { loadNet, loadTls } from '../../../platform/network-modules';
import { custom, integer, type Attribute } from '../../../plugins/attributes';

/** Log4j waits as long as the system does, which is minutes. Here the events behind the attempt would wait too. */
export const DEFAULT_CONNECT_MILLIS = 10_000;

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

export const formatEndpoint = ({ host, port }: Endpoint): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;

export const unbracket = (host: string): string => host.trim().replace(/^\[(.*)]$/, '$1');

/** A number of milliseconds that a timer can hold. Zero, which is Log4j's "not set", gives `fallback`. */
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

/** Fails a socket that is not connected in time, handshake included, and keeps it from holding the process. */
export function superviseConnect(socket: Socket, timeoutMillis: number): Socket {
  const timer = setTimeout(() => socket.destroy(new Error(`no connection within ${timeoutMillis} ms`)), timeoutMillis);
  timer.unref();
  const disarm = (): void => clearTimeout(timer);
  return socket.once(readyEvent(socket), disarm).once('close', disarm).on('error', disarm).unref();
}

/** Opens a TCP connection, or with `tls` a TLS one. */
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

import { connect } from 'node:net';

const CONNECTIONS = 32;
const REQUEST = Buffer.from('GET /orders HTTP/1.1\r\nHost: localhost\r\n\r\n');
const END_OF_BODY = '}'.charCodeAt(0);

/** Sends `count` requests over keep-alive connections. On bare sockets, so that the service is the slower side. */
export async function sendRequests(port: number, count: number): Promise<void> {
  const drive = (resolve: () => void, reject: (error: Error) => void): void => {
    const next = (): void => void (count-- > 0 ? socket.write(REQUEST) : socket.end());
    const buffer = Buffer.allocUnsafe(4096);
    const callback = (length: number): boolean => {
      if (buffer[length - 1] === END_OF_BODY) next();
      return true;
    };
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback } }, next);
    socket.on('error', reject).on('close', resolve);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise<void>(drive)));
}

import { connect, type Socket } from 'node:net';

const CONNECTIONS = 32;
const REQUEST = Buffer.from('GET /orders HTTP/1.1\r\nHost: localhost\r\n\r\n');
const END_OF_BODY = '}'.charCodeAt(0);

/**
 * Sends requests over raw sockets, so that the service is the bottleneck rather than this client. The sockets stay open
 * between turns: connecting costs as much as several requests, which would penalise a contender with fewer per turn.
 */
export class HttpLoad {
  readonly #sockets: Socket[];
  #unsent = 0;
  #unanswered = 0;
  #turn: { resolve(): void; reject(error: Error): void } | undefined;

  constructor(port: number) {
    this.#sockets = Array.from({ length: CONNECTIONS }, () => this.#open(port));
  }

  /** Sends `count` requests, and resolves when all of them have been answered. */
  send(count: number): Promise<void> {
    this.#unsent = this.#unanswered = count;
    return new Promise((resolve, reject) => {
      this.#turn = { resolve, reject };
      for (const socket of this.#sockets) this.#next(socket);
    });
  }

  close(): void {
    for (const socket of this.#sockets) socket.end();
  }

  #next(socket: Socket): void {
    if (this.#unsent-- > 0) socket.write(REQUEST, (error) => error && this.#turn?.reject(error));
  }

  #open(port: number): Socket {
    const buffer = Buffer.allocUnsafe(4096);
    const callback = (length: number): boolean => {
      if (buffer[length - 1] !== END_OF_BODY) return true;
      if (--this.#unanswered === 0) this.#turn!.resolve();
      else this.#next(socket);
      return true;
    };
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback } });
    socket.on('error', (error) => this.#turn?.reject(error));
    return socket.on('close', () => this.#turn?.reject(new Error('The service closed a connection')));
  }
}

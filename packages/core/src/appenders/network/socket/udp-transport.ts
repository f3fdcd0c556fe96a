import type { Socket } from 'node:dgram';
import type { LookupAddress } from 'node:dns';
import { loadDgram, loadDns, loadNet } from '../../../platform/network-modules';
import type { Layout } from '../../../layouts/layout';
import { formatEndpoint, type Endpoint } from '../delivery/connect';
import { encode } from '../delivery/encode';
import { Refusal, type QueuedRecord, type Transport } from '../delivery/transport';

const MAX_DATAGRAM_BYTES = 65_507;
/**
 * Node keeps each datagram in memory until its callback has run. This limits that memory in a long synchronous loop.
 */
const MAX_UNCONFIRMED = 4096;

/** Sends one datagram per record. As in Log4j, each one includes the layout's header and footer. */
export class UdpTransport implements Transport<QueuedRecord> {
  readonly peer: string;
  readonly batch = { count: 1, bytes: 0 };
  onLateFailure?: Transport<QueuedRecord>['onLateFailure'];
  #open: { socket: Socket; address: string; header: Buffer; footer: Buffer } | undefined;
  #unconfirmed = 0;
  #caughtUp: (() => void) | undefined;
  /** Incremented by `abort`, so that a DNS lookup that is still running opens no socket. */
  #generation = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly layout: Layout,
  ) {
    this.peer = `udp://${formatEndpoint(endpoint)}`;
  }

  send(batch: readonly QueuedRecord[]): Promise<void> | undefined {
    if (!this.#open) {
      const { host } = this.endpoint;
      const family = loadNet().isIP(host);
      if (family === 0) return this.#resolveAndSend(batch);
      this.#bind({ address: host, family });
    }
    const { socket, address, header, footer } = this.#open!;
    for (const { body } of batch) {
      const size = header.length + body.length + footer.length;
      if (size > MAX_DATAGRAM_BYTES) throw new Refusal(`a record of ${size} bytes does not fit a datagram; use TCP`);
      const datagram = size === body.length ? body : Buffer.concat([header, body, footer]);
      socket.send(datagram, this.endpoint.port, address, this.#confirmed);
      this.#unconfirmed++;
    }
    if (this.#unconfirmed < MAX_UNCONFIRMED && socket.getSendQueueCount() === 0) return undefined;
    return new Promise((resolve) => (this.#caughtUp = resolve));
  }

  abort(): void {
    this.#generation++;
    this.#open?.socket.close();
    this.#open = undefined;
  }

  async #resolveAndSend(batch: readonly QueuedRecord[]): Promise<void> {
    const generation = this.#generation;
    const dns = loadDns();
    const addresses = await dns.promises.lookup(this.endpoint.host, { all: true });
    if (generation !== this.#generation) return;
    // Prefer IPv4, as Java does. With UDP we would never find out that the server does not listen on IPv6.
    this.#bind(addresses.find(({ family }) => family === 4) ?? addresses[0]!);
    await this.send(batch);
  }

  #bind({ address, family }: LookupAddress): void {
    const socket = loadDgram().createSocket({
      type: family === 6 ? 'udp6' : 'udp4',
      // Node's own lookup responds a tick later even for an IP address, which is too late when the process is exiting.
      lookup: (host, _options, answer) => answer(null, host, family),
    });
    let failure: Error | undefined;
    socket.on('error', (error) => (failure = error)).unref();
    socket.bind({ exclusive: true });
    if (failure) {
      socket.close();
      throw failure;
    }
    const { layout } = this;
    const [header, footer] = [encode(layout, layout.header?.()), encode(layout, layout.footer?.())];
    this.#open = { socket, address, header, footer };
  }

  readonly #confirmed = (error: Error | null): void => {
    if (error) this.onLateFailure?.(error, 1);
    if (--this.#unconfirmed === 0) this.#caughtUp?.();
  };
}

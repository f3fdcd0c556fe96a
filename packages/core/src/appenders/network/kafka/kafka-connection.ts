import type { Message, Producer } from 'kafkajs';
import type { Socket } from 'node:net';
import { connect, type Endpoint } from '../delivery/connect';
import { tlsOptions } from '../tls/ssl';
import { loadKafkaJs } from './load-kafkajs';
import type { ProducerSettings } from './producer-settings';

/**
 * A kafkajs producer that is discarded after a failure. The retries and timeouts of kafkajs are turned off, because
 * their timers would keep the process alive, and a retry that outlived its batch could overtake the next one.
 */
export class KafkaConnection {
  readonly #producer: Producer;
  readonly #sockets = new Set<Socket>();
  #connected = false;
  #closed = false;

  constructor(
    seed: Endpoint,
    private readonly settings: ProducerSettings,
  ) {
    const { Kafka, Partitioners, logLevel } = loadKafkaJs();
    const tls = settings.tls && tlsOptions(settings.tls);
    const kafka = new Kafka({
      // kafkajs cannot parse an IPv6 address. So it gets an empty host name, which `socketFactory` replaces with
      // `seed`.
      brokers: [`:${seed.port}`],
      clientId: settings.clientId,
      sasl: settings.sasl,
      logLevel: logLevel.NOTHING,
      retry: { retries: 0 },
      enforceRequestTimeout: false,
      socketFactory: ({ host, port, onConnect }) => {
        if (this.#closed) throw new Error('the producer is closed');
        const socket = connect(host ? { host, port } : seed, settings.connectTimeoutMillis, tls);
        this.#sockets.add(socket);
        // Reporting the connection at once cancels kafkajs's own timer. That is safe, because a socket buffers writes
        // until it is connected and verified.
        process.nextTick(onConnect);
        return socket
          .setNoDelay()
          .setKeepAlive(true, 60_000)
          .on('close', () => this.#sockets.delete(socket));
      },
    });
    this.#producer = kafka.producer({
      // This is the Java client's hash, so a key goes to the same partition from Java and from Node.
      createPartitioner: Partitioners.DefaultPartitioner,
      metadataMaxAge: settings.metadataMaxAge,
    });
  }

  async connect(): Promise<void> {
    if (!this.#connected) await this.#withTimeout(this.#producer.connect());
    this.#connected = true;
  }

  async send(topic: string, messages: Message[]): Promise<void> {
    const { CompressionTypes } = loadKafkaJs();
    const { acks, compress, timeoutMillis: timeout } = this.settings;
    const compression = compress ? CompressionTypes.GZIP : CompressionTypes.None;
    await this.#withTimeout(this.#producer.send({ topic, messages, acks, compression, timeout }));
  }

  close(): void {
    this.#closed = true;
    // kafkajs rejects the requests that wait on a socket only if the socket is destroyed with an error.
    for (const socket of this.#sockets) socket.destroy(new Error('the producer is closed'));
  }

  #withTimeout(request: Promise<unknown>): Promise<unknown> {
    const { timeoutMillis } = this.settings;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`no answer within ${timeoutMillis} ms`)), timeoutMillis).unref();
      request.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}

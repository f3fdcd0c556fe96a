import type { Socket } from 'node:net';
import type { PartitionData, ProducerId, SendRequest } from '../../../platform/kafkajs-internals';
import { connect, type Endpoint } from '../delivery/connect';
import { tlsOptions } from '../tls/ssl';
import { loadKafkaJs } from './load-kafkajs';
import type { ProducerSettings } from './producer-settings';

/**
 * A broker answers one request at a time on each connection, so a partition that waits for a dead replica would hold up
 * the broker's other partitions. It is told to stop waiting after this time, and the retry has its own connection.
 */
const FIRST_ATTEMPT_MILLIS = 1000;

interface ProduceRequest {
  readonly partitions: PartitionData[];
  readonly errorCodes: Promise<Map<number, number> | undefined>;
}

/** A connection to one broker. Once it has failed, it stays closed. */
export class BrokerConnection {
  /** Resolves when requests can be made. */
  readonly ready: Promise<SendRequest>;
  readonly #socket: Socket;
  /** The functions that reject the requests in flight. */
  readonly #rejecters = new Set<(cause: unknown) => void>();
  /** The Produce requests that have not been sent yet. A request can carry only one producer id. */
  readonly #unsent = new Map<ProducerId | undefined, ProduceRequest>();
  #failure: Error | undefined;

  constructor(
    endpoint: Endpoint,
    private readonly topic: string,
    private readonly settings: ProducerSettings,
    private readonly forRetries: boolean,
  ) {
    this.#socket = connect(endpoint, settings.connectTimeoutMillis, settings.tls && tlsOptions(settings.tls))
      .setNoDelay()
      .setKeepAlive(true, 60_000)
      .on('error', (error) => this.close(error))
      .on('end', () => this.close(new Error('the broker closed the connection')));
    this.ready = this.#supervise(loadKafkaJs().handshake(this.#socket, settings.clientId, settings.sasl));
    this.ready.catch((error) => this.close(error));
  }

  get closed(): boolean {
    return this.#failure !== undefined;
  }

  readonly request: SendRequest = async (name, values) => this.#supervise((await this.ready)(name, values));

  /** Writes a batch to a partition, or throws its error. Calls that are made together share one request. */
  async produce(data: PartitionData, producer: ProducerId | undefined): Promise<void> {
    const request = this.#unsent.get(producer) ?? this.#newProduceRequest(producer);
    request.partitions.push(data);
    const errorCodes = await request.errorCodes;
    const code = errorCodes ? (errorCodes.get(data.partition) ?? -1) : 0;
    if (code !== 0) throw loadKafkaJs().errorOf(code);
  }

  close(cause: Error): void {
    this.#failure ??= cause;
    for (const reject of this.#rejecters) reject(this.#failure);
    // kafkajs stops the timer of a throttled request only if the socket is destroyed with an error.
    this.#socket.destroy(cause);
  }

  #newProduceRequest(producer: ProducerId | undefined): ProduceRequest {
    const { CompressionTypes } = loadKafkaJs();
    const { acks, compress, timeoutMillis } = this.settings;
    // Without idempotence, an early retry would write the batch twice.
    const timeout = producer && !this.forRetries ? Math.min(FIRST_ATTEMPT_MILLIS, timeoutMillis) : timeoutMillis;
    const compression = compress ? CompressionTypes.GZIP : CompressionTypes.None;
    const partitions: PartitionData[] = [];
    const errorCodes = new Promise((resolve) => process.nextTick(resolve)).then(async () => {
      this.#unsent.delete(producer);
      const topicData = [{ topic: this.topic, partitions }];
      const response = await this.request('Produce', { ...producer, acks, timeout, compression, topicData });
      return response && new Map(response.topics[0]?.partitions.map((each) => [each.partition, each.errorCode]));
    });
    const request = { partitions, errorCodes };
    this.#unsent.set(producer, request);
    return request;
  }

  /** Fails a request when the connection closes, and closes the connection if the request takes too long. */
  #supervise<T>(request: Promise<T>): Promise<T> {
    const { timeoutMillis } = this.settings;
    const timer = setTimeout(
      () => this.close(new Error(`no answer within ${timeoutMillis} ms`)),
      timeoutMillis,
    ).unref();
    let fail: (cause: unknown) => void;
    return new Promise<T>((resolve, reject) => {
      this.#rejecters.add((fail = reject));
      if (this.#failure) reject(this.#failure);
      request.then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      this.#rejecters.delete(fail);
    });
  }
}

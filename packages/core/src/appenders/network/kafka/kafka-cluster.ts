import type { ProducerId } from '../../../platform/kafkajs-internals';
import { formatEndpoint, type Endpoint } from '../delivery/connect';
import { BrokerConnection } from './broker-connection';
import { ClusterError, isTransition } from './kafka-errors';
import { loadKafkaJs } from './load-kafkajs';
import type { ProducerSettings } from './producer-settings';

const LEADER_NOT_AVAILABLE = 5;

/** An id under which the brokers recognise a batch that is sent twice, and each partition's next sequence number. */
export interface Producer {
  readonly id: ProducerId;
  readonly sequences: Map<number, number>;
}

/** What we know of the brokers that hold one topic, and our connections to them. */
export class KafkaCluster {
  /** The address of each partition's leader, if it has one. This is empty until the first metadata has arrived. */
  leaders: readonly (Endpoint | undefined)[] = [];
  #brokers: readonly Endpoint[] = [];
  #refreshedAt = 0;
  #refreshing: Promise<void> | undefined;
  #idempotent: boolean;
  #producer: Promise<Producer | undefined> | undefined;
  /** For each broker's address, the connection for first attempts and the one for retries. */
  readonly #connections = new Map<string, (BrokerConnection | undefined)[]>();
  /** A broker answers one request at a time, so metadata has its own connection and never waits behind a write. */
  #metadataConnection: BrokerConnection | undefined;
  /** Which server to ask first for the next metadata connection. */
  #nextServer = 0;
  /** Set while no connection may be opened. */
  #closedBy: Error | undefined;

  constructor(
    private readonly topic: string,
    private readonly settings: ProducerSettings,
  ) {
    this.#idempotent = settings.idempotent;
  }

  get closed(): boolean {
    return this.#closedBy !== undefined;
  }

  /** Allows connections, and waits for the metadata if there is none. Old metadata is renewed in the background. */
  async open(): Promise<void> {
    this.#closedBy = undefined;
    if (this.leaders.length === 0) await this.refresh();
    else if (performance.now() - this.#refreshedAt > this.settings.metadataMaxAge)
      // If this matters, a write fails too and reports the cause.
      this.refresh().catch(() => undefined);
  }

  /** Closes all connections. What is known about the cluster is kept for the next `open`. */
  close(cause: Error): void {
    this.#closedBy = cause;
    for (const connection of [this.#metadataConnection, ...this.#connections.values()].flat()) connection?.close(cause);
  }

  refresh(): Promise<void> {
    return (this.#refreshing ??= this.#readMetadata()
      .catch((cause) => Promise.reject(new ClusterError(cause)))
      .finally(() => (this.#refreshing = undefined)));
  }

  /** Returns a connection to the partition's leader that is ready for requests. */
  async connectToLeader(partition: number, isRetry: boolean): Promise<BrokerConnection> {
    const leader = this.leaders[partition];
    if (!leader) throw loadKafkaJs().errorOf(LEADER_NOT_AVAILABLE);
    const address = formatEndpoint(leader);
    const pair = this.#connections.get(address) ?? [];
    this.#connections.set(address, pair);
    let connection = pair[Number(isRetry)];
    if (!connection || connection.closed) connection = pair[Number(isRetry)] = this.#connect(leader, isRetry);
    await connection.ready;
    return connection;
  }

  /** Returns the producer for new batches, or undefined if idempotence is off or the cluster does not allow it. */
  async producer(): Promise<Producer | undefined> {
    if (!this.#idempotent) return undefined;
    return (this.#producer ??= this.#requestProducer().catch((cause) => {
      this.#producer = undefined;
      throw new ClusterError(cause);
    }));
  }

  /** Makes new batches use a new producer id. */
  resetProducer(): void {
    this.#producer = undefined;
  }

  disableIdempotence(): void {
    this.#idempotent = false;
  }

  async #readMetadata(): Promise<void> {
    const response = await this.#askAnyBroker(({ request }) => request('Metadata', { topics: [this.topic] }));
    const { topicErrorCode = LEADER_NOT_AVAILABLE, partitionMetadata = [] } = response.topicMetadata[0] ?? {};
    if (topicErrorCode !== 0 || partitionMetadata.length === 0)
      throw loadKafkaJs().errorOf(topicErrorCode || LEADER_NOT_AVAILABLE);

    this.#brokers = response.brokers;
    this.leaders = partitionMetadata
      .sort((a, b) => a.partitionId - b.partitionId)
      .map(({ leader }) => response.brokers.find(({ nodeId }) => nodeId === leader));
    this.#refreshedAt = performance.now();

    // A broker that hangs is dropped from the metadata within seconds, which is long before our requests time out.
    const addresses = response.brokers.map(formatEndpoint);
    for (const [address, pair] of this.#connections) {
      if (addresses.includes(address)) continue;
      for (const connection of pair) connection?.close(new Error(`the broker at ${address} has left the cluster`));
      this.#connections.delete(address);
    }
  }

  async #requestProducer(): Promise<Producer | undefined> {
    const response = await this.#askAnyBroker(({ request }) =>
      request('InitProducerId', { transactionalId: null }).catch((error: Error) =>
        error.name === 'KafkaJSServerDoesNotSupportApiKey' ? undefined : Promise.reject(error),
      ),
    );
    if (!response) return undefined;
    const { errorCode, producerId, producerEpoch } = response;
    if (errorCode === 0) return { id: { producerId, producerEpoch }, sequences: new Map() };
    const error = loadKafkaJs().errorOf(errorCode);
    if (isTransition(error)) throw error;
    return undefined;
  }

  /** Asks the broker that answered last, and then each bootstrap server and each known broker until one answers. */
  async #askAnyBroker<T>(ask: (connection: BrokerConnection) => Promise<T>): Promise<T> {
    const all = [...this.settings.brokers, ...this.#brokers];
    const servers = [...new Map(all.map((server) => [formatEndpoint(server), server])).values()];
    const errors: unknown[] = [];
    while (errors.length < servers.length) {
      if (this.#closedBy) throw this.#closedBy;
      let connection = this.#metadataConnection;
      try {
        if (!connection || connection.closed)
          connection = this.#metadataConnection = this.#connect(servers[this.#nextServer++ % servers.length]!);
        return await ask(connection);
      } catch (error) {
        connection?.close(error as Error);
        errors.push(error);
      }
    }
    throw new AggregateError(errors);
  }

  #connect(endpoint: Endpoint, forRetries = false): BrokerConnection {
    if (this.#closedBy) throw this.#closedBy;
    return new BrokerConnection(endpoint, this.topic, this.settings, forRetries);
  }
}

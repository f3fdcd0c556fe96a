import { formatEndpoint } from '../delivery/connect';
import { Refusal, type QueuedRecord, type Transport } from '../delivery/transport';
import { KafkaConnection } from './kafka-connection';
import type { ProducerSettings } from './producer-settings';

/** Errors which mean that the broker will never accept these records. */
const BAD_RECORDS = /^(MESSAGE_TOO_LARGE|RECORD_LIST_TOO_LARGE|INVALID_RECORD|INVALID_TIMESTAMP|CORRUPT_MESSAGE)$/;
/**
 * Errors while a topic is being created or a leader elected. They pass quickly, so they are not reported as an outage.
 */
const IN_TRANSITION = /^(LEADER_NOT_AVAILABLE|NOT_LEADER_FOR_PARTITION|UNKNOWN_TOPIC_OR_PARTITION)$/;
const TRANSITION_PAUSES_MILLIS = [50, 100, 200, 400, 800, 1600];
const BATCH_BYTES = 256 * 1024;
/** kafkajs takes quadratic time to sort a batch into partitions. */
const BATCH_COUNT = 500;

export interface KafkaRecord extends QueuedRecord {
  readonly key: Buffer | null;
  readonly timestamp: number | undefined;
}

/** Sends batches of records to one topic. A batch is delivered when the brokers have acknowledged all of it. */
export class KafkaTransport implements Transport<KafkaRecord> {
  readonly peer: string;
  readonly batch: Transport<KafkaRecord>['batch'];
  #connection: KafkaConnection | undefined;
  /** Incremented by `abort`, so that a `send` that is still running opens no new connection. */
  #generation = 0;

  constructor(
    private readonly topic: string,
    private readonly settings: ProducerSettings,
  ) {
    this.peer = `topic ${topic} at ${settings.brokers.map(formatEndpoint).join(',')}`;
    this.batch = { count: BATCH_COUNT, bytes: Math.min(BATCH_BYTES, settings.maxRequestBytes) };
  }

  async send(batch: readonly KafkaRecord[]): Promise<void> {
    const size = batch[0]!.body.length;
    if (size > this.settings.maxRequestBytes) throw new Refusal(`a record of ${size} bytes exceeds max.request.size`);
    const generation = this.#generation;
    const messages = batch.map(({ body, key, timestamp }) => ({ value: body, key, timestamp: timestamp?.toString() }));

    for (let attempt = 0; ; attempt++) {
      try {
        const connection = await this.#connect(generation);
        return await connection.send(this.topic, messages);
      } catch (thrown) {
        const error = rootCause(thrown);
        if (BAD_RECORDS.test(error.type ?? '')) throw new Refusal(error.message);
        const pause = TRANSITION_PAUSES_MILLIS[attempt];
        if (!IN_TRANSITION.test(error.type ?? '') || pause === undefined || generation !== this.#generation)
          throw error;
        this.#disconnect();
        await new Promise((resolve) => setTimeout(resolve, pause).unref());
      }
    }
  }

  abort(): void {
    this.#generation++;
    this.#disconnect();
  }

  /** Connects to the first bootstrap server that responds. */
  async #connect(generation: number): Promise<KafkaConnection> {
    const errors: Error[] = [];
    for (const seed of this.settings.brokers) {
      if (generation !== this.#generation) break;
      const connection = (this.#connection ??= new KafkaConnection(seed, this.settings));
      try {
        await connection.connect();
        return connection;
      } catch (error) {
        errors.push(rootCause(error));
        if (generation === this.#generation) this.#disconnect();
      }
    }
    throw new AggregateError(errors);
  }

  #disconnect(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}

/** kafkajs wraps the real error in others that only say that it was not retried. */
function rootCause(thrown: unknown): Error & { type?: string } {
  let error = thrown as Error;
  while (error.cause instanceof Object && error.cause !== error && error.name.startsWith('KafkaJS'))
    error = error.cause as Error;
  return error;
}

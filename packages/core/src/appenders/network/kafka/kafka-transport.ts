import { formatEndpoint } from '../delivery/connect';
import { Refusal, type QueuedRecord, type Transport } from '../delivery/transport';
import { KafkaConnection } from './kafka-connection';
import type { ProducerSettings } from './producer-settings';

/** The broker will never take these records. */
const BAD_RECORDS = /^(MESSAGE_TOO_LARGE|RECORD_LIST_TOO_LARGE|INVALID_RECORD|INVALID_TIMESTAMP|CORRUPT_MESSAGE)$/;
/** A topic that is being created, or a leader that is being chosen, is a matter of moments and no outage. */
const IN_TRANSITION = /^(LEADER_NOT_AVAILABLE|NOT_LEADER_FOR_PARTITION|UNKNOWN_TOPIC_OR_PARTITION)$/;
const TRANSITION_PAUSES_MILLIS = [50, 100, 200, 400, 800, 1600];
const BATCH_BYTES = 256 * 1024;
/** kafkajs takes quadratic time to sort a batch into partitions. */
const BATCH_COUNT = 500;

export interface KafkaParcel extends QueuedRecord {
  readonly key: Buffer | null;
  readonly timestamp: number | undefined;
}

/** Batches of records for one topic. A batch is delivered when the brokers have acknowledged all of it. */
export class KafkaTransport implements Transport<KafkaParcel> {
  readonly peer: string;
  readonly batch: Transport<KafkaParcel>['batch'];
  #connection: KafkaConnection | undefined;
  /** Changed by `abort`, so that a send that outlives it opens nothing. */
  #generation = 0;

  constructor(
    private readonly topic: string,
    private readonly settings: ProducerSettings,
  ) {
    this.peer = `topic ${topic} at ${settings.brokers.map(formatEndpoint).join(',')}`;
    this.batch = { count: BATCH_COUNT, bytes: Math.min(BATCH_BYTES, settings.maxRequestBytes) };
  }

  async send(batch: readonly KafkaParcel[]): Promise<void> {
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

  /** Any of the bootstrap servers will do. */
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

/** kafkajs wraps the error that says what happened in others that say it was not retried. */
function rootCause(thrown: unknown): Error & { type?: string } {
  let error = thrown as Error;
  while (error.cause instanceof Object && error.cause !== error && error.name.startsWith('KafkaJS'))
    error = error.cause as Error;
  return error;
}

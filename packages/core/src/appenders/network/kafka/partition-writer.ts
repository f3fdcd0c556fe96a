import { Refusal } from '../delivery/transport';
import type { KafkaCluster } from './kafka-cluster';
import * as errors from './kafka-errors';
import { isUnsettled, progressOf, type KafkaRecord, type RecordBatch } from './kafka-record';

/** About what the protocol adds to each record. */
const RECORD_OVERHEAD = 16;
/** Sequence numbers wrap around to 0 here. */
const SEQUENCE_LIMIT = 2 ** 31;

const sizeOf = ({ body, key }: KafkaRecord): number => body.length + (key?.length ?? 0) + RECORD_OVERHEAD;

/** The failures of a partition since its last success. */
export interface Failure {
  readonly cause: unknown;
  readonly count: number;
  /** When the first attempt that failed began, and when the last one ended, as times of `performance.now`. */
  readonly since: number;
  readonly lastAt: number;
}

export function addFailure(previous: Failure | undefined, cause: unknown, startedAt: number): Failure {
  return { cause, count: (previous?.count ?? 0) + 1, since: previous?.since ?? startedAt, lastAt: performance.now() };
}

/** Writes records to one partition in order, one batch at a time, and notes each record's outcome in its progress. */
export class PartitionWriter {
  busy = false;
  failure: Failure | undefined;
  /** The batch that is being sent, or that is in doubt. It is sent again before any other. */
  #open: RecordBatch | undefined;
  /** The topic's `max.message.bytes` is not known to a producer, so this shrinks when a batch turns out too large. */
  #maxBatchBytes = Infinity;

  constructor(
    readonly partition: number,
    private readonly cluster: KafkaCluster,
  ) {}

  /** Returns when all records are delivered or refused, or at the first failure, which is then in `failure`. */
  async write(records: readonly KafkaRecord[]): Promise<void> {
    const startedAt = performance.now();
    this.busy = true;
    try {
      if (this.failure) await this.cluster.refresh();
      // After a reload, the batch in doubt is the previous transport's.
      this.#open ??= progressOf(records[0]!).batch;
      if (this.#open) await this.#sendOpenBatch();
      await this.#writeInBatches(records.filter(isUnsettled));
      this.failure = undefined;
    } catch (cause) {
      this.failure = addFailure(this.failure, cause, startedAt);
      if (!this.#open?.inDoubt) this.#dropOpenBatch();
    }
    this.busy = false;
  }

  async #writeInBatches(records: readonly KafkaRecord[]): Promise<void> {
    for (let start = 0, end = 0; start < records.length; start = end) {
      let bytes = sizeOf(records[end++]!);
      while (end < records.length && (bytes += sizeOf(records[end]!)) <= this.#maxBatchBytes) end++;

      const producer = await this.cluster.producer();
      const firstSequence = producer?.sequences.get(this.partition) ?? 0;
      this.#open = { records: records.slice(start, end), producer, firstSequence, inDoubt: false };
      for (const record of this.#open.records) progressOf(record).batch = this.#open;
      await this.#sendOpenBatch();
    }
  }

  async #sendOpenBatch(): Promise<void> {
    const batch = this.#open!;
    const { records, producer, firstSequence } = batch;
    try {
      await this.#produce(batch);
    } catch (error) {
      if (producer && errors.forbidsIdempotence(error)) this.cluster.disableIdempotence();
      const needsNewBatch =
        errors.isRefused(error) || errors.isOutOfSequence(error) || errors.forbidsIdempotence(error);
      // Records without a key are released for another partition, although that may repeat them.
      const canMove = errors.isOffline(error) && records.every(({ key }) => key === null);
      if (needsNewBatch || canMove) this.#dropOpenBatch();
      if (errors.isRefused(error)) return this.#split(records, error as Error);
      throw error;
    }
    producer?.sequences.set(this.partition, (firstSequence + records.length) % SEQUENCE_LIMIT);
    for (const record of records) Object.assign(progressOf(record), { outcome: 'delivered', batch: undefined });
    this.#open = undefined;
  }

  async #produce(batch: RecordBatch): Promise<void> {
    const { records, producer, firstSequence, inDoubt } = batch;
    const connection = await this.cluster.connectToLeader(this.partition, this.failure !== undefined);
    const messages = records.map(({ body, key, timestamp }) => ({
      value: body,
      key,
      timestamp: timestamp?.toString(),
    }));
    batch.inDoubt = true;
    try {
      await connection.produce({ partition: this.partition, firstSequence, messages }, producer?.id);
    } catch (error) {
      if (errors.isDuplicate(error)) return;
      if (errors.isRefused(error) || errors.isDeclined(error)) batch.inDoubt = inDoubt;
      throw error;
    }
  }

  /** Halves a batch that the broker has refused, until each part is accepted or is a single record. */
  async #split(records: readonly KafkaRecord[], error: Error): Promise<void> {
    if (records.length === 1) return void (progressOf(records[0]!).outcome = new Refusal(error.message));
    const bytes = records.reduce((sum, record) => sum + sizeOf(record), 0);
    if (errors.isTooLarge(error)) this.#maxBatchBytes = Math.min(this.#maxBatchBytes, bytes / 2);
    await this.#writeInBatches(records.slice(0, records.length >> 1));
    await this.#writeInBatches(records.slice(records.length >> 1));
  }

  #dropOpenBatch(): void {
    // If the broker has this batch, it would take other records with the same sequence numbers for a repeat of it.
    if (this.#open?.inDoubt) this.cluster.resetProducer();
    for (const record of this.#open?.records ?? []) progressOf(record).batch = undefined;
    this.#open = undefined;
  }
}

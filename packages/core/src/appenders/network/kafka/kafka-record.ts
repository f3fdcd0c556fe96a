import type { QueuedRecord, Refusal } from '../delivery/transport';
import type { Producer } from './kafka-cluster';

export interface KafkaRecord extends QueuedRecord {
  readonly key: Buffer | null;
  readonly timestamp: number | undefined;
}

/** Records that are written to a partition together. The broker recognises a repeat only if it is exactly the same. */
export interface RecordBatch {
  readonly records: readonly KafkaRecord[];
  readonly producer: Producer | undefined;
  readonly firstSequence: number;
  /** True once the batch has been sent without a clear answer, so that the broker may have written it. */
  inDoubt: boolean;
}

interface Progress {
  partition?: number;
  batch?: RecordBatch;
  outcome?: 'delivered' | Refusal;
}

const progress = new WeakMap<KafkaRecord, Progress>();

/**
 * How far a record has come. This is kept apart from the record, which stays plain data, and apart from the transport,
 * so that the one that takes over the queue after a reload sends nothing twice.
 */
export function progressOf(record: KafkaRecord): Progress {
  let found = progress.get(record);
  if (!found) progress.set(record, (found = {}));
  return found;
}

export const isUnsettled = (record: KafkaRecord): boolean => progressOf(record).outcome === undefined;

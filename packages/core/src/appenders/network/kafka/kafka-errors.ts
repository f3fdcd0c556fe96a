// What the errors of Kafka's protocol mean for a producer. The names are those that kafkajs gives the error codes.

const oneOf =
  (...types: string[]) =>
  (error: unknown): boolean =>
    types.includes((error as { type?: string } | undefined)?.type ?? '');

export const isTooLarge = oneOf('MESSAGE_TOO_LARGE', 'RECORD_LIST_TOO_LARGE');

const isInvalid = oneOf('INVALID_RECORD', 'INVALID_TIMESTAMP', 'CORRUPT_MESSAGE');

/** The broker will never accept this batch as it is. */
export const isRefused = (error: unknown): boolean => isTooLarge(error) || isInvalid(error);

/** The broker has not written the batch. After most other errors, it may have. */
export const isDeclined = oneOf('NOT_ENOUGH_REPLICAS', 'TOPIC_AUTHORIZATION_FAILED');

export const isLeaderless = oneOf('LEADER_NOT_AVAILABLE');

/** The partition takes nothing until a broker comes back. */
export const isOffline = oneOf('LEADER_NOT_AVAILABLE', 'NOT_ENOUGH_REPLICAS');

/** The leader has written the batch, but has stopped waiting for its replicas. */
export const isUnreplicated = oneOf('REQUEST_TIMED_OUT');

/** The broker already has this batch. */
export const isDuplicate = oneOf('DUPLICATE_SEQUENCE_NUMBER');

/** The broker's record of our sequence numbers differs from ours, so we need a new producer id. */
export const isOutOfSequence = oneOf('OUT_OF_ORDER_SEQUENCE_NUMBER', 'UNKNOWN_PRODUCER_ID', 'INVALID_PRODUCER_EPOCH');

/** The account may not write idempotently (before Kafka 2.8), or the topic's format is too old for that. */
export const forbidsIdempotence = oneOf('CLUSTER_AUTHORIZATION_FAILED', 'UNSUPPORTED_FOR_MESSAGE_FORMAT');

/** Normal for a moment while a topic is created, a leader is elected, or a broker reserves its first producer ids. */
export const isTransition = oneOf(
  'LEADER_NOT_AVAILABLE',
  'NOT_LEADER_FOR_PARTITION',
  'UNKNOWN_TOPIC_OR_PARTITION',
  'GROUP_LOAD_IN_PROGRESS',
  'GROUP_COORDINATOR_NOT_AVAILABLE',
);

/** A failure that concerns the whole topic instead of one partition, such as when no broker can be reached. */
export class ClusterError extends Error {
  override readonly name = 'ClusterError';

  constructor(cause: unknown) {
    super('the topic is not available', { cause });
  }
}

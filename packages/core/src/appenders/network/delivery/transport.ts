import type { LogEvent } from '../../../events/log-event';

/** One formatted event in the queue. A transport may extend this with further fields. */
export interface QueuedRecord {
  readonly body: Buffer;
  /** The size of what the record holds besides `body`, such as a key or headers. */
  readonly extraBytes?: number;
  /** The frozen event, kept only if a Failover may need it. */
  event?: LogEvent;
  /** Set by the queue. An older record has a lower number. */
  sequence?: number;
}

/** Sends records to one server. It connects when it needs to, and none of its handles may keep the process alive. */
export interface Transport<R extends QueuedRecord> {
  /** The server's name in status messages. It must not contain a secret. */
  readonly peer: string;
  /** The limits of one `send`. A record that is larger than `bytes` is sent alone. */
  readonly batch: { readonly count: number; readonly bytes: number };
  /** Returns undefined if the batch was delivered synchronously. It is not called again until the batch has settled. */
  send(batch: readonly R[]): Promise<void> | undefined;
  /**
   * Names the part of the server that a record goes to, such as a Kafka partition, if such parts can fail separately.
   * When a `PartialFailure` asks to send a record again, only the records of its partition wait, and they stay in
   * order. If this is missing or returns undefined for that record, all records wait.
   */
  partitionOf?(record: R): number | undefined;
  /** Set while the connection has not proved itself. What `send` writes meanwhile is not delivered yet. */
  readonly probation?: Probation | undefined;
  /** Drops the connection at once. The outcome of a `send` that is still running is ignored. */
  abort(): void;
  /**
   * Closes the connection cleanly. It should do all it can before its first `await`, since the process may be exiting.
   */
  finish?(): Promise<void>;
  /** Set by the appender if it has a spool, where records can wait until someone has fixed a setting. */
  hasSpool?: boolean;
  /** Set by the appender. The transport calls it for a failure that shows only after `send` has succeeded. */
  onLateFailure?: (cause: unknown, lost: number | 'unknown') => void;
}

/** The time in which a new connection proves itself, for a protocol that has no acknowledgements. */
export interface Probation {
  /** Resolves when the connection has proved itself, and rejects if it ends before that. */
  readonly outcome: Promise<void>;
  /** Shortens the probation, because a caller is waiting. */
  hurry(): void;
  /** Whether the shortened probation would be over by now. It decides when there is no time to wait at all. */
  readonly isLongEnough: boolean;
}

/**
 * The server rejected the batch itself, while the connection is fine. Retrying forever would block all later events.
 */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  /** `attempts` is the number of times that the batch is sent before it is dropped. */
  constructor(
    message: string,
    readonly attempts = 1,
  ) {
    super(message);
  }
}

/** The server asked for a pause, as with HTTP's `Retry-After`. Not even a flush or shutdown sends any sooner. */
export class RetryLater extends Error {
  override readonly name = 'RetryLater';

  constructor(
    message: string,
    readonly delayMillis: number,
  ) {
    super(message);
  }
}

/**
 * Reports the outcome of each record of a batch. A record that is not in `failures` was delivered. One whose cause is a
 * `Refusal` is dropped after that refusal's attempts, and any other is sent again. The connection is kept.
 */
export class PartialFailure extends Error {
  override readonly name = 'PartialFailure';

  constructor(readonly failures: ReadonlyMap<QueuedRecord, unknown>) {
    super(`${failures.size} records of a batch failed`);
  }
}

/** The cause in a `PartialFailure` for a record that the transport left for a later batch. It causes no pause. */
export const NOT_SENT = Symbol('not sent');

/**
 * The cause in a `PartialFailure` for a record that has to wait although nothing has failed, such as during a leader
 * election. Its partition pauses briefly, but there is no status message, and a Failover does not get the record.
 */
export const POSTPONED = Symbol('postponed');

/** Closes a transport's connection, cleanly if the transport supports that. */
export async function close<R extends QueuedRecord>(transport: Transport<R>): Promise<void> {
  try {
    if (transport.finish) await transport.finish();
  } catch (error) {
    transport.onLateFailure?.(error, 0);
  }
  transport.abort();
}

import type { LogEvent } from '../../../events/log-event';

/** One event, ready to travel. A transport may need more fields. */
export interface QueuedRecord {
  readonly body: Buffer;
  /** The bytes that it holds beside `body`, such as a key or headers. */
  readonly extraBytes?: number;
  /** The frozen event, if a Failover waits for it. */
  event?: LogEvent;
}

/** The way to one peer. It connects when it has to, and none of its handles keeps the process alive. */
export interface Transport<P extends QueuedRecord> {
  /** The peer as messages name it: nothing secret. */
  readonly peer: string;
  /** The most that one `send` takes. A parcel that is larger goes alone. */
  readonly batch: { readonly count: number; readonly bytes: number };
  /** Returns nothing if the batch is already with the operating system. There is one call at a time. */
  send(batch: readonly P[]): Promise<void> | undefined;
  /** Drops the connection at once. What then becomes of a running `send` is ignored. */
  abort(): void;
  /** Ends the connection in good order, doing all it can before it first waits. */
  finish?(): Promise<void>;
  /** Set by the delivery, for trouble that shows only after `send` has succeeded. */
  onLateFailure?: (cause: unknown, lost: number) => void;
}

/** The fault lies with the batch and not with the connection, so the events behind it must not wait for ever. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  /** `attempts` is how often the batch is offered before it is given up. */
  constructor(
    message: string,
    readonly attempts = 1,
  ) {
    super(message);
  }
}

/** Ends a transport's connection, in good order if it has such a way. */
export async function close<P extends QueuedRecord>(transport: Transport<P>): Promise<void> {
  try {
    if (transport.finish) await transport.finish();
  } catch (error) {
    transport.onLateFailure?.(error, 0);
  }
  transport.abort();
}

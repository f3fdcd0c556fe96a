import type { LogEvent } from '../events/log-event';
import type { Filter } from '../filters/filter';
import type { Layout } from '../layouts/layout';

/** Where events go. The name, the filter and the reporting of failures are taken care of by its handle. */
export interface Appender {
  /** Throws if the event could not be delivered. To keep the event beyond the call, keep `event.freeze()`. */
  append(event: LogEvent): void;
  /** Hands all that is held to the operating system or the peer. */
  flush?(): void | Promise<void>;
  /** How many events it holds that only waiting can deliver. Above 0, an ending waits for `flush`. */
  readonly pending?: number;
  /** Its filter if the file gives it none. */
  readonly defaultFilter?: Filter;
  /** Gets each event that its filter denies. */
  denied?(event: LogEvent): void;
  /** Lets `explain` show the record that would be written. */
  readonly layout?: Layout;
  /** It only passes events to other appenders. Then `append` also gets events that are being explained. */
  readonly forwards?: boolean;
}

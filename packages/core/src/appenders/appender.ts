import type { LogEvent } from '../events/log-event';
import type { Filter } from '../filters/filter';
import type { Layout } from '../layouts/layout';

/** A destination for events. decaflog handles its name, applies its filter and reports its failures. */
export interface Appender {
  /** Writes an event, or throws if it cannot. To use the event after this call returns, keep `event.freeze()`. */
  append(event: LogEvent): void;
  /** Passes everything that is buffered to the operating system or the server. */
  flush?(): void | Promise<void>;
  /** The number of events that are waiting for asynchronous delivery. If it is above 0, shutdown waits for `flush`. */
  readonly pending?: number;
  /** The filter to use if the configuration gives the appender none. */
  readonly defaultFilter?: Filter;
  /** Receives each event that the appender's filter denies. */
  denied?(event: LogEvent): void;
  /** The appender's layout. It lets `explain` show the record that would be written. */
  readonly layout?: Layout;
  /** True if it only passes events to other appenders. `append` then also receives events that are being explained. */
  readonly forwards?: boolean;
}

import type { LogEvent } from '../events/log-event';

/** A way to turn text into bytes. */
export interface Charset {
  /** Java's canonical name, such as `UTF-8`. */
  readonly name: string;
  encode(text: string): Buffer;
}

export interface Layout {
  /** The whole record, with its line end. While `event.trace` is set, it must change no state. */
  format(event: LogEvent): string;
  /** Set if a record may be binary, as compressed GELF is. A sink that carries bytes sends this in place of the text. */
  encode?(event: LogEvent): Buffer;
  /** Written when a file or stream is opened. */
  header?(): string;
  /** Written when it is closed. */
  footer?(): string;
  /**
   * @internal Set if the header, records and footer form one document, which must stay well-formed even when several
   * processes write to the file.
   */
  readonly document?: {
    /** What `format` puts before every record except the first. A file appender inserts it itself. */
    readonly separator?: string;
    /** Like `format`, but always starts with the separator. */
    formatLater?(event: LogEvent): string;
  };
  /**
   * @internal Whether Log4j captures the call site in advance for this layout. That is not the same as printing it: see
   * appenders/requires-location.ts. If this is undefined, the layout is asked to format a test event to find out.
   */
  readonly requiresLocation?: boolean | undefined;
  /** Undefined means UTF-8, for which sinks have a faster path. */
  readonly charset?: Charset;
  /** For HTTP and mail; `text/plain` if undefined. */
  readonly contentType?: string;
}

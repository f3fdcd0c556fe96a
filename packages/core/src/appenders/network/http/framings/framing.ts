import type { LogEvent } from '../../../../events/log-event';
import type { Layout } from '../../../../layouts/layout';
import { encodeEvent } from '../../delivery/encode';
import type { QueuedRecord } from '../../delivery/transport';
import type { HttpResponse } from '../http-client';

/** An event's part of a request body. It is plain data, so that it can be stored. */
export interface FramedRecord extends QueuedRecord {
  /** For Loki, the labels of the event as a JSON object. */
  readonly labels?: string;
}

/** The format of a request body: how events are written into it, and what the response says about them. */
export interface Framing {
  readonly contentType: string;
  /** Runs during the logging call. `extraBytes` must cover whatever `join` adds for this record. */
  encode(event: LogEvent): FramedRecord;
  join(records: readonly FramedRecord[]): Buffer;
  /** For an API whose 2xx response can report failures. Returns each record's failure, or undefined if it has none. */
  failuresIn?(response: HttpResponse, count: number): (Error | undefined)[];
  /** Returns the cause that an error response gives, in our own words: its text may repeat an event or a token. */
  explain?(response: HttpResponse): string | undefined;
}

/** Log4j's format: the body is the layout's output for one event. */
export const singleEvent = (layout: Layout): Framing => ({
  contentType: layout.contentType ?? 'text/plain',
  encode: (event) => ({ body: encodeEvent(layout, event) }),
  join: ([record]) => record!.body,
});

export const concatenate = (records: readonly FramedRecord[]): Buffer => Buffer.concat(records.map(({ body }) => body));

const COMMA = Buffer.from(',');

/** Returns the items separated by commas, between `start` and `end`. */
export function commaSeparated(start: string, items: readonly Buffer[], end: string): Buffer {
  const separated = items.flatMap((item, index) => (index === 0 ? item : [COMMA, item]));
  return Buffer.concat([Buffer.from(start), ...separated, Buffer.from(end)]);
}

import type { RecordCodec } from '../delivery/spool/spool-settings';
import type { FramedRecord } from './framings/framing';

export interface HttpRecord extends FramedRecord {
  /** What the event adds to the request's headers; see `RequestHeaders`. */
  readonly headerValues?: string;
}

/** These names are part of the spool's stored format. */
type Fields = Pick<HttpRecord, 'labels' | 'headerValues' | 'extraBytes'>;

export const httpRecordCodec: RecordCodec<HttpRecord> = {
  toFields: ({ labels, headerValues, extraBytes }): Fields => ({ labels, headerValues, extraBytes }),
  fromFields: (body, fields) => ({ ...(fields as Fields), body }),
};

// Version 1 of the spool's file names and bytes, as docs/internals/spool.md describes them. Files outlive the release
// that wrote them, so any change here needs a new version, and this one must still be read.

import { loadZlib } from '../../../../platform/network-modules';

const VERSION = 1;
export const CHECKPOINT_BYTES = 8;
const MARKER_BYTES = 8;
/** The marker, the checksum, and the lengths of the fields and of the body. */
const RECORD_HEADER_BYTES = MARKER_BYTES + 12;

/** The parts of a segment file's name. */
export interface SegmentName {
  /** A digest of the appender's name and destination. */
  readonly destination: string;
  /** Segments are sent in the order of their serial numbers. */
  readonly serial: number;
  /**
   * The bytes that start each record, in hexadecimal. They are random, so that no logged text can pass for a record
   * when the reader searches for one after damaged bytes.
   */
  readonly marker: string;
  /** The writer id of the appender that owns the file. */
  readonly owner: string;
}

/** A record as it is stored. `fields` is JSON, or empty if the record has only a body. */
export interface StoredRecord {
  readonly fields: string;
  readonly body: Buffer;
}

export const formatName = ({ destination, serial, marker, owner }: SegmentName): string =>
  `v${VERSION}.${destination}.${serial}.${marker}.${owner}.spool`;

export function parseName(file: string): SegmentName | undefined {
  const match = /^v1\.([\da-f]{16})\.([1-9]\d{0,14})\.([\da-f]{16})\.([\w-]+)\.spool$/.exec(file);
  return match ? { destination: match[1]!, serial: Number(match[2]), marker: match[3]!, owner: match[4]! } : undefined;
}

export const isLaterVersion = (file: string): boolean => Number(/^v(\d+)\..*\.spool$/.exec(file)?.[1]) > VERSION;

/** Encodes the start of a file, which gives the offset of the first record that is not delivered yet. */
export function encodeCheckpoint(offset: number): Buffer {
  const bytes = Buffer.alloc(CHECKPOINT_BYTES);
  bytes.writeUInt32LE(offset, 4);
  bytes.writeUInt32LE(checksum(bytes.subarray(4)), 0);
  return bytes;
}

/** A damaged checkpoint reads as "nothing was delivered", because a repeated event is better than a lost one. */
export function readCheckpoint(file: Buffer): number {
  const intact =
    file.length >= CHECKPOINT_BYTES && file.readUInt32LE(0) === checksum(file.subarray(4, CHECKPOINT_BYTES));
  return Math.max(intact ? file.readUInt32LE(4) : 0, CHECKPOINT_BYTES);
}

export const storedSize = ({ fields, body }: StoredRecord): number =>
  RECORD_HEADER_BYTES + Buffer.byteLength(fields) + body.length;

export function encodeRecords(records: readonly StoredRecord[], marker: Buffer): Buffer {
  const bytes = Buffer.allocUnsafe(records.reduce((sum, record) => sum + storedSize(record), 0));
  let start = 0;
  for (const { fields, body } of records) {
    const fieldsLength = bytes.write(fields, start + RECORD_HEADER_BYTES);
    const end = start + RECORD_HEADER_BYTES + fieldsLength + body.length;
    bytes.set(marker, start);
    bytes.writeUInt32LE(fieldsLength, start + 12);
    bytes.writeUInt32LE(body.length, start + 16);
    bytes.set(body, end - body.length);
    bytes.writeUInt32LE(checksum(bytes.subarray(start + 12, end)), start + 8);
    start = end;
  }
  return bytes;
}

/** Returns the first intact record at or after `from`, if there is one. Any bytes before its `start` are damaged. */
export function readRecord(
  bytes: Buffer,
  from: number,
  marker: Buffer,
): (StoredRecord & { start: number; end: number }) | undefined {
  for (let start = bytes.indexOf(marker, from); start >= 0; start = bytes.indexOf(marker, start + 1)) {
    const fieldsStart = start + RECORD_HEADER_BYTES;
    if (fieldsStart > bytes.length) break;
    const bodyStart = fieldsStart + bytes.readUInt32LE(start + 12);
    const end = bodyStart + bytes.readUInt32LE(start + 16);
    if (end > bytes.length || bytes.readUInt32LE(start + 8) !== checksum(bytes.subarray(start + 12, end))) continue;
    // The body is copied, so that one record that waits does not keep the whole file in memory.
    const body = Buffer.from(bytes.subarray(bodyStart, end));
    return { start, end, fields: bytes.toString('utf8', fieldsStart, bodyStart), body };
  }
  return undefined;
}

const checksum = (bytes: Buffer): number => loadZlib().crc32(bytes);

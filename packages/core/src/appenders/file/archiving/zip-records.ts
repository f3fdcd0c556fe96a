/** Builds the records that surround the single deflated entry of a ZIP file, as specified in PKWARE's APPNOTE. */

interface ZipEntry {
  readonly name: string;
  readonly modified: Date;
  /** Whether the entry uses the ZIP64 format, in which sizes take eight bytes. */
  readonly zip64: boolean;
}

const SIZES_FOLLOW_AND_NAME_IS_UTF8 = 0x0808;
const DEFLATED = 8;
const SEE_ZIP64 = 0xffffffff;

type Field = readonly [bytes: 2 | 4 | 8, value: number];

function record(...fields: Field[]): Buffer {
  const parts = fields.map(([bytes, value]) => {
    const part = Buffer.alloc(8);
    part.writeBigUInt64LE(BigInt(value));
    return part.subarray(0, bytes);
  });
  return Buffer.concat(parts);
}

/** The fields that the local and the central header share, ending with the lengths of the name and the extra field. */
function describe(entry: ZipEntry, crc: number, packed: number, size: number): Field[] {
  const { modified: at, zip64 } = entry;
  const year = Math.min(Math.max(at.getFullYear() - 1980, 0), 127);
  return [
    [2, zip64 ? 45 : 20],
    [2, SIZES_FOLLOW_AND_NAME_IS_UTF8],
    [2, DEFLATED],
    [2, (at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1)],
    [2, (year << 9) | ((at.getMonth() + 1) << 5) | at.getDate()],
    [4, crc],
    [4, zip64 ? SEE_ZIP64 : packed],
    [4, zip64 ? SEE_ZIP64 : size],
    [2, Buffer.byteLength(entry.name)],
    [2, zip64 ? 20 : 0],
  ];
}

function nameAndExtra({ name, zip64 }: ZipEntry, packed: number, size: number): Buffer[] {
  return [Buffer.from(name), zip64 ? record([2, 1], [2, 16], [8, size], [8, packed]) : record()];
}

export function zipHead(entry: ZipEntry): Buffer {
  return Buffer.concat([record([4, 0x04034b50], ...describe(entry, 0, 0, 0)), ...nameAndExtra(entry, 0, 0)]);
}

export function zipTail(entry: ZipEntry, crc: number, packed: number, size: number): Buffer {
  const width = entry.zip64 ? 8 : 4;
  const descriptor = record([4, 0x08074b50], [4, crc], [width, packed], [width, size]);
  const directory = Buffer.concat([
    record([4, 0x02014b50], [2, entry.zip64 ? 45 : 20], ...describe(entry, crc, packed, size)),
    // These fields are all zero: comment length, disk number, file attributes and the offset of the local header.
    Buffer.alloc(14),
    ...nameAndExtra(entry, packed, size),
  ]);
  const start = zipHead(entry).length + packed + descriptor.length;
  const { length } = directory;
  const end64 = [
    record([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [4, 0], [4, 0], [8, 1], [8, 1], [8, length], [8, start]),
    record([4, 0x07064b50], [4, 0], [8, start + length], [4, 1]),
  ];
  const end = record([4, 0x06054b50], [4, 0], [2, 1], [2, 1], [4, length], [4, Math.min(start, SEE_ZIP64)], [2, 0]);
  return Buffer.concat([descriptor, directory, ...(entry.zip64 ? end64 : []), end]);
}

import { loadZlib } from '../../../platform/network-modules';
import type { Extension } from '../compression-extensions';
import type { Step } from './work';
import { zipHead, zipTail } from './zip-records';

/** Compresses a file chunk by chunk. Each chunk is compressed independently, so either form of a Step can do it. */
export interface Packer {
  readonly head: Buffer;
  pack(chunk: Buffer): Step<Buffer>;
  /** Returns the end of the archive. `packed` is the total number of bytes that `pack` produced. */
  tail(packed: number): Buffer;
}

interface PackedFile {
  /** The file's name inside the archive. */
  readonly name: string;
  readonly size: number;
  readonly modified: Date;
}

type Callback = (error: Error | null, result: Buffer) => void;
/** The Zstandard functions, which zlib has from Node 22.15 on. */
interface Zstandard {
  zstdCompress?(chunk: Buffer, callback: Callback): void;
  zstdCompressSync(chunk: Buffer): Buffer;
}

const NOTHING = Buffer.alloc(0);
const LAST_BLOCK = Buffer.of(3, 0);
/** Files of this size or more use ZIP64. It is far enough below 4 GiB to allow for deflate making a file larger. */
const ZIP64_FROM = 0xf0000000;

export function canPack(extension: Extension): boolean {
  if (extension === '.zst') return (loadZlib() as unknown as Zstandard).zstdCompress !== undefined;
  return extension === '.gz' || extension === '.zip' || extension === '.deflate';
}

/** Call this only with an extension for which `canPack` is true. */
export function createPacker(extension: Extension, file: PackedFile, level: number): Packer {
  const zlib = loadZlib();
  if (extension === '.zst') {
    const zstd = zlib as unknown as Required<Zstandard>;
    const pack = (chunk: Buffer) =>
      step(
        () => zstd.zstdCompressSync(chunk),
        (done) => zstd.zstdCompress(chunk, done),
      );
    return { head: file.size === 0 ? zstd.zstdCompressSync(NOTHING) : NOTHING, pack, tail: () => NOTHING };
  }

  // A flush ends each chunk on a byte boundary, so the chunks join into one deflate stream.
  const flush = zlib.constants.Z_SYNC_FLUSH;
  const sum = extension === '.deflate' ? adler32 : zlib.crc32;
  let checksum = extension === '.deflate' ? 1 : 0;
  let size = 0;
  const deflating = (head: Buffer, trailer: (packed: number) => Buffer): Packer => ({
    head,
    pack(chunk) {
      checksum = sum(chunk, checksum);
      size += chunk.length;
      // If `chunkSize` covers the worst case, zlib allocates one output buffer and does not have to copy it.
      const options = { level, flush, finishFlush: flush, chunkSize: Math.ceil(chunk.length * 1.01) + 64 };
      return step(
        () => zlib.deflateRawSync(chunk, options),
        (done) => zlib.deflateRaw(chunk, options, done),
      );
    },
    tail: (packed) => Buffer.concat([LAST_BLOCK, trailer(packed + LAST_BLOCK.length)]),
  });

  if (extension === '.zip') {
    const entry = { ...file, zip64: file.size >= ZIP64_FROM };
    return deflating(zipHead(entry), (packed) => zipTail(entry, checksum, packed, size));
  }
  if (extension === '.deflate') return deflating(Buffer.of(0x78, 0x9c), () => uint32(checksum).reverse());
  const gzipHead = Buffer.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
  return deflating(gzipHead, () => Buffer.concat([uint32(checksum), uint32(size % 2 ** 32)]));
}

function step(now: () => Buffer, later: (done: Callback) => void): Step<Buffer> {
  return {
    now,
    later: () => new Promise((resolve, reject) => later((error, result) => (error ? reject(error) : resolve(result)))),
  };
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function adler32(bytes: Buffer, previous: number): number {
  let low = previous & 0xffff;
  let high = previous >>> 16;
  for (let index = 0; index < bytes.length; index++) {
    low = (low + bytes[index]!) % 65521;
    high = (high + low) % 65521;
  }
  return high * 0x10000 + low;
}

import zlib from 'node:zlib';
import { canPack, createPacker, type Extension } from './packers';

const chunks = [Buffer.from('first line\n'.repeat(9000)), Buffer.from('second\n'), Buffer.alloc(70_000, 0xff)];
const whole = Buffer.concat(chunks);

async function pack(extension: Extension, parts = chunks, size = Buffer.concat(parts).length): Promise<Buffer> {
  const packer = createPacker(extension, { name: 'é.log', size, modified: new Date(2024, 2, 6, 10, 4, 6) }, -1);
  const body: Buffer[] = [];
  // Each chunk may be compressed by either the synchronous or the asynchronous form of its step.
  for (const [index, part] of parts.entries()) body.push(await packer.pack(part)[index % 2 ? 'now' : 'later']());
  return Buffer.concat([packer.head, ...body, packer.tail(Buffer.concat(body).length)]);
}

test.each([
  ['.gz', zlib.gunzipSync],
  ['.deflate', zlib.inflateSync],
] as const)('%s is one stream with the right checksum', async (extension, unpack) => {
  expect(unpack(await pack(extension)).equals(whole)).toBe(true);
  expect(unpack(await pack(extension, []))).toHaveLength(0);
});

(canPack('.zst') ? test : test.skip)('.zst is a frame for each chunk', async () => {
  const { zstdDecompressSync } = zlib as unknown as { zstdDecompressSync(bytes: Buffer): Buffer };
  const packer = createPacker('.zst', { name: 'a', size: whole.length, modified: new Date() }, -1);
  const step = packer.pack(whole);
  for (const frame of [step.now(), await step.later()]) expect(zstdDecompressSync(frame).equals(whole)).toBe(true);
  expect(zstdDecompressSync(await pack('.zst', []))).toHaveLength(0);
});

test.each([
  ['ZIP', whole.length],
  ['ZIP64', 2 ** 32],
])('a %s file can be read from its directory', async (format, announcedSize) => {
  const zip = await pack('.zip', chunks, announcedSize);
  const directory = zip.subarray(zip.readUInt32LE(zip.length - 6));
  const nameEnd = 46 + directory.readUInt16LE(28);
  const [size, packed] = (format === 'ZIP' ? [24, 20] : [nameEnd + 4, nameEnd + 12]).map((at) =>
    directory.readUInt32LE(at),
  );
  const start = 30 + zip.readUInt16LE(26) + zip.readUInt16LE(28);
  expect([directory.readUInt32LE(0), directory.toString('utf8', 46, nameEnd)]).toEqual([0x02014b50, 'é.log']);
  expect([directory.readUInt32LE(16), size]).toEqual([zlib.crc32(whole), whole.length]);
  expect(zlib.inflateRawSync(zip.subarray(start, start + packed!)).equals(whole)).toBe(true);
  expect(zip.readUInt32LE(start + packed!)).toBe(0x08074b50);
});

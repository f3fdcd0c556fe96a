const rotateLeft = (value: number, bits: number): number => (value << bits) | (value >>> (32 - bits));

const scramble = (block: number): number => Math.imul(rotateLeft(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);

/** The 32-bit MurmurHash3 (x86 variant, seed 0) of a string's UTF-8 bytes, as an unsigned number. */
export function murmurHash(text: string): number {
  const bytes = Buffer.from(text);
  const tail = bytes.length % 4;
  const end = bytes.length - tail;
  let hash = 0;
  for (let at = 0; at < end; at += 4)
    hash = (Math.imul(rotateLeft(hash ^ scramble(bytes.readInt32LE(at)), 13), 5) + 0xe6546b64) | 0;
  if (tail > 0) hash ^= scramble(bytes.readUIntLE(end, tail));
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** Java's `String.hashCode`. */
export function stringHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

/** Combines several hash codes into one as Java does. `start` is 1 for a list or `Objects.hash`. */
export const combineHashes = (start: number, hashes: readonly number[]): number =>
  hashes.reduce((combined, hash) => (Math.imul(combined, 31) + hash) | 0, start);

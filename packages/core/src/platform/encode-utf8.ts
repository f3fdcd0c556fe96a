import { replaceEach } from '../text/replace-each';

/** The maximum number of UTF-8 bytes for one UTF-16 code unit. */
export const MAX_BYTES_PER_UNIT = 3;

type CheckedText = string & { isWellFormed(): boolean };

export const isWellFormed = (text: string): boolean => (text as CheckedText).isWellFormed();

/**
 * Writes `text` into `target` and returns the number of bytes. The caller must provide room for the worst case. As in
 * Java, a lone surrogate is written as `?`.
 */
export function encodeUtf8(text: string, target: Buffer, offset: number): number {
  const length = target.write(text, offset);
  if (length === text.length || isWellFormed(text)) return length;
  return target.write(replaceEach(text, /\p{Surrogate}/gu, '?'), offset);
}

export function toUtf8(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  return bytes.subarray(0, encodeUtf8(text, bytes, 0));
}

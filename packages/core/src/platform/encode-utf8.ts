import { replaceEach } from '../text/replace-each';

/** A UTF-16 code unit takes at most this many bytes. */
export const MAX_BYTES_PER_UNIT = 3;

type CheckedText = string & { isWellFormed(): boolean };

export const isWellFormed = (text: string): boolean => (text as CheckedText).isWellFormed();

/** Returns the number of bytes. The caller makes room for the worst case. A lone surrogate is `?`, as in Java. */
export function encodeUtf8(text: string, target: Buffer, offset: number): number {
  const length = target.write(text, offset);
  if (length === text.length || isWellFormed(text)) return length;
  return target.write(replaceEach(text, /\p{Surrogate}/gu, '?'), offset);
}

export function toUtf8(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  return bytes.subarray(0, encodeUtf8(text, bytes, 0));
}

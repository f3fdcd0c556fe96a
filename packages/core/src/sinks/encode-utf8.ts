/** A UTF-16 code unit takes at most this many bytes. */
export const MAX_BYTES_PER_UNIT = 3;

// What `Buffer.write` calls after checking its arguments, which costs a twentieth of a whole direct write.
type Utf8Buffer = Buffer & { utf8Write(text: string, offset: number): number };
type CheckedText = string & { isWellFormed(): boolean };

/** Returns the number of bytes. The caller makes room for the worst case. A lone surrogate is `?`, as in Java. */
export function encodeUtf8(text: string, target: Buffer, offset: number): number {
  const length = (target as Utf8Buffer).utf8Write(text, offset);
  if (length === text.length || (text as CheckedText).isWellFormed()) return length;
  return target.write(text.replace(/\p{Surrogate}/gu, '?'), offset);
}

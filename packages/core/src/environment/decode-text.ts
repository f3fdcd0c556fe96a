import { isAscii, isUtf8 } from 'node:buffer';
import { decodeAs } from '../charsets/charset';
import { fs } from '../platform/file-system';
import { activeRecord, lacksDescriptors } from '../platform/load-record';

export interface DecodeOptions {
  /** The encoding declared in the file itself or in the configuration that refers to it. The default is UTF-8. */
  readonly charset?: string;
  /** Called if the bytes do not fit that encoding. `line` is the first line on which they do not. */
  readonly warn?: (message: string, line: number) => void;
}

/** The size limit for any file that a configuration reads. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

/** Detects the encoding from a byte-order mark, or from the zero bytes around an ASCII first character. */
export function sniffEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (bytes.length < 4) return undefined;
  if (bytes[0] && !bytes[1]) return bytes[2] || bytes[3] ? 'UTF-16LE' : 'UTF-32LE';
  if (!bytes[0] && bytes[1]) return 'UTF-16BE';
  return !bytes[0] && !bytes[2] && bytes[3] ? 'UTF-32BE' : undefined;
}

/** Normalizes an encoding's name, so that `UTF-16LE`, `utf16` and `Unicode` all compare as equal. */
function familyOf(charset: string): string {
  const name = charset.toLowerCase().replace(/[^a-z0-9]/g, '');
  if (/^(utf16|unicode|(iso10646)?ucs2)/.test(name)) return 'utf16';
  return /^(utf32|(iso10646)?ucs4)/.test(name) ? 'utf32' : name;
}

/** Decodes a file and removes its byte-order mark. If the bytes do not fit `charset`, it warns and goes on. */
export function decodeText(content: Uint8Array, { charset, warn = () => {} }: DecodeOptions = {}): string {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const declared = charset === undefined ? undefined : familyOf(charset);
  const sniffed = sniffEncoding(bytes);
  if (sniffed) {
    if (declared && declared !== familyOf(sniffed))
      warn(`the encoding is declared as ${charset}, but the file is saved as ${sniffed} and is read as that`, 1);
    const text = sniffed === 'UTF-8' ? decodeUtf8(bytes.subarray(3), true, warn) : decodeAs(bytes, sniffed);
    return text.replace(/^\uFEFF+/, '');
  }
  if (declared === 'utf16' || declared === 'utf32') {
    warn(`the encoding is declared as ${charset}, but the file is not saved as that and is read as UTF-8`, 1);
    return decodeUtf8(bytes, false, warn);
  }
  if (charset === undefined || declared === 'utf8') return decodeUtf8(bytes, declared !== undefined, warn);
  return decodeLegacy(bytes, charset, warn);
}

function decodeUtf8(bytes: Buffer, declared: boolean, warn: NonNullable<DecodeOptions['warn']>): string {
  if (isUtf8(bytes)) return bytes.toString();
  warn(
    `${declared ? 'the encoding is declared as UTF-8, but this line is not' : 'this line is not UTF-8'}, ` +
      'and its other bytes are read as windows-1252; save the file as UTF-8',
    linesOf(bytes).findIndex((line) => !isUtf8(line)) + 1,
  );
  return decodeMixed(bytes, 'windows-1252');
}

/**
 * Decodes valid UTF-8 sequences as UTF-8 and all other bytes in the single-byte encoding `otherwise`. That way one
 * character saved by a legacy editor does not garble the rest of the file.
 */
export function decodeMixed(bytes: Buffer, otherwise: string): string {
  const others = decodeAs(Buffer.from(Array.from({ length: 128 }, (_, index) => 128 + index)), otherwise);
  const single = (char: string): string => others[char.charCodeAt(0) - 128]!;
  return bytes
    .toString('latin1')
    .replace(/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g, (run) => {
      const sequence = Buffer.from(run, 'latin1');
      return isUtf8(sequence) ? sequence.toString() : [...run].map(single).join('');
    });
}

function decodeLegacy(bytes: Buffer, charset: string, warn: NonNullable<DecodeOptions['warn']>): string {
  let text: string;
  try {
    text = decodeAs(bytes, charset);
  } catch {
    warn(`the encoding "${charset}" is unknown, and the file is read as UTF-8`, 1);
    return decodeUtf8(bytes, false, warn);
  }
  if (!isAscii(bytes) && isUtf8(bytes)) {
    warn(
      `the encoding is declared as ${charset} and read as that, but this line looks like UTF-8; if it is, declare UTF-8`,
      linesOf(bytes).findIndex((line) => !isAscii(line)) + 1,
    );
  } else if (text.includes('\uFFFD')) {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    warn(`the encoding is declared as ${charset}, but this line has bytes that are not; they are replaced`, line);
  }
  return text;
}

const linesOf = (bytes: Buffer): Buffer[] =>
  bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'));

/** Throws if the file cannot be read or exceeds the size limit. The limit also stops a read of `/dev/zero`. */
export function readBytes(path: string): Buffer {
  const record = activeRecord();
  try {
    const bytes = readFromDisk(path);
    record?.files.set(path, bytes);
    return bytes;
  } catch (thrown) {
    const copy = record?.earlierCopy(path);
    if (copy) return copy;
    record?.files.set(path, undefined);
    if (lacksDescriptors(thrown))
      record?.failures.push({ message: (thrown as Error).message, retry: () => readFromDisk(path) });
    throw thrown;
  }
}

function readFromDisk(path: string): Buffer {
  const fd = fs.openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= MAX_FILE_BYTES;) {
      const chunk = Buffer.allocUnsafe(64 * 1024);
      const count = fs.readSync(fd, chunk);
      if (count === 0) return Buffer.concat(chunks, total);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    throw new Error(`${path} is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`);
  } finally {
    fs.closeSync(fd);
  }
}

export const readText = (path: string, options?: DecodeOptions): string => decodeText(readBytes(path), options);

import { javaError, type Methods, type Statics } from './values';

const ENCODINGS: Readonly<Record<string, BufferEncoding>> = {
  'UTF-8': 'utf8',
  UTF8: 'utf8',
  'ISO-8859-1': 'latin1',
  'US-ASCII': 'ascii',
  'UTF-16LE': 'utf16le',
};

function encodingOf(charset = 'UTF-8'): BufferEncoding {
  const encoding = ENCODINGS[charset.toUpperCase()];
  if (!encoding) throw javaError('UnsupportedEncodingException', `scripts cannot use the charset ${charset}`);
  return encoding;
}

/** A Java `byte[]` is a list of signed numbers here. */
const toBytes = (buffer: Buffer): number[] => Array.from(new Int8Array(buffer));

export const encodeString = (text: string, charset?: string): number[] =>
  toBytes(Buffer.from(text, encodingOf(charset)));
export const decodeBytes = (bytes: number[], charset?: string): string =>
  Buffer.from(bytes).toString(encodingOf(charset));
export const decodeBase64 = (encoded: string | number[]): number[] =>
  toBytes(Buffer.from(typeof encoded === 'string' ? encoded : decodeBytes(encoded), 'base64'));

const encodeBase64 = (bytes: number[]): string => Buffer.from(bytes).toString('base64');

export const digest = (algorithm: string, data: string | number[]): string =>
  process
    .getBuiltinModule('node:crypto')
    .createHash(algorithm.replace('-', ''))
    .update(typeof data === 'string' ? data : Buffer.from(data))
    .digest('hex');

export class MessageDigest {
  readonly #algorithm: string;
  #bytes: number[] = [];

  constructor(algorithm: string) {
    this.#algorithm = algorithm;
  }

  update(bytes: number[]): void {
    this.#bytes = this.#bytes.concat(bytes);
  }

  digest(bytes: number[] = []): number[] {
    return toBytes(Buffer.from(digest(this.#algorithm, this.#bytes.splice(0).concat(bytes)), 'hex'));
  }
}

export class Crc32 {
  value = 0;

  update(bytes: number[]): void {
    this.value = process.getBuiltinModule('node:zlib').crc32(Buffer.from(bytes), this.value);
  }
}

export const BYTES_METHODS: Methods<number[]> = {
  encodeBase64,
  encodeHex: (bytes) => Buffer.from(bytes).toString('hex'),
};

class Base64Codec {
  encodeToString = encodeBase64;
  encode = (bytes: number[]): number[] => encodeString(encodeBase64(bytes));
  decode = decodeBase64;
}

export const BASE64_STATICS: Statics = {
  getEncoder: () => new Base64Codec(),
  getDecoder: () => new Base64Codec(),
  getUrlDecoder: () => new Base64Codec(),
};

/** A UUID is its string here. */
export function parseUuid(text: string): string {
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return text.toLowerCase();
  throw javaError('IllegalArgumentException', `"${text}" is not a UUID`);
}

/** A version 3 UUID: an MD5 hash with the version and the variant written into it. */
export function nameUUIDFromBytes(bytes: number[]): string {
  const hex = digest('md5', bytes);
  const variant = ((parseInt(hex[16]!, 16) & 3) | 8).toString(16);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-3${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20)}`;
}

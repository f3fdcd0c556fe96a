import type * as Iconv from 'iconv-lite';
import { lazyModule } from '../platform/lazy-module';
import { custom, type Attribute } from '../plugins/attributes';
import { replaceEach } from '../text/replace-each';
import type { Charset } from '../layouts/layout';

const iconv = lazyModule('iconv-lite', () => require('iconv-lite') as typeof Iconv);

/**
 * Loads the tables of a charset, and returns false if the charset is unknown. iconv-lite's `encodingExists` is not used
 * because it also returns false when a table exists but cannot be read.
 */
function loadTables(name: string): boolean {
  const { encode } = iconv();
  return lazyModule(`the charset ${name}`, () => {
    try {
      encode('', name as Iconv.Encoding);
      return true;
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== undefined) throw thrown;
      return false;
    }
  })();
}

/** Loads every table that iconv-lite keeps in a separate file, for cases where the charset depends on the event. */
export function loadAllCharsets(): void {
  for (const name of ['shiftjis', 'eucjp', 'gb18030', 'cp949', 'big5hkscs']) loadTables(name);
}

const UTF_8: Charset = { name: 'UTF-8', encode: (text) => Buffer.from(text) };

/** Java's canonical charset names. Each pattern matches the aliases, in lower case and without punctuation. */
const NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(utf8|unicode11utf8|cp65001)$/, 'UTF-8'],
  [/^(usascii|ascii7?|646|iso646us|ansix341968|cp367|us)$/, 'US-ASCII'],
  [/^(latin1|l1|cp819|ibm819)$/, 'ISO-8859-1'],
  [/^(?:iso)?8859(\d\d?)$/, 'ISO-8859-$1'],
  [/^(utf16|unicode|unicodebig)$/, 'UTF-16'],
  [/^(utf16be|unicodebigunmarked)$/, 'UTF-16BE'],
  [/^(utf16le|unicodelittleunmarked)$/, 'UTF-16LE'],
  [/^(utf32|utf32be)$/, 'UTF-32BE'],
  [/^utf32le$/, 'UTF-32LE'],
  [/^(?:windows|cp)(125\d)$/, 'windows-$1'],
  [/^(?:ibm|cp)(437|8[56]\d)$/, 'IBM$1'],
  [/^(gbk|cp936|ms936|windows936)$/, 'GBK'],
  [/^(gb2312|euccn)$/, 'GB2312'],
  [/^gb18030$/, 'GB18030'],
  [/^(shiftjis|sjis|mskanji)$/, 'Shift_JIS'],
  [/^(windows31j|ms932|windows932)$/, 'windows-31j'],
  [/^euc(jp|kr)$/, 'EUC-$1'],
  [/^big5$/, 'Big5'],
  [/^koi8([ru])$/, 'KOI8-$1'],
];

function canonicalName(name: string): string {
  const key = name.toLowerCase().replace(/[-_.:\s]/g, '');
  const known = NAMES.find(([spelling]) => spelling.test(key));
  return known ? known[1].replace('$1', known[0].exec(key)![1]?.toUpperCase() ?? '') : name.trim();
}

/** Returns iconv-lite's name for a charset. Throws if iconv-lite does not support it. */
function iconvName(name: string): string {
  // iconv-lite's Big5 includes the Hong Kong characters, and Java's does not.
  if (name === 'Big5') return 'cp950';
  const bare = name.replace(/^x-/i, '').replace(/^ms(?=\d+$)/i, 'cp');
  // iconv-lite also supports binary-to-text encodings, which are not charsets.
  if (/^(base64|hex|binary)$/i.test(bare) || !loadTables(bare)) throw new Error(`"${name}" is not a known charset`);
  return bare;
}

const utf16be = (text: string): Buffer => Buffer.from(text, 'utf16le').swap16();

/** Encoders that need no tables. As in Java, a character that cannot be encoded becomes a single question mark. */
const NATIVE = new Map<string, Charset['encode']>([
  ['US-ASCII', (text) => Buffer.from(replaceEach(text, /[^\0-\x7f]/gu, '?'), 'latin1')],
  ['ISO-8859-1', (text) => Buffer.from(replaceEach(text, /[^\0-\xff]/gu, '?'), 'latin1')],
  ['UTF-16', (text) => utf16be(text && `\ufeff${text}`)],
  ['UTF-16BE', utf16be],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
]);

const inEucGrid = (code: number): boolean => code >= 0xa100 && (code & 0xff) >= 0xa1;

/** For these charsets, iconv-lite uses the larger Windows tables. Each function checks whether Java has a code too. */
const SUBSETS = new Map<string, (code: number) => boolean>([
  ['GB2312', inEucGrid],
  ['EUC-KR', inEucGrid],
  ['Big5', (code) => code >= 0xa140 && code !== 0xa3e1 && code <= 0xf9d5],
]);

/** Returns the charset that has this name in Java. Throws if the name is unknown. */
export function charsetForName(name: string): Charset {
  const canonical = canonicalName(name);
  if (canonical === UTF_8.name) return UTF_8;
  const native = NATIVE.get(canonical);
  if (native) return { name: canonical, encode: native };
  const encoding = iconvName(canonical);
  const { encode, decode } = iconv();
  const fits = (character: string): boolean => decode(encode(character, encoding), encoding) === character;
  const hasAllOfUnicode = fits('\u{10000}');
  // iconv-lite would write a question mark for each half of a surrogate pair, and an unassigned byte for U+FFFD.
  const orFallback = (character: string): string => (hasAllOfUnicode && fits(character) ? character : '?');
  const toBytes = (text: string): Buffer =>
    encode(replaceEach(text, /[\ufffd\u{10000}-\u{10ffff}]/gu, orFallback), encoding);
  const isInSubset = SUBSETS.get(canonical);
  if (isInSubset) return { name: canonical, encode: (text) => restrict(toBytes(text), isInSubset) };
  if (canonical !== 'GBK') return { name: canonical, encode: toBytes };
  return { name: canonical, encode: (text) => (text.includes('€') ? withJavaEuro(toBytes(text)) : toBytes(text)) };
}

/** Converts the euro sign from 80, its code on Windows, to A2 E3, its code in Java's GBK and in GB18030. */
function withJavaEuro(bytes: Buffer): Buffer {
  const result = Buffer.allocUnsafe(2 * bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++]!;
    result[length++] = first === 0x80 ? 0xa2 : first;
    if (first >= 0x80) result[length++] = first === 0x80 ? 0xe3 : bytes[at++]!;
  }
  return result.subarray(0, length);
}

/** Replaces each two-byte code that `keeps` rejects, and the one-byte Windows euro sign, with a question mark. */
function restrict(bytes: Buffer, keeps: (code: number) => boolean): Buffer {
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++]!;
    const second = first > 0x80 ? bytes[at++]! : undefined;
    const isKept = second === undefined ? first < 0x80 : keeps((first << 8) | second);
    bytes[length++] = isKept ? first : 0x3f;
    if (isKept && second !== undefined) bytes[length++] = second;
  }
  return bytes.subarray(0, length);
}

/** Decodes `bytes` with the named charset and removes any byte-order mark. Throws if the name is unknown. */
export function decodeAs(bytes: Uint8Array, name: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const canonical = canonicalName(name);
  if (canonical === UTF_8.name) return buffer.toString().replace(/^\ufeff/, '');
  if (canonical === 'ISO-8859-1') return buffer.toString('latin1');
  if (canonical !== 'UTF-16') return iconv().decode(buffer, iconvName(canonical));
  return iconv().decode(buffer, buffer[0] === 0xff && buffer[1] === 0xfe ? 'utf16le' : 'utf16be');
}

/** Declares an attribute that names a charset. Its value is undefined for UTF-8, as `Layout.charset` expects. */
export function charset(description: string): Attribute<Charset | undefined> {
  return custom('charset', description, (name) => {
    const found = charsetForName(name);
    return found === UTF_8 ? undefined : found;
  });
}

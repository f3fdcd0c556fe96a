import { isUtf8 } from 'node:buffer';
import { LocatedError } from '../status/problem';
import { decodeMixed, decodeText, readBytes, sniffEncoding } from './decode-text';

export interface PropertyEntry {
  readonly key: string;
  readonly value: string;
  readonly line: number;
  readonly column: number;
}

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** The format is ISO-8859-1 by definition, but is mostly saved as UTF-8 today. */
export const decodeProperties = (bytes: Buffer): string =>
  sniffEncoding(bytes) || isUtf8(bytes) ? decodeText(bytes) : decodeMixed(bytes, 'ISO-8859-1');

/** Parses the format of `java.util.Properties`. The entries keep their order, and repeated keys are all returned. */
export function parseProperties(text: string, file: string): PropertyEntry[] {
  const entries: PropertyEntry[] = [];
  const lines = text.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    let piece = trimStart(lines[index]!);
    if (piece === '' || piece[0] === '#' || piece[0] === '!') continue;
    const place = { line: index + 1, column: lines[index]!.length - piece.length + 1 };
    let whole = '';
    for (; isContinued(piece); piece = trimStart(lines[++index] ?? '')) whole += piece.slice(0, -1);
    whole += piece;
    if (whole === '') continue;

    let end = 0;
    while (end < whole.length && !'=: \t\f'.includes(whole[end]!)) end += whole[end] === '\\' ? 2 : 1;
    const unescape = (raw: string): string =>
      raw.replace(/\\(?:u([0-9a-fA-F]{4})|([^]))/g, (_, hex: string | undefined, char: string) => {
        if (hex) return String.fromCharCode(parseInt(hex, 16));
        if (char !== 'u') return ESCAPES[char] ?? char;
        throw new LocatedError('\\u needs four hexadecimal digits; in a path, write \\\\ or /', { file, ...place });
      });
    const value = whole.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, '');
    entries.push({ key: unescape(whole.slice(0, end)), value: unescape(value), ...place });
  }
  return entries;
}

const trimStart = (line: string): string => line.replace(/^[ \t\f]+/, '');

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** Throws if the file cannot be read or is malformed. */
export function readProperties(file: string): Map<string, string> {
  return new Map(parseProperties(decodeProperties(readBytes(file)), file).map(({ key, value }) => [key, value]));
}

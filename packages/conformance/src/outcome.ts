import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';

/** What a run produced, as expected.json holds it. Lines keep their ends. */
export interface Outcome {
  readonly stdout: string[];
  readonly stderr: string[];
  readonly files: Record<string, string[]>;
  /** Those of `isEnabled`. */
  readonly answers: boolean[];
  /** Status messages, which each side words in its own way. */
  readonly complaints: string[];
}

export const expectedFile = (folder: string): string => path.join(folder, 'expected.json');

export const readExpected = (folder: string): Outcome => JSON.parse(fs.readFileSync(expectedFile(folder), 'utf8'));

/** The part of an outcome on which both sides must agree. */
export const compared = ({ stdout, stderr, files, answers }: Outcome) => ({ stdout, stderr, files, answers });

/** Output that is not UTF-8 is shown a byte to a character. */
export function toLines(bytes: Buffer): string[] {
  const text = bytes.toString('utf8');
  const shown = Buffer.from(text).equals(bytes) ? text : `(not UTF-8)\n${bytes.toString('latin1')}`;
  return [...(shown.match(/[^\n]*\n|[^\n]+/g) ?? [])];
}

function firstZipEntry(bytes: Buffer): Buffer {
  const data = bytes.subarray(30 + bytes.readUInt16LE(26) + bytes.readUInt16LE(28));
  const isStored = bytes.readUInt16LE(8) === 0;
  return isStored ? data.subarray(0, bytes.readUInt32LE(18)) : zlib.inflateRawSync(data);
}

/** Archives are compared by content, since two compressors need not agree byte for byte. */
export function contentOf(file: string): Buffer {
  const bytes = fs.readFileSync(file);
  try {
    if (file.endsWith('.gz')) return zlib.gunzipSync(bytes);
    return file.endsWith('.zip') ? firstZipEntry(bytes) : bytes;
  } catch {
    return Buffer.concat([Buffer.from('(not compressed)\n'), bytes]);
  }
}

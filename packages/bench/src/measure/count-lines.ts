import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';

function linesIn(file: string): number {
  const bytes = file.endsWith('.gz') ? gunzipSync(fs.readFileSync(file)) : fs.readFileSync(file);
  let count = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) count++;
  return count;
}

/** Throws unless the files together contain exactly `expected` lines. A timing is only valid if no line was lost. */
export function expectLines(files: readonly string[], expected: number): void {
  const found = files.reduce((sum, file) => sum + linesIn(file), 0);
  if (found !== expected) throw new Error(`${files[0]}: ${found} lines were written, not ${expected}`);
}

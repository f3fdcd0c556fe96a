import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';

/** An error's heading and its frames belong to the line before them. */
const STACK_TRACE_STARTS = Buffer.from('E\t');

export function linesIn(file: string): number {
  const bytes = file.endsWith('.gz') ? gunzipSync(fs.readFileSync(file)) : fs.readFileSync(file);
  let count = 0;
  for (let start = 0, end; (end = bytes.indexOf(10, start)) >= 0; start = end + 1)
    if (!STACK_TRACE_STARTS.includes(bytes[start]!)) count++;
  return count;
}

/** Throws unless the files together contain exactly `expected` lines. A timing is only valid if no line was lost. */
export function expectLines(files: readonly string[], expected: number): void {
  const found = files.reduce((sum, file) => sum + linesIn(file), 0);
  if (found !== expected) throw new Error(`${files[0]}: ${found} lines were written, not ${expected}`);
}

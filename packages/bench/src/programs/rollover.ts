// Fills a file, then logs a line on every timer tick while it is rolled and compressed.
// Prints the longest time between two ticks, and the number of lines, to stderr.
import { getLogger, LogManager } from 'decaflog';
import { existsSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { loggerName, readJob } from './job';

const { bytes, file, archive } = readJob<{ bytes: number; file: string; archive: string }>();
const log = getLogger(loggerName(0));
let lines = 0;

function write(count: number): void {
  // A random value keeps the file from being unrealistically easy to compress.
  while (count-- > 0) log.info('Order {} placed by {}', lines++, Math.random().toString(36));
}

async function main(): Promise<void> {
  while (statSync(file).size < bytes - 20_000) {
    write(100);
    await LogManager.flush();
  }
  let longest = 0;
  let finished = false;
  let finishing: Promise<unknown> | undefined;
  for (let last = performance.now(); !finished;) {
    write(1);
    if (existsSync(archive)) finishing ??= LogManager.flush().then(() => (finished = true));
    await sleep(1);
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  }
  process.stderr.write(`${longest * 1e6} ${lines}`);
}

void main();

import { openSync, writeSync } from 'node:fs';
import type { Job } from '../job';

const BATCH = 32 * 1024;

export interface PlainSink {
  write(line: string): void;
  flush(): void;
}

/**
 * The least that gets lines into the job's files. winston, log4js and LogTape write through it too: their own file
 * outputs queue without bound, reopen the file for each line or call fsync, so none is of equal durability.
 */
export function plainSink({ files, batched }: Job): PlainSink {
  const descriptors = files.map((file) => openSync(file, 'a'));
  let held = '';
  function send(text: string): void {
    for (const descriptor of descriptors) writeSync(descriptor, text);
  }
  function flush(): void {
    if (held !== '') send(held);
    held = '';
  }
  function hold(line: string): void {
    if ((held += line).length >= BATCH) flush();
  }
  return { write: batched ? hold : send, flush };
}

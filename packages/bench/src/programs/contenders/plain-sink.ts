import { openSync, writeSync } from 'node:fs';
import type { Job } from '../job';

const BATCH = 32 * 1024;

export interface PlainSink {
  write(line: string): void;
  flush(): void;
}

/**
 * The simplest code that writes lines to the job's files. winston, log4js and LogTape use it too, because their own
 * file outputs are not comparable: they queue without limit, reopen the file for each line, or call fsync.
 */
export function plainSink({ files, batched }: Job): PlainSink {
  const descriptors = files.map((file) => openSync(file, 'a'));
  let buffered = '';
  function send(text: string): void {
    for (const descriptor of descriptors) writeSync(descriptor, text);
  }
  function flush(): void {
    if (buffered !== '') send(buffered);
    buffered = '';
  }
  function addToBatch(line: string): void {
    if ((buffered += line).length >= BATCH) flush();
  }
  return { write: batched ? addToBatch : send, flush };
}

import { fs } from './file-system';
import { sleepSync } from './waiting';

const MAX_PAUSE_MILLIS = 32;

/** Thrown when a write fails. `written` is the number of bytes that were written before the failure. */
export class PartialWrite extends Error {
  constructor(
    readonly written: number,
    cause: NodeJS.ErrnoException,
  ) {
    super(cause.code === 'EPIPE' ? 'the reader has closed the pipe (EPIPE)' : cause.message, { cause });
  }
}

/** Writes all of `data` before it returns. If a non-blocking pipe is full, the thread sleeps until there is room. */
export function writeFully(fd: number, data: string | Buffer): void {
  const length = typeof data === 'string' ? Buffer.byteLength(data) : data.length;
  let pause = 1;
  for (let written = 0; written < length;) {
    try {
      if (typeof data === 'string' && written > 0) data = Buffer.from(data);
      written += typeof data === 'string' ? fs.writeSync(fd, data) : fs.writeSync(fd, data, written);
      pause = 1;
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (error.code !== 'EAGAIN' && error.code !== 'EINTR') throw new PartialWrite(written, error);
      sleepSync(pause);
      pause = Math.min(pause * 2, MAX_PAUSE_MILLIS);
    }
  }
}

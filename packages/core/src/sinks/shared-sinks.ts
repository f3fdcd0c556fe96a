import type { Stats } from 'node:fs';
import { FileSink, type FileUser } from './file-sink';
import { realPath } from './real-path';

const sinks = new Map<string, FileSink>();

/** The one sink for a file. Appenders share it, also across a reload, so their events stay whole and in order. */
export function acquireSink(file: string, user: FileUser): FileSink {
  const path = realPath(file);
  const running = sinks.get(path);
  running?.users.push(user);
  const sink = running ?? new FileSink(path, user);
  sinks.set(path, sink);
  return sink;
}

/** The last user to leave closes the file. */
export function releaseSink(sink: FileSink, user: FileUser): void {
  if (sink.users.length > 1) {
    sink.flushNow();
    sink.users.splice(sink.users.indexOf(user), 1);
    return;
  }
  sinks.delete(sink.path);
  sink.close();
}

/** Whether an appender of this thread is writing that file. */
export function isOpenLogFile({ dev, ino }: Stats): boolean {
  for (const { file } of sinks.values()) if (file && Number(file.inode) === ino && file.stats.dev === dev) return true;
  return false;
}

import { FileSink, type FileUser } from './file-sink';
import { realPath } from './real-path';
import type { Writers } from './writers';

const MAX_CLOSED = 20_000;

const sinks = new Map<string, FileSink>();
/** The paths of sinks that were closed, the latest last. An idle route comes back to its file. */
const closed = new Set<string>();

/** The one sink for a file. Appenders share it, also across a reload, so their events stay whole and in order. */
export function acquireSink(file: string, user: FileUser, plain: (sink: FileSink) => Writers): FileSink {
  const path = realPath(file);
  const running = sinks.get(path);
  running?.users.push(user);
  const sink = running ?? new FileSink(path, user, plain);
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
  closed.delete(sink.path);
  if (closed.size >= MAX_CLOSED) for (const path of [...closed].slice(0, MAX_CLOSED / 4)) closed.delete(path);
  closed.add(sink.path);
  sink.close();
}

/** Whether an appender of this thread has that real path as its file, or had earlier in this run. */
export const wasLogFile = (path: string): boolean => sinks.has(path) || closed.has(path);

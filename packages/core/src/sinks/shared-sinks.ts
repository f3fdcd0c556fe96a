import type { FileFollower } from './file-follower';
import { FileSink } from './file-sink';
import type { FileUser } from './file-user';
import { realPath } from './real-path';
import type { Writers } from './writers';

const MAX_CLOSED = 20_000;

const sinks = new Map<string, FileSink>();
/** The paths of closed sinks, oldest first. They are remembered because an idle route may reopen its file. */
const closed = new Set<string>();

/**
 * Returns this thread's only sink for a file. Appenders share it, even across a reload, which keeps their events in
 * order.
 */
export function acquireSink(file: string, user: FileUser, plain: (follower: FileFollower) => Writers): FileSink {
  const path = realPath(file);
  const running = sinks.get(path);
  running?.users.push(user);
  const sink = running ?? new FileSink(path, user, plain);
  sinks.set(path, sink);
  return sink;
}

/** Removes a user from the sink, and closes the file if that was the last one. */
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

/** Whether an appender of this thread writes to that real path, or did so earlier in this run. */
export const wasLogFile = (path: string): boolean => sinks.has(path) || closed.has(path);

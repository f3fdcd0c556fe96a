import { isMainThread } from 'node:worker_threads';

export type StreamName = 'stdout' | 'stderr';

export type Write = (record: string | Buffer) => void;

/**
 * Makes `console.log` wait for a full pipe, as our writes do. Node would otherwise queue the rest of its line, and
 * ours would land in the middle of it. Node itself treats files, terminals and Windows pipes in this way.
 */
export function makeBlocking(name: StreamName): void {
  if (!isMainThread) return;
  // Node has no public way to do this. If it goes, the test of whole lines in console.test.ts fails.
  (process[name] as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

/**
 * A way to write through `process.stdout` or `process.stderr`, if the descriptor will not do: when a process manager
 * or a test has replaced `write`, which is Node's `System.setOut`, or on a Windows terminal, which does not take UTF-8.
 */
export function redirection(name: StreamName, honourReplacement: boolean): Write | undefined {
  if (!isMainThread) return undefined;
  const stream = process[name];
  const original = (Object.getPrototypeOf(stream) as typeof stream).write;
  const write = honourReplacement ? stream.write : original;
  if (write === original && !(process.platform === 'win32' && stream.isTTY)) return undefined;

  // The stream emits the error next, which without a listener would end the process.
  const onWritten = (error?: Error | null): void => {
    if (error && stream.listenerCount('error') === 0) stream.once('error', () => undefined);
  };
  const writeTo: (record: string | Buffer, callback: typeof onWritten) => unknown = write.bind(stream);
  return (record) => void writeTo(record, onWritten);
}

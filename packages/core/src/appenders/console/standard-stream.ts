import { isMainThread } from 'node:worker_threads';

export type StreamName = 'stdout' | 'stderr';

export type Write = (record: string | Buffer) => void;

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

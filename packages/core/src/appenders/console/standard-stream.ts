import { isMainThread } from 'node:worker_threads';

export type StreamName = 'stdout' | 'stderr';

export type Write = (record: string | Buffer) => void;

/**
 * Returns a function that writes through `process.stdout` or `process.stderr`, or undefined if we can write directly to
 * the file descriptor. The stream is needed in two cases: when a process manager or a test has replaced its `write`
 * method (the equivalent of Java's `System.setOut`), and on a Windows terminal, which does not accept UTF-8.
 */
export function redirection(name: StreamName, honourReplacement: boolean): Write | undefined {
  if (!isMainThread) return undefined;
  const stream = process[name];
  const original = (Object.getPrototypeOf(stream) as typeof stream).write;
  const write = honourReplacement ? stream.write : original;
  if (write === original && !(process.platform === 'win32' && stream.isTTY)) return undefined;

  // After this callback the stream emits the error, which would crash the process if nothing listened for it.
  const onWritten = (error?: Error | null): void => {
    if (error && stream.listenerCount('error') === 0) stream.once('error', () => undefined);
  };
  const writeTo: (record: string | Buffer, callback: typeof onWritten) => unknown = write.bind(stream);
  return (record) => void writeTo(record, onWritten);
}

import { hasLoaded, isMainThread } from '../../environment/node-internals';

export type StreamName = 'stdout' | 'stderr';

export type Write = (record: string | Buffer) => void;

/** Our getters for the streams that nobody has asked for yet. */
const awaited = new Map<StreamName, () => unknown>();

const isAwaited = (name: StreamName): boolean =>
  awaited.has(name) && awaited.get(name) === Object.getOwnPropertyDescriptor(process, name)?.get;

/**
 * Makes `console.log` wait for a full pipe, as our writes do. Node would otherwise queue the rest of its line, and
 * ours would land in the middle of it. Node itself treats files, terminals and Windows pipes in this way.
 */
export function makeBlocking(name: StreamName): void {
  if (!isMainThread || isAwaited(name)) return;
  const property = Object.getOwnPropertyDescriptor(process, name);
  // Node makes the stream on first use, which takes milliseconds. Until then, nobody can have replaced its `write`.
  if (process.platform === 'win32' || hasLoaded('stream') || !property?.get?.name.startsWith('getStd'))
    return block(process[name]);
  const get = (): NodeJS.WriteStream => {
    const stream = property.get!.call(process) as NodeJS.WriteStream;
    if (awaited.delete(name)) block(stream);
    return stream;
  };
  awaited.set(name, get);
  Object.defineProperty(process, name, { ...property, get });
}

function block(stream: NodeJS.WriteStream): void {
  (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

/**
 * A way to write through `process.stdout` or `process.stderr`, if the descriptor will not do: when a process manager
 * or a test has replaced `write`, which is Node's `System.setOut`, or on a Windows terminal, which does not take UTF-8.
 */
export function redirection(name: StreamName, honourReplacement: boolean): Write | undefined {
  if (!isMainThread || isAwaited(name)) return undefined;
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

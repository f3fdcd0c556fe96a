import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { discard } from '../../../sinks/discard';
import { hasCode } from '../../../platform/error-code';
import { Descriptor } from './descriptor';
import type { Packer } from './packers';
import { release } from './release';
import { perform, type Step, type Work } from './work';

const CHUNK_BYTES = 1 << 20;
/** Up to this size, doing the work takes about as long as handing it to the thread pool. */
export const SMALL_BYTES = 64 * 1024;

const { O_CREAT, O_EXCL, O_SYNC, O_WRONLY } = fs.constants;

/**
 * A large archive must be on the disk before its source is removed. Under `--permission`, Node refuses `fsync` whatever
 * is granted, so the file is opened with O_SYNC instead.
 */
const canSync = (): boolean => (process as { permission?: unknown }).permission === undefined;

/** Copies `source` to `target`, through `packer` if there is one. If that fails, `target` is removed. */
export function* transfer(source: string, target: string, packer?: Packer): Work {
  const input = new Descriptor(fs.openSync(source, 'r'));
  try {
    const { size, mode } = fs.fstatSync(input.fd);
    fs.rmSync(target, { force: true });
    const flags = size > SMALL_BYTES && !canSync() ? O_WRONLY | O_CREAT | O_EXCL | O_SYNC : 'wx';
    const output = new Descriptor(fs.openSync(target, flags, mode & 0o777));
    try {
      yield* pump(input, output, size, packer);
    } catch (error) {
      fs.rmSync(target, { force: true });
      throw error;
    } finally {
      output.close();
    }
  } finally {
    input.close();
  }
}

/**
 * Renames a file, or copies it if `target` is on another file system. `target` is complete before `source` is removed.
 */
export function* move(source: string, target: string): Work {
  try {
    return fs.renameSync(source, target);
  } catch (error) {
    if (!hasCode(error, 'EXDEV')) throw error;
  }
  const copy = path.join(path.dirname(target), `.${path.basename(target)}.decaflog`);
  yield* transfer(source, copy);
  fs.renameSync(copy, target);
  discard(source);
}

function* pump(input: Descriptor, output: Descriptor, size: number, packer: Packer | undefined): Work {
  const isSmall = size <= SMALL_BYTES;
  let inFlight = 0;
  function* run<T>({ now, later }: Step<T>): Work<T> {
    return isSmall ? now() : yield* perform({ now, later: () => (inFlight++, later().finally(() => inFlight--)) });
  }
  let written = 0;
  function* put(bytes: Buffer): Work {
    const start = written;
    while (written < start + bytes.length)
      written += yield* run(output.write(bytes.subarray(written - start), written));
  }

  if (packer) yield* put(packer.head);
  for (let position = 0; position < size;) {
    const chunk = yield* run(input.read(position, Math.min(CHUNK_BYTES, size - position)));
    if (chunk.length === 0) throw new Error('the file shrank while it was read');
    position += chunk.length;
    const packed = packer ? yield* run(packer.pack(chunk)) : chunk;
    yield* put(packed);
    // If the task was switched to synchronous mode, the thread pool may still be using these buffers.
    if (!isSmall && inFlight === 0) [chunk, packed].forEach(release);
  }
  if (packer) yield* put(packer.tail(written - packer.head.length));
  if (!isSmall && canSync()) yield* perform(output.sync());
}

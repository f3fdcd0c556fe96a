import {
  closeSync,
  fstatSync,
  fsync,
  fsyncSync,
  openSync,
  read,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { discard } from '../../../sinks/discard';
import { hasCode } from '../../../sinks/error-code';
import type { Packer } from './packers';
import { perform, type Step, type Work } from './work';

const CHUNK_BYTES = 1 << 20;
/** Up to this size, doing the work takes about as long as handing it to the thread pool. */
const SMALL_BYTES = 64 * 1024;

/** Writes `source` to `target`, through `packer` if there is one. If that fails, no `target` is left. */
export function* transfer(source: string, target: string, packer?: Packer): Work {
  const input = openSync(source, 'r');
  try {
    const { size, mode } = fstatSync(input);
    rmSync(target, { force: true });
    const output = openSync(target, 'wx', mode & 0o777);
    try {
      yield* pump(input, output, size, packer);
    } catch (error) {
      rmSync(target, { force: true });
      throw error;
    } finally {
      closeSync(output);
    }
  } finally {
    closeSync(input);
  }
}

/** Renames, or copies to another file system. Either way `target` appears whole, before `source` goes. */
export function* move(source: string, target: string): Work {
  try {
    return renameSync(source, target);
  } catch (error) {
    if (!hasCode(error, 'EXDEV')) throw error;
  }
  const copy = path.join(path.dirname(target), `.${path.basename(target)}.decaflog`);
  yield* transfer(source, copy);
  renameSync(copy, target);
  discard(source);
}

function* pump(input: number, output: number, size: number, packer: Packer | undefined): Work {
  function* run<T>(step: Step<T>): Work<T> {
    return size <= SMALL_BYTES ? step.now() : yield* perform(step);
  }
  if (packer) writeFileSync(output, packer.head);
  let written = 0;
  for (let position = 0; position < size;) {
    const chunk = yield* run(readChunk(input, position, Math.min(CHUNK_BYTES, size - position)));
    if (chunk.length === 0) throw new Error('the file shrank while it was read');
    position += chunk.length;
    const bytes = packer ? yield* run(packer.pack(chunk)) : chunk;
    writeFileSync(output, bytes);
    written += bytes.length;
  }
  if (packer) writeFileSync(output, packer.tail(written));
  if (size > SMALL_BYTES) yield { now: () => fsyncSync(output), later: () => promisify(fsync)(output) };
}

function readChunk(fd: number, position: number, length: number): Step<Buffer> {
  return {
    now() {
      const chunk = Buffer.allocUnsafe(length);
      return chunk.subarray(0, readSync(fd, chunk, 0, length, position));
    },
    async later() {
      const { buffer, bytesRead } = await promisify(read)(fd, Buffer.allocUnsafe(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    },
  };
}

import type { BigIntStats } from 'node:fs';
import { fs } from '../../../platform/file-system';
import { isOpenHere } from '../../../sinks/open-file';
import { realPath } from '../../../sinks/real-path';
import { isCompressed } from '../compression-extensions';
import { findHolder } from './nearby-holds';
import { findWritingProcess } from './open-descriptors';
import { describeWriter } from './writer-id';

const MAX_REMEMBERED = 20_000;
const THIS_THREAD = 'an appender of this process';

/**
 * The identity, size and modification time of each archive that this thread has made. Renaming changes none of them.
 */
const archives = new Set<string>();
const stateOf = ({ dev, ino, size, mtimeNs }: BigIntStats): string => `${dev} ${ino} ${size} ${mtimeNs}`;

/** Returns the stats of the regular file that the path leads to, or undefined if there is none. */
export function fileStats(file: string): BigIntStats | undefined {
  try {
    const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    // An error such as a loop of links means that nothing can be written through this path either.
    return undefined;
  }
}

/**
 * Call this for a file that all writers have closed. As long as the file stays unchanged, `findWriter` skips its
 * search.
 */
export function rememberArchive(file: string): void {
  const stats = isCompressed(file) ? undefined : fileStats(file);
  if (archives.size >= MAX_REMEMBERED) archives.clear();
  if (stats) archives.add(stateOf(stats));
}

export const isOwnArchive = (stats: BigIntStats): boolean => archives.has(stateOf(stats));

/**
 * Describes who is writing to the file, for a status message, or returns undefined if no writer is found. Call it
 * immediately before renaming, replacing or deleting the file. The generator yields wherever it can be paused.
 */
export function* findWriter(file: string): Generator<void, string | undefined> {
  const stats = fileStats(file);
  if (!stats) return undefined;
  if (isOpenHere(stats)) return THIS_THREAD;
  if (isOwnArchive(stats)) return undefined;
  const real = realPath(file);
  // Appenders do not write to compressed files, which saves most rollovers the search.
  if (isCompressed(real)) return undefined;
  const holder = yield* findHolder(real, stats);
  if (holder !== undefined) return describeWriter(holder);
  const pid = yield* findWritingProcess(real, stats);
  if (pid !== undefined) return `process ${pid}`;
  return isOpenHere(stats) ? THIS_THREAD : undefined;
}

/** Runs a search to its end synchronously, for a caller that cannot pause. */
export function withoutPauses<T>(search: Generator<void, T>): T {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}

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

/** The archives that this thread has made, each as it was then. Renaming does not change that. */
const archives = new Set<string>();
const stateOf = ({ dev, ino, size, mtimeNs }: BigIntStats): string => `${dev} ${ino} ${size} ${mtimeNs}`;

/** Of the file that the path leads to. Undefined if there is none. */
export function fileStats(file: string): BigIntStats | undefined {
  try {
    const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    // Such as a loop of links, through which nothing can be written either.
    return undefined;
  }
}

/** Call it for a file that all writers have left. As long as it stays unchanged, nobody searches for its writer. */
export function rememberArchive(file: string): void {
  const stats = isCompressed(file) ? undefined : fileStats(file);
  if (archives.size >= MAX_REMEMBERED) archives.clear();
  if (stats) archives.add(stateOf(stats));
}

export const isOwnArchive = (stats: BigIntStats): boolean => archives.has(stateOf(stats));

/**
 * Who is writing the file that the path leads to, in words; undefined if nobody is known to. It yields where it may
 * pause. Ask right before the file is renamed, replaced or deleted.
 */
export function* findWriter(file: string): Generator<void, string | undefined> {
  const stats = fileStats(file);
  if (!stats) return undefined;
  if (isOpenHere(stats)) return THIS_THREAD;
  if (isOwnArchive(stats)) return undefined;
  const real = realPath(file);
  // Appenders write no compressed files, and so most rollovers need no search.
  if (isCompressed(real)) return undefined;
  const holder = yield* findHolder(real, stats);
  if (holder !== undefined) return describeWriter(holder);
  const pid = yield* findWritingProcess(real, stats);
  if (pid !== undefined) return `process ${pid}`;
  return isOpenHere(stats) ? THIS_THREAD : undefined;
}

/** For a caller that cannot pause. */
export function withoutPauses<T>(search: Generator<void, T>): T {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}

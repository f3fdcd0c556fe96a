import { isMainThread } from 'node:worker_threads';
import { finishAtEnd } from '../../../shutdown/shutdown';
import { fs } from '../../../platform/file-system';
import { OpenFile } from '../../../sinks/open-file';
import type { Turns } from '../../../sinks/writers';
import type { LockDirectory } from './lock-directory';
import { isInThisProcess } from './writer-id';

/** Going on without the lock can spoil a whole document, so it is worth a longer wait than a rollover is. */
const LOCK_WAIT_MILLIS = 1000;

/** By path, what withdraws the footer that is due at the end of the process. */
const lateFooters = new Map<string, () => void>();

/** The writer that leaves a file last gives it its footer. They tell by their holds, under the roll lock. */
export class BoardTurns implements Turns {
  constructor(private readonly board: LockDirectory) {}

  exclusively<T>(work: (isAlone: boolean) => T): T {
    return this.board.withRollLock(LOCK_WAIT_MILLIS, work);
  }

  isLast(file: OpenFile): boolean {
    return this.board.peers(file.inode).length === 0;
  }

  /** A worker thread gets no notice of `terminate()` or of the process's end, so the main thread stands in for it. */
  handOver(path: string, footer: () => Buffer): void {
    if (!isMainThread || !this.board.peers().some(isInThisProcess)) return;
    lateFooters.get(path)?.();
    lateFooters.set(path, finishAtEnd({ finishNow: () => this.#standIn(path, footer) }));
  }

  #standIn(path: string, footer: () => Buffer): void {
    if (!fs.existsSync(path)) return;
    this.exclusively(() => {
      if (!this.board.dismissThreads()) return;
      const file = new OpenFile(path);
      try {
        const bytes = footer();
        if (this.isLast(file) && !file.endsWith(bytes)) file.append(bytes);
      } finally {
        file.close();
      }
    });
    this.board.tidy();
  }
}

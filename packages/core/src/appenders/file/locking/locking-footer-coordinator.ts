import { isMainThread } from 'node:worker_threads';
import { finishAtEnd } from '../../../shutdown/shutdown';
import { fs } from '../../../platform/file-system';
import { OpenFile } from '../../../sinks/open-file';
import type { FooterCoordinator } from '../../../sinks/writers';
import type { LockDirectory } from './lock-directory';
import { isInThisProcess } from './writer-id';

/** Continuing without the lock can make a whole document invalid, so this wait is longer than that of a rollover. */
const LOCK_WAIT_MILLIS = 1000;

/** For each path, the function that cancels the footer that is to be written when the process exits. */
const lateFooters = new Map<string, () => void>();

/**
 * Ensures that only the last writer to close a file writes its footer. A writer finds out whether it is the last by
 * reading the holds while it has the roll lock, so two writers cannot each leave the footer to the other.
 */
export class LockingFooterCoordinator implements FooterCoordinator {
  constructor(private readonly lockDirectory: LockDirectory) {}

  exclusively<T>(work: (isAlone: boolean) => T): T {
    return this.lockDirectory.withRollLock(LOCK_WAIT_MILLIS, work);
  }

  isLast(file: OpenFile): boolean {
    return this.lockDirectory.peers(file.inode).length === 0;
  }

  /**
   * A worker thread is not told of `terminate()` or of the process exiting, so the main thread writes the footer for
   * it.
   */
  deferFooter(path: string, footer: () => Buffer): void {
    if (!isMainThread || !this.lockDirectory.peers().some(isInThisProcess)) return;
    lateFooters.get(path)?.();
    lateFooters.set(path, finishAtEnd({ finishNow: () => this.#writeFooterForThreads(path, footer) }));
  }

  #writeFooterForThreads(path: string, footer: () => Buffer): void {
    if (!fs.existsSync(path)) return;
    this.exclusively(() => {
      if (!this.lockDirectory.removeThreadHolds()) return;
      const file = new OpenFile(path);
      try {
        const bytes = footer();
        if (this.isLast(file) && !file.endsWith(bytes)) file.append(bytes);
      } finally {
        file.close();
      }
    });
    this.lockDirectory.cleanUp();
  }
}

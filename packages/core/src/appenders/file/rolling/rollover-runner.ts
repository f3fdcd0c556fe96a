import { fs } from '../../../platform/file-system';
import type { FileSink } from '../../../sinks/file-sink';
import type { OpenFile } from '../../../sinks/open-file';
import { Outage } from '../../../status/outage';
import type { Archiver } from '../archiving/archiver';
import { LOCK_WAIT_MILLIS, type LockDirectory } from '../locking/lock-directory';
import type { PendingArchive } from '../locking/lock-entries';
import type { Rollover } from '../policies/triggering-policy';
import type { ActiveFile, PlannedRollover } from './active-file';
import type { RollingPlan } from './rolling-plan';

const RETRY_SECONDS = 1;

/** What the runner needs from its Roller. */
interface Owner {
  activeFile(): ActiveFile;
  /** Called with the roll lock after a rollover. `isSameFile` is true if the writer stays in the same file. */
  onRolled(rollover: Rollover, now: number, isSameFile: boolean): void;
}

/**
 * Performs one writer's rollovers. With the roll lock, it records a pending archive, renames the file and opens the
 * next one. The Archiver does the rest later.
 *
 * The entry must be created before the rename, so that no crash leaves a rolled file without one. This writer may be
 * paused at any point and lose the lock, so nothing here deletes or overwrites a log.
 */
export class RolloverRunner {
  /** True while this writer is switching files, which prevents a nested rollover. */
  isRolling = false;
  /** After a failure, no rollover is tried until `process.uptime()` reaches this. */
  retryAt = 0;
  /** The second in which a rollover was last skipped because `filePattern` gave the name of `fileName`. */
  #skippedSecond = NaN;
  readonly #outage: Outage;

  constructor(
    private readonly sink: FileSink,
    private readonly lockDirectory: LockDirectory,
    private readonly archiver: Archiver,
    { name, position }: RollingPlan,
    private readonly owner: Owner,
  ) {
    this.#outage = new Outage(`The rollover of appender "${name}"`, position);
  }

  /** Rolls the file over if `due` still asks for that once the lock is taken. Returns whether the file changed. */
  roll(due: () => Rollover | undefined, now: number): boolean {
    if (this.isRolling || process.uptime() < this.retryAt || this.sink.follower.file?.regular !== true) return false;
    if (Math.floor(now / 1000) === this.#skippedSecond) return false;
    this.sink.flushNow();
    return this.lockDirectory.withRollLock(LOCK_WAIT_MILLIS, (isLocked, failure) => {
      try {
        if (failure) throw failure;
        return isLocked ? this.#rollLocked(due, now) : this.#retryLater();
      } catch (error) {
        this.#outage.lose(error, 0);
        return this.#retryLater();
      } finally {
        this.isRolling = false;
      }
    });
  }

  close(): void {
    this.#outage.close();
  }

  #rollLocked(due: () => Rollover | undefined, now: number): boolean {
    // Since the last check, another writer may have rolled the file over, or logrotate may have truncated it.
    const file = this.sink.follower.check();
    const rollover = due();
    if (rollover === undefined) return false;
    this.isRolling = true;
    const activeFile = this.owner.activeFile();
    const planned = activeFile.planRollover(file, rollover);
    if (planned && !this.#switchFile(file, planned, rollover, now)) return false;
    this.owner.onRolled(rollover, now, planned === undefined);
    this.#skippedSecond = planned || !activeFile.hasFixedName ? NaN : Math.floor(now / 1000);
    if (planned) this.#outage.end();
    return planned !== undefined;
  }

  /** Returns false if this writer was paused for so long that another one has taken over the lock. */
  #switchFile(file: OpenFile, planned: PlannedRollover, rollover: Rollover, now: number): boolean {
    const { lockDirectory, archiver } = this;
    const { follower } = this.sink;
    const pending = lockDirectory.addPendingArchive(planned.time, planned.index);
    if (!this.#rename(file, planned, pending)) return false;
    archiver.remember(pending, { names: planned.names, prunable: planned.prunable, rolledAt: now });
    archiver.keepEmpty ||= rollover.keepEmpty === true;
    if (lockDirectory.locks.confirm('roll')) planned.commit?.();
    // If this writer lost the lock just before the rename, it has renamed whichever file had the name by then. That
    // file must be archived too, but another writer may have removed the entry.
    else lockDirectory.restorePendingArchive(pending);
    try {
      if (!rollover.skipFooter || follower.isResumed) follower.end(file);
    } finally {
      follower.reopen();
    }
    return true;
  }

  #rename(file: OpenFile, { rename }: PlannedRollover, pending: PendingArchive): boolean {
    const { lockDirectory } = this;
    let isDone = false;
    try {
      if (!lockDirectory.locks.confirm('roll')) return false;
      if (rename) fs.renameSync(file.path, lockDirectory.rolledPath(pending));
      return (isDone = true);
    } catch (error) {
      if (lockDirectory.locks.confirm('roll')) throw error;
      return false;
    } finally {
      if (!isDone) lockDirectory.removePendingArchive(pending);
    }
  }

  #retryLater(): false {
    this.retryAt = process.uptime() + RETRY_SECONDS;
    return false;
  }
}

import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { realPath } from '../../../sinks/real-path';
import { wasLogFile } from '../../../sinks/shared-sinks';
import { status } from '../../../status/status-logger';
import type { Archive, ArchiveNames } from '../rolling/archive-names';
import type { RollingPlan } from '../rolling/rolling-plan';
import { isCompressed } from '../compression-extensions';
import { fileStats, findWriter, isOwnArchive } from '../locking/find-writer';
import { lockDirectoryPath, type LockDirectory } from '../locking/lock-directory';

const MAX_REPORTED = 10;

/**
 * Distinguishes an appender's archives from other appenders' logs whose names happen to match its `filePattern`, as
 * `shop-2.log` matches `shop-%i.log`. Such a log must never be renamed, overwritten or deleted. That also applies while
 * it is closed, provided that there is some evidence of whose file it is.
 */
export class OtherLogs {
  readonly #reported = new Set<string>();

  /** `fileName` is the real path of the appender's own file. */
  constructor(
    private readonly lockDirectory: LockDirectory,
    private readonly plan: () => RollingPlan,
    private readonly fileName: string,
  ) {}

  /** Whether `file`, one of `names`, is another appender's log. The generator yields wherever it can be paused. */
  *includes(file: string, names: ArchiveNames): Generator<void, boolean> {
    const reason = yield* this.#whose(file, names);
    if (reason === undefined) return false;
    if (this.#reported.size < MAX_REPORTED && !this.#reported.has(file)) {
      this.#reported.add(file);
      const { name, position } = this.plan();
      const advice = 'give the archives a folder of their own';
      status.warn(
        `Appender "${name}" leaves ${file} alone though it fits "filePattern": ${reason}; ${advice}`,
        position,
      );
    }
    return true;
  }

  /**
   * Lists the files that match `names` in ascending order of index, divided into our archives and other appenders'
   * logs.
   */
  *sort(names: ArchiveNames): Generator<void, { own: Archive[]; others: Archive[] }> {
    const own: Archive[] = [];
    const others: Archive[] = [];
    for (const archive of names.list()) {
      const isOthers = !isCompressed(archive.path) && (yield* this.includes(archive.path, names));
      (isOthers ? others : own).push(archive);
    }
    return { own, others };
  }

  /** Whether a writer of this same appender, in any process, has the file open. */
  isHeld(file: string): boolean {
    const stats = fileStats(file);
    return (
      stats !== undefined &&
      this.lockDirectory.claimant(this.lockDirectory.read(), 'hold', String(stats.ino)) !== undefined
    );
  }

  *#whose(file: string, names: ArchiveNames): Generator<void, string | undefined> {
    const stats = fileStats(file);
    if (!stats) return undefined;
    const { strategy, isRoute } = this.plan();
    // Without a `fileName`, this appender's own writers have files open that match the pattern.
    if (strategy.direct && this.isHeld(file)) return undefined;
    const writer = yield* findWriter(file);
    if (writer !== undefined) return strategy.direct && this.isHeld(file) ? undefined : `${writer} is writing it`;
    if (isCompressed(file) || isOwnArchive(stats)) return undefined;

    const real = realPath(file);
    const hasLockDirectory = fs.existsSync(lockDirectoryPath(path.dirname(real), path.basename(real)));
    if (wasLogFile(real) || hasLockDirectory) return "it is another appender's file";
    if (strategy.direct || !isRoute) return undefined;
    if (names.extension) return 'it is not compressed, and may be the file of another route';
    return this.#hasArchives(real, names) ? 'it has archives of its own, as the file of another route' : undefined;
  }

  /** Whether archives exist under the names that a route writing to `file` would give them. */
  #hasArchives(file: string, names: ArchiveNames): boolean {
    const own = path.parse(this.fileName);
    const other = path.parse(file);
    if (own.dir !== other.dir || own.ext !== other.ext) return false;
    // If a route has any archives, it has one of the lowest indexes.
    return [0, 1, 2].some((index) => {
      const archive = path.parse(names.stem(index));
      const rest = archive.base.slice(own.name.length);
      const name = path.join(archive.dir, other.name + rest);
      // With `app%i.log`, `app1.log` would otherwise seem to have the archive `app11.log`.
      return archive.base.startsWith(own.name) && !/^\d/.test(rest) && fs.existsSync(name);
    });
  }
}

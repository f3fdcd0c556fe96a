import path from 'node:path';
import type { OpenFile } from '../../../sinks/open-file';
import { status } from '../../../status/status-logger';
import type { Rollover } from '../policies/triggering-policy';
import type { OtherLogs } from '../strategies/other-logs';
import type { DirectStrategy, Prunable } from '../strategies/rollover-strategy';
import { withoutPauses } from '../locking/find-writer';
import type { PendingArchive } from '../locking/lock-entries';
import type { LockDirectory } from '../locking/lock-directory';
import { plainHolder } from '../locking/plain-holds';
import type { ArchiveNames } from './archive-names';
import type { FilePattern } from './file-pattern';
import type { RollingPlan } from './rolling-plan';

/** One of the file names that the pattern produces. */
interface PatternName {
  readonly time: number;
  readonly names: ArchiveNames;
  /** The index in the name, or 0 if the strategy has not chosen it yet. */
  readonly index: number;
}

/** How a rollover is to be carried out, and where the archive goes. */
export interface PlannedRollover extends PatternName {
  /** Whether the file must be renamed so that it can be archived. */
  readonly rename: boolean;
  /** The files that `maxFiles` applies to. Only for an appender without a `fileName`. */
  readonly prunable?: Prunable;
  /** Makes the next call of `locate` return the next file. */
  commit?(): void;
}

/** Decides which file receives the events. Its methods are called with the roll lock. */
export interface ActiveFile {
  readonly hasFixedName: boolean;
  /** Returns the path of the file to open now. */
  locate(): string;
  /** Plans the rollover of `file`. Returns undefined if the next file would be the same one. */
  planRollover(file: OpenFile, rollover: Rollover): PlannedRollover | undefined;
}

/** The active file of an appender with a `fileName`. It always has that name, and a rollover renames it. */
export function namedFile(fileName: string, { name, position, pattern }: RollingPlan): ActiveFile {
  let warned = false;
  return {
    hasFixedName: true,
    locate: () => fileName,
    planRollover(_, { time }) {
      const names = pattern.at(time);
      if (names.stem(1) !== fileName || names.stem(2) !== fileName) return { time, index: 0, names, rename: true };
      if (!warned) {
        const advice = 'give "fileName" no date, or leave it out';
        status.warn(`Appender "${name}" skips a rollover: "filePattern" names the file itself; ${advice}`, position);
      }
      warned = true;
      return undefined;
    },
  };
}

/** The active file of an appender without a `fileName`. A rollover switches to the next name from the pattern. */
export function directFile(
  strategy: DirectStrategy,
  pattern: FilePattern,
  others: OtherLogs,
  lockDirectory: LockDirectory,
): ActiveFile {
  /**
   * Returns the first free index from `index` on. Another appender's file is skipped, or we would later compress or
   * delete it.
   */
  function usable(names: ArchiveNames, index: number, own?: string): number {
    const isOthers = (file: string): boolean => file !== own && withoutPauses(others.includes(file, names));
    // A file that is waiting to be compressed has been renamed, but its index is still taken.
    const isWaiting = (pending: PendingArchive): boolean =>
      pending.index === index && pattern.at(pending.time).template === names.template && !names.find(index);
    const pendingArchives = pattern.extension ? lockDirectory.pendingArchives() : [];
    // Another writer may finish compressing a file at any moment, so this is checked after the pending archives.
    const isCompressed = (): boolean => Boolean(names.find(index)?.extension);
    while (names.isIndexed && (pendingArchives.some(isWaiting) || isCompressed() || isOthers(names.stem(index))))
      index++;
    return index;
  }
  let current: PatternName | undefined;
  let chosen: PatternName | undefined;
  return {
    hasFixedName: false,
    locate() {
      const time = Date.now();
      const names = pattern.at(time);
      current = chosen ?? {
        time,
        names,
        index: usable(names, strategy.currentIndex(names)),
      };
      chosen = undefined;
      return current.names.stem(current.index);
    },
    planRollover(file, rollover) {
      const time = Date.now();
      const names = pattern.at(time);
      const isShared = lockDirectory.peers().length > 0;
      const next = strategy.next({ current: current!, names, policyNames: pattern.at(rollover.time), isShared });
      const index = usable(names, next.index, file.path);
      if (names.stem(index) === file.path) return undefined;
      // If a File appender has opened this file too, it will keep writing to it, so the file is not compressed.
      const isJoined = file.isOpenTwice || plainHolder(path.dirname(file.path), file.inode) !== undefined;
      return {
        ...current!,
        prunable: next.prunable,
        rename: pattern.extension !== undefined && !isJoined,
        commit: () => (chosen = { time, names, index }),
      };
    },
  };
}

import path from 'node:path';
import type { OpenFile } from '../../../sinks/open-file';
import { status } from '../../../status/status-logger';
import type { Rollover } from '../policies/triggering-policy';
import type { OtherLogs } from '../strategies/other-logs';
import type { DirectStrategy } from '../strategies/rollover-strategy';
import { withoutPauses } from '../locking/find-writer';
import type { PendingArchive } from '../locking/lock-entries';
import type { LockDirectory } from '../locking/lock-directory';
import { plainHolder } from '../locking/plain-holds';
import type { ArchiveNames } from './archive-names';
import type { FilePattern } from './file-pattern';
import type { RollingPlan } from './rolling-plan';

/** A name that the pattern gives. */
interface Place {
  readonly time: number;
  readonly names: ArchiveNames;
  /** 0 if the strategy has yet to choose it. */
  readonly index: number;
}

/** How a rollover is to be carried out, and where the archive goes. */
export interface Retirement extends Place {
  /** Whether the file has to leave its name. */
  readonly rename: boolean;
  /** Has `locate` give the next file. */
  commit?(): void;
}

/** Knows which file takes the events. Its methods are called with the roll lock. */
export interface ActiveFile {
  /** The file to open now. */
  locate(): string;
  /** Undefined if the rollover would only lead to the same file. */
  retire(file: OpenFile, rollover: Rollover): Retirement | undefined;
}

/** With a `fileName`. */
export function namedFile(fileName: string, { name, position, pattern }: RollingPlan): ActiveFile {
  let warned = false;
  return {
    locate: () => fileName,
    retire(_, { time }) {
      const names = pattern.at(time);
      if (names.stem(1) !== fileName || names.stem(2) !== fileName) return { time, index: 0, names, rename: true };
      if (!warned) {
        const mend = 'give "fileName" no date, or leave it out';
        status.warn(`Appender "${name}" skips a rollover: "filePattern" names the file itself; ${mend}`, position);
      }
      warned = true;
      return undefined;
    },
  };
}

/** Without one. */
export function directFile(
  strategy: DirectStrategy,
  pattern: FilePattern,
  others: OtherLogs,
  board: LockDirectory,
): ActiveFile {
  /** Joining another appender's file would end in compressing or deleting it. */
  function usable(names: ArchiveNames, index: number, own?: string): number {
    const isOthers = (file: string): boolean => file !== own && withoutPauses(others.includes(file, names));
    // A file that waits to be compressed has left its name, but not its index.
    const isWaiting = (ticket: PendingArchive): boolean =>
      ticket.index === index && pattern.at(ticket.time).template === names.template && !names.find(index);
    const tickets = pattern.extension ? board.tickets() : [];
    while (names.isIndexed && (tickets.some(isWaiting) || isOthers(names.stem(index)))) index++;
    return index;
  }
  let current: Place | undefined;
  let chosen: Place | undefined;
  return {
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
    retire(file, rollover) {
      const time = Date.now();
      const names = pattern.at(time);
      const next = strategy.nextIndex(names, pattern.at(rollover.time), { path: file.path, index: current!.index });
      const index = usable(names, next, file.path);
      if (names.stem(index) === file.path) return undefined;
      // A File appender that has opened the file after us goes on in it, so it stays as it is.
      const isJoined = file.isOpenTwice || plainHolder(path.dirname(file.path), file.inode) !== undefined;
      return {
        ...current!,
        rename: pattern.extension !== undefined && !isJoined,
        commit: () => (chosen = { time, names, index }),
      };
    },
  };
}

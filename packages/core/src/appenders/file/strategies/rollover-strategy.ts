import { custom, flag, needless } from '../../../plugins/attributes';
import { many } from '../../../plugins/elements';
import { defineKind } from '../../../plugins/kinds';
import { rolloverActionKind, type RolloverAction } from '../actions/rollover-action';
import type { Work } from '../archiving/work';
import type { ArchiveNames } from '../rolling/archive-names';
import type { OtherLogs } from './other-logs';

/** Reports a failure that loses no event. Archiving continues afterwards. */
export type ReportFailure = (what: string, cause: unknown) => void;

interface Common {
  readonly compressionLevel: number;
  readonly actions: readonly RolloverAction[];
  readonly stopCustomActionsOnError: boolean;
}

/** Events go to `fileName`, which is renamed on each rollover. */
interface RenamingStrategy extends Common {
  readonly direct: false;
  /** Deletes and renumbers archives, and returns the index for the new one. */
  makeRoom(names: ArchiveNames, others: OtherLogs, reportFailure: ReportFailure): Work<number>;
}

/** Finished files that count towards `maxFiles`: those of one period, up to and including an index. */
export interface Prunable {
  readonly names: ArchiveNames;
  readonly index: number;
}

interface DirectRollover {
  /** The file that is being finished. */
  readonly current: Prunable;
  /** The names for the present time, which the next file gets. */
  readonly names: ArchiveNames;
  /** The names for the time that the triggering policy gave. */
  readonly policyNames: ArchiveNames;
  /** Whether other writers have a file of this appender open. */
  readonly isShared: boolean;
}

/** Events go straight to a file named by the pattern. */
export interface DirectStrategy extends Common {
  readonly direct: true;
  /** Returns the index of the file that a writer should open or create if it has no file yet. */
  currentIndex(names: ArchiveNames): number;
  /** Chooses the file that follows the current one, and the files that `maxFiles` is applied to. */
  next(rollover: DirectRollover): { index: number; prunable: Prunable };
  /** Deletes the oldest of these files if there are too many. */
  prune(prunable: Prunable, others: OtherLogs, reportFailure: ReportFailure): Work;
}

export type RolloverStrategy = RenamingStrategy | DirectStrategy;

export const rolloverStrategyKind = defineKind<RolloverStrategy>('rolloverStrategy');

function parseLevel(value: string): number {
  if (!/^(-1|\d)$/.test(value.trim())) throw new Error('it is not a number from 0 to 9');
  return Number(value);
}

export const strategyAttributes = {
  compressionLevel: custom('integer', 'From 0 (none) to 9 (smallest); -1 means 6', parseLevel).default(-1),
  stopCustomActionsOnError: flag('If true, no action runs after a failed compression or action').default(true),
  tempCompressedFilePattern: needless('an archive gets its name only once it is whole'),
};

export const strategyElements = { actions: many(rolloverActionKind, 'What to do after each rollover') };

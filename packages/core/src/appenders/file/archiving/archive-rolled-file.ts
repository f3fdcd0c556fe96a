import type { Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { discard } from '../../../sinks/discard';
import { applyAccess } from '../../../sinks/file-access';
import type { ArchiveNames } from '../rolling/archive-names';
import type { RollingPlan } from '../rolling/rolling-plan';
import type { OtherLogs } from '../strategies/other-logs';
import type { Prunable, ReportFailure } from '../strategies/rollover-strategy';
import { rememberArchive } from '../locking/find-writer';
import { canPack, createPacker } from './packers';
import { runAction } from './run-action';
import { move, SMALL_BYTES, transfer } from './transfer';
import { yieldToEventLoop, type Work } from './work';

/** Everything that is needed to archive one rolled file. */
export interface Job {
  readonly plan: RollingPlan;
  readonly rolled: string;
  /**
   * Whether the rolled file existed when the holds were checked. If it appears later, a writer may still be appending
   * to it.
   */
  readonly hasRolled: boolean;
  readonly packed: string;
  readonly others: OtherLogs;
  readonly names: ArchiveNames;
  /** The archive's index, or 0 if the strategy has not chosen it yet. */
  readonly index: number;
  /** The files that `maxFiles` applies to. For another writer's rollover, those of the file's own period are used. */
  readonly prunable?: Prunable;
  readonly rolledAt: number;
  readonly keepEmpty: boolean;
}

/**
 * Makes room for the archive, compresses the rolled file, moves the result into place and runs the actions.
 *
 * The events are always complete in either the rolled file or the packed file, and which of the two exists shows how
 * far an earlier run got. The process can therefore be killed at any point and the job started again. If this function
 * throws, the job must be run again later.
 */
export function* archiveRolledFile(job: Job, reportFailure: ReportFailure): Work {
  const { strategy, pattern } = job.plan;
  const rolled = job.hasRolled ? fs.lstatSync(job.rolled, { throwIfNoEntry: false }) : undefined;
  const isDropped = rolled?.size === 0 && !job.keepEmpty;
  let whole = !isDropped || pattern.extension === undefined;
  let archive: string | undefined;
  if (isDropped) fs.unlinkSync(job.rolled);
  else if (rolled?.isFile() || fs.existsSync(job.packed))
    ({ whole, archive } = yield* place(job, rolled, reportFailure));
  if (strategy.direct) {
    const finished = job.names.stem(job.index);
    archive ??= fs.existsSync(finished) ? finished : undefined;
    if (!job.others.isHeld(finished)) rememberArchive(finished);
    yield* strategy.prune(job.prunable ?? job, job.others, reportFailure);
  }

  // As in Log4j, a failure stops the actions, and having nothing to compress counts as a failure.
  for (const action of strategy.actions) {
    if (!whole && strategy.stopCustomActionsOnError) return;
    try {
      yield* runAction(action, job.rolledAt, archive);
    } catch (error) {
      reportFailure('An action after the rollover failed', error);
      whole = false;
    }
  }
}

/** Stores the rolled file as an archive, and returns its path. `whole` is false if it had to be stored uncompressed. */
function* place(
  job: Job,
  rolled: Stats | undefined,
  reportFailure: ReportFailure,
): Work<{ whole: boolean; archive: string }> {
  const { names, plan } = job;
  const { extension } = plan.pattern;
  // Check the folder first, so that no old archive is deleted to make room for one that cannot be stored.
  const folder = path.dirname(names.stem(job.index || 1));
  fs.mkdirSync(folder, { recursive: true });
  fs.accessSync(folder, fs.constants.W_OK);

  const index =
    job.index || (plan.strategy.direct ? 1 : yield* plan.strategy.makeRoom(names, job.others, reportFailure));
  let isPacked = rolled === undefined;
  let failed = false;
  if (rolled && extension && canPack(extension)) {
    // The first rollover and the first compression each take milliseconds, so the event loop runs between them.
    if (rolled.size > SMALL_BYTES) yield* yieldToEventLoop();
    const file = { name: path.basename(names.stem(index)), size: rolled.size, modified: rolled.mtime };
    try {
      yield* transfer(job.rolled, job.packed, createPacker(extension, file, plan.strategy.compressionLevel));
      isPacked = true;
    } catch (error) {
      reportFailure(`${names.stem(index)} stays uncompressed`, error);
      failed = true;
    }
    if (isPacked) discard(job.rolled);
  }

  const target = yield* names.freePath(index, isPacked ? (extension ?? '') : '', (file) =>
    job.others.includes(file, names),
  );
  fs.mkdirSync(path.dirname(target), { recursive: true });
  yield* move(isPacked ? job.packed : job.rolled, target);
  rememberArchive(target);
  try {
    applyAccess(target, plan.access);
  } catch (error) {
    reportFailure(`Cannot set the permissions or owner of ${target}`, error);
  }
  return { whole: !failed, archive: target };
}

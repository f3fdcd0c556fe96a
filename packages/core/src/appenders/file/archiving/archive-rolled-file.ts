import type { Stats } from 'node:fs';
import path from 'node:path';
import { fs } from '../../../platform/file-system';
import { discard } from '../../../sinks/discard';
import { applyAccess } from '../../../sinks/file-access';
import type { ArchiveNames } from '../rolling/archive-names';
import type { RollingPlan } from '../rolling/rolling-plan';
import type { OtherLogs } from '../strategies/other-logs';
import type { Complain } from '../strategies/rollover-strategy';
import { rememberArchive } from '../locking/find-writer';
import { canPack, createPacker } from './packers';
import { move, SMALL_BYTES, transfer } from './transfer';
import { nextTurn, type Work } from './work';

/** What a rollover left to do. */
export interface Job {
  readonly plan: RollingPlan;
  readonly rolled: string;
  /** The rolled file was there when the writers' holds were checked. One that appears later may still be written. */
  readonly hasRolled: boolean;
  readonly packed: string;
  readonly others: OtherLogs;
  readonly names: ArchiveNames;
  /** 0 if the strategy has yet to choose it. */
  readonly index: number;
  readonly rolledAt: number;
  readonly keepEmpty: boolean;
}

/**
 * Makes room, compresses, moves the result into place and runs the actions. Whichever of the two files exists shows
 * how far an earlier try came, so the work can be killed at any point and begun again. If it throws, it has to be.
 */
export function* archiveRolledFile(job: Job, complain: Complain): Work {
  const { strategy, pattern } = job.plan;
  const rolled = job.hasRolled ? fs.lstatSync(job.rolled, { throwIfNoEntry: false }) : undefined;
  const isDropped = rolled?.size === 0 && !job.keepEmpty;
  let whole = !isDropped || pattern.extension === undefined;
  if (isDropped) fs.unlinkSync(job.rolled);
  else if (rolled?.isFile() || fs.existsSync(job.packed)) whole = yield* place(job, rolled, complain);
  if (strategy.direct) {
    const finished = job.names.stem(job.index);
    if (!job.others.isHeld(finished)) rememberArchive(finished);
    yield* strategy.prune(job.names, job.index, job.others, complain);
  }

  // As in Log4j, where a compression that had nothing to compress counts as failed too.
  for (const action of strategy.actions) {
    if (!whole && strategy.stopCustomActionsOnError) return;
    try {
      yield* action.run(job.rolledAt) as Work;
    } catch (error) {
      complain('An action after the rollover failed', error);
      whole = false;
    }
  }
}

/** Returns false if the file had to stay uncompressed. */
function* place(job: Job, rolled: Stats | undefined, complain: Complain): Work<boolean> {
  const { names, plan } = job;
  const { extension } = plan.pattern;
  // No old archive goes for one that could not be stored.
  const folder = path.dirname(names.stem(job.index || 1));
  fs.mkdirSync(folder, { recursive: true });
  fs.accessSync(folder, fs.constants.W_OK);

  const index = job.index || (plan.strategy.direct ? 1 : yield* plan.strategy.makeRoom(names, job.others, complain));
  let isPacked = rolled === undefined;
  let failed = false;
  if (rolled && extension && canPack(extension)) {
    // The first rollover takes milliseconds, and so does the first compression. They get a turn of the event loop each.
    if (rolled.size > SMALL_BYTES) yield* nextTurn();
    const file = { name: path.basename(names.stem(index)), size: rolled.size, modified: rolled.mtime };
    try {
      yield* transfer(job.rolled, job.packed, createPacker(extension, file, plan.strategy.compressionLevel));
      isPacked = true;
    } catch (error) {
      complain(`${names.stem(index)} stays uncompressed`, error);
      failed = true;
    }
    if (isPacked) discard(job.rolled);
  }

  const target = yield* names.vacant(index, isPacked ? (extension ?? '') : '', (file) =>
    job.others.includes(file, names),
  );
  fs.mkdirSync(path.dirname(target), { recursive: true });
  yield* move(isPacked ? job.packed : job.rolled, target);
  rememberArchive(target);
  try {
    applyAccess(target, plan.access);
  } catch (error) {
    complain(`Cannot set the permissions or owner of ${target}`, error);
  }
  return !failed;
}

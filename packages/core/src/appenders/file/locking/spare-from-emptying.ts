import { isMainThread } from 'node:worker_threads';
import { fs } from '../../../platform/file-system';
import { changedSinceStart } from '../../../sinks/belongs-to-run';
import type { FileUser } from '../../../sinks/file-sink';
import type { OpenFile } from '../../../sinks/open-file';
import { status } from '../../../status/status-logger';
import { withoutPauses } from './find-writer';
import { findHolder } from './nearby-holds';
import { findWritingProcess } from './open-descriptors';
import { describeWriter, isLocal } from './writer-id';

/**
 * Whether `append="false"` has to leave a file that is not empty as it is. Call it once the hold of `ownWriter` is
 * posted. `peer` is another writer that the caller already knows of.
 */
export function spareFromEmptying(file: OpenFile, user: FileUser, ownWriter: string, peer?: string): boolean {
  if (!isMainThread && changedSinceStart(file)) return true;
  const stats = fs.fstatSync(file.fd, { bigint: true });
  const holder = peer ?? withoutPauses(findHolder(file.path, stats, ownWriter));
  const spares = `Appender "${user.name}" does not empty ${file.path} despite append="false"`;
  if (holder !== undefined) {
    const has = `${spares}: ${describeWriter(holder)} has it open`;
    // A writer whose fate is not known may be the very run that the user has just ended.
    if (isLocal(holder)) status.info(has, user.position);
    else status.warn(`${has}, or had within the last 30 seconds`, user.position);
    return true;
  }
  const pid = withoutPauses(findWritingProcess(file.path, stats, file.fd));
  if (pid !== undefined) status.info(`${spares}: process ${pid} has it open`, user.position);
  // A writer that came during the search has seen our hold, and is appending.
  return pid !== undefined || file.stats.size !== file.size;
}

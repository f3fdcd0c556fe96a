import { isMainThread } from 'node:worker_threads';
import { fs } from '../../../platform/file-system';
import { changedSinceStart } from '../../../sinks/belongs-to-run';
import type { FileUser } from '../../../sinks/file-user';
import type { OpenFile } from '../../../sinks/open-file';
import { status } from '../../../status/status-logger';
import { withoutPauses } from './find-writer';
import { findHolder } from './nearby-holds';
import { findWritingProcess } from './open-descriptors';
import { describeWriter, isLocal } from './writer-id';

/**
 * Whether a non-empty file must be kept despite `append="false"`, because another writer is using it. Call this after
 * the hold of `ownWriter` has been created. `peer` is another writer that the caller already knows about.
 */
export function mustKeepContent(file: OpenFile, user: FileUser, ownWriter: string, peer?: string): boolean {
  if (!isMainThread && changedSinceStart(file)) return true;
  const stats = fs.fstatSync(file.fd, { bigint: true });
  const holder = peer ?? withoutPauses(findHolder(file.path, stats, ownWriter));
  const keeps = `Appender "${user.name}" does not empty ${file.path} despite append="false"`;
  if (holder !== undefined) {
    const has = `${keeps}: ${describeWriter(holder)} has it open`;
    // A writer in another container may in fact be the run that the user has just stopped, so this deserves a warning.
    if (isLocal(holder)) status.info(has, user.position);
    else status.warn(`${has}, or had within the last 30 seconds`, user.position);
    return true;
  }
  const pid = withoutPauses(findWritingProcess(file.path, stats, file.fd));
  if (pid !== undefined) status.info(`${keeps}: process ${pid} has it open`, user.position);
  // If the size has changed, a writer started during the search, saw our hold, and is now appending.
  return pid !== undefined || file.stats.size !== file.size;
}

import { isMainThread } from 'node:worker_threads';
import type { OpenFile } from './open-file';

/** Only a process with a channel to its parent can be one, which spares all others the loading of the module. */
const isClusterWorker = (): boolean =>
  process.send !== undefined && (require('node:cluster') as { isWorker: boolean }).isWorker;

/** Whether the file may hold events of this very run, from another thread or cluster member. Then it is not emptied. */
export function belongsToRun(file: OpenFile): boolean {
  if (isClusterWorker()) return true;
  return !isMainThread && file.stats.mtimeMs >= Date.now() - process.uptime() * 1000;
}

import type { OpenFile } from './open-file';

/** Only a process with a channel to its parent can be one, which spares all others the loading of the module. */
export const isClusterWorker = (): boolean =>
  process.send !== undefined && (require('node:cluster') as { isWorker: boolean }).isWorker;

export const changedSinceStart = (file: OpenFile): boolean =>
  file.stats.mtimeMs >= Date.now() - process.uptime() * 1000;

/** Whether the file may hold events of this very run, from any thread or cluster member. */
export const belongsToRun = (file: OpenFile): boolean => isClusterWorker() || changedSinceStart(file);

import type { OpenFile } from './open-file';

/**
 * A cluster worker always has an IPC channel. Testing for that first saves other processes from loading `node:cluster`.
 */
export const isClusterWorker = (): boolean =>
  process.send !== undefined && (require('node:cluster') as { isWorker: boolean }).isWorker;

export const changedSinceStart = (file: OpenFile): boolean =>
  file.stats.mtimeMs >= Date.now() - process.uptime() * 1000;

/** Whether the file may contain events of the current run, written by any thread or cluster worker. */
export const belongsToRun = (file: OpenFile): boolean => isClusterWorker() || changedSinceStart(file);

import { isMainThread } from 'node:worker_threads';

/**
 * Makes `console.log` wait for a full pipe, as our writes do. Node would otherwise queue the rest of its line, and
 * ours would land in the middle of it. Node itself treats files, terminals and Windows pipes in this way.
 */
export function makeBlocking(name: 'stdout' | 'stderr'): void {
  if (!isMainThread) return;
  // Node has no public way to do this. If it goes, the test of whole lines in console.test.ts fails.
  (process[name] as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

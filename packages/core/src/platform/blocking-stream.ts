import { isMainThread } from 'node:worker_threads';

/**
 * Makes `console.log` block on a full pipe, as our own writes do. Otherwise Node would queue the rest of a line, and
 * our output could appear in the middle of that line. Node already blocks for files, terminals and Windows pipes.
 */
export function makeBlocking(name: 'stdout' | 'stderr'): void {
  if (!isMainThread) return;
  // Node has no public API for this. If the method is removed, the test for whole lines in console.test.ts fails.
  (process[name] as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
}

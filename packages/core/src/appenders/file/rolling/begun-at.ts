import type { OpenFile } from '../../../sinks/open-file';
import type { RollingPlan } from './rolling-plan';

/** File timestamps come from a coarse clock, so a file created just after midnight may be dated just before it. */
const CLOCK_LAG_MILLIS = 20;

/** Estimates when a file that has just been opened was started, which decides the period that it belongs to. */
export function begunAt(file: OpenFile, datedBy: RollingPlan['datedBy'], now: number): number {
  if (file.created || file.size === 0) return now;
  const { birthtimeMs, mtimeMs } = file.stats;
  // Windows gives a new file the creation time of the one that last had its name.
  const hasBirth = datedBy === 'creation' && birthtimeMs > 0 && process.platform !== 'win32';
  // A file that was copied here has a creation time later than its events, so the earliest time is used.
  return Math.min(hasBirth ? Math.floor(birthtimeMs) + CLOCK_LAG_MILLIS : Infinity, Math.floor(mtimeMs), now);
}

// Combines the pieces of a JSON record into one formatter, with caches from text-caches.ts. Most of a record (keys,
// time, level, logger and context data) is the same from one event to the next, and escaping it again would be wasted
// work. This is correct only if each piece's `reads` names everything that its output depends on, and if nothing that
// was made from a mutable object is cached. See docs/internals/call-to-bytes.md.

import type { LogEvent } from '../../events/log-event';
import { perLevel, perLoggerAndLevel, perMillisecond, whileSame } from '../text-caches';
import { concatenate, Reads, readsOf, type Piece } from './pieces';

const { TIME, LEVEL, LOGGER, CONTEXT, STACK, MARKER, THROWN } = Reads;

const DETAILS = CONTEXT | STACK | MARKER | THROWN;
const CACHEABLE = TIME | LEVEL | LOGGER | DETAILS;

/**
 * Like `concatenate`, but the output between the pieces that change with every event is cached for as long as its
 * inputs stay the same. A typical record is then three strings: the time and level, the message, and the logger with
 * its context.
 */
export function compileRecord(pieces: readonly Piece[]): (event: LogEvent) => string {
  return concatenate(runsOf(pieces, [CACHEABLE]).flatMap(withCache));
}

/** Splits pieces into runs. Adjacent pieces share a run as long as all of their inputs belong to one of `groups`. */
function runsOf(pieces: readonly Piece[], groups: readonly number[]): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    const reads = readsOf([...runs.at(-1)!, piece]);
    if (groups.some((group) => (reads & ~group) === 0)) runs.at(-1)!.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

function withCache(run: readonly Piece[]): readonly Piece[] {
  const reads = readsOf(run);
  if (reads === 0 || reads & ~CACHEABLE) return run;
  if (reads === TIME) return [{ reads, render: perMillisecond(concatenate(run)) }];
  if (reads === LEVEL) return [{ reads, render: perLevel(concatenate(run)) }];
  if ((reads & ~(LEVEL | LOGGER)) === 0) return [{ reads, render: perLoggerAndLevel(concatenate(run)) }];
  // Each sub-run gets its own cache too. When one input changes, as the logger or the context often does, the sub-runs
  // that depend on other inputs stay cached.
  const subRuns = runsOf(run, [TIME, LEVEL | LOGGER, DETAILS]).filter((subRun) => subRun.length > 0);
  return [{ reads, render: whileUnchanged(reads, concatenate(subRuns.length > 1 ? subRuns.flatMap(withCache) : run)) }];
}

function whileUnchanged(reads: number, render: (event: LogEvent) => string): (event: LogEvent) => string {
  const has = (bits: number): boolean => (reads & bits) !== 0;
  const cached = whileSame(
    { time: has(TIME), level: has(LEVEL), logger: has(LOGGER), context: has(CONTEXT | STACK) },
    render,
  );
  if (!has(DETAILS)) return cached;
  return (event) => {
    // Errors, markers and objects in the context data are mutable, so output that includes them is not cached.
    if (reads & CONTEXT && !event.contextData.flat) return render(event);
    return (reads & THROWN && event.thrown) || (reads & MARKER && event.marker) ? render(event) : cached(event);
  };
}

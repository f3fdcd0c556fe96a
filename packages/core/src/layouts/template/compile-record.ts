// Combines the pieces of a JSON record into one formatter, with caches from text-caches.ts. Most of a record (keys,
// time, level, logger and context data) is the same from one event to the next, and escaping it again would be wasted
// work. This is correct only if each piece's `reads` names everything that its output depends on, and if nothing that
// was made from a mutable object is cached. See docs/internals/call-to-bytes.md.

import type { LogEvent } from '../../events/log-event';
import { flattened } from '../../text/flattened';
import { perLevel, perLoggerAndLevel, perMillisecond, whileSame } from '../text-caches';
import { concatenate, Reads, readsOf, type Piece } from './pieces';

type Render = (event: LogEvent) => string;

const { TIME, LEVEL, LOGGER, CONTEXT, STACK, MARKER, THROWN } = Reads;

/** Most events have none of these. */
const OCCASIONAL = STACK | MARKER | THROWN;
const DETAILS = CONTEXT | OCCASIONAL;
const CACHEABLE = TIME | LEVEL | LOGGER | DETAILS;

/**
 * Like `concatenate`, but the output between the pieces that change with every event is cached for as long as its
 * inputs stay the same. A typical record is then three strings: the time and level, the message, and the logger with
 * its context.
 */
export function compileRecord(pieces: readonly Piece[]): Render {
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
  if ((reads & ~OCCASIONAL) === 0) return [{ reads, render: constantWhileAbsent(reads, concatenate(run)) }];
  // Each sub-run gets its own cache too. When one input changes, as the logger or the context often does, the sub-runs
  // that depend on other inputs stay cached.
  const subRuns = runsOf(run, [TIME, LEVEL | LOGGER, OCCASIONAL]).filter((subRun) => subRun.length > 0);
  return [{ reads, render: whileUnchanged(reads, concatenate(subRuns.length > 1 ? subRuns.flatMap(withCache) : run)) }];
}

const hasErrorOrMarker = (reads: number, event: LogEvent): boolean =>
  ((reads & THROWN) !== 0 && event.thrown !== undefined) || ((reads & MARKER) !== 0 && event.marker !== undefined);

/** The output is the same for all events that have no error, marker or context stack. */
function constantWhileAbsent(reads: number, render: Render): Render {
  let text: string | undefined;
  return (event) =>
    event.contextStack.length > 0 || hasErrorOrMarker(reads, event)
      ? render(event)
      : (text ??= flattened(render(event)));
}

function whileUnchanged(reads: number, render: Render): Render {
  const has = (bits: number): boolean => (reads & bits) !== 0;
  const cached = whileSame(
    { time: has(TIME), level: has(LEVEL), logger: has(LOGGER), context: has(CONTEXT | STACK) },
    render,
  );
  if (!has(DETAILS)) return cached;
  return (event) => {
    // Errors, markers and objects in the context data are mutable, so output that includes them is not cached.
    // Context data with the fields of a call is never used again, so caching it would only be extra work.
    if (reads & CONTEXT && (!event.contextData.flat || event.fields?.ofCall !== undefined)) return render(event);
    return hasErrorOrMarker(reads, event) ? render(event) : cached(event);
  };
}

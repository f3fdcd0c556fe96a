import type { LogEvent } from '../../events/log-event';
import { perLevel, perLoggerAndLevel, perMillisecond, whileSame } from '../text-caches';
import { concatenate, Reads, readsOf, type Piece } from './pieces';

const { TIME, LEVEL, LOGGER, CONTEXT, STACK, MARKER, THROWN } = Reads;

const SCOPE = CONTEXT | STACK | MARKER | THROWN;
const KEEPABLE = TIME | LEVEL | LOGGER | SCOPE;

/**
 * Like `concatenate`, but what lies between the parts that change with every event is kept while its inputs stay the
 * same. A typical record is then three strings: the time and level, the message, and the logger with its context.
 */
export function compileRecord(pieces: readonly Piece[]): (event: LogEvent) => string {
  return concatenate(runsOf(pieces, [KEEPABLE]).flatMap(keep));
}

/** Neighbours stay together while all that they read lies within one of `groups`. */
function runsOf(pieces: readonly Piece[], groups: readonly number[]): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    const reads = readsOf([...runs.at(-1)!, piece]);
    if (groups.some((group) => (reads & ~group) === 0)) runs.at(-1)!.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

function keep(run: readonly Piece[]): readonly Piece[] {
  const reads = readsOf(run);
  if (reads === 0 || reads & ~KEEPABLE) return run;
  if (reads === TIME) return [{ reads, render: perMillisecond(concatenate(run)) }];
  if (reads === LEVEL) return [{ reads, render: perLevel(concatenate(run)) }];
  if ((reads & ~(LEVEL | LOGGER)) === 0) return [{ reads, render: perLoggerAndLevel(concatenate(run)) }];
  // When one input changes, as the logger or the context often does, the stretches that read the others still hold.
  const stretches = runsOf(run, [TIME, LEVEL | LOGGER, SCOPE]).filter((stretch) => stretch.length > 0);
  return [{ reads, render: whileUnchanged(reads, concatenate(stretches.length > 1 ? stretches.flatMap(keep) : run)) }];
}

function whileUnchanged(reads: number, render: (event: LogEvent) => string): (event: LogEvent) => string {
  const has = (bits: number): boolean => (reads & bits) !== 0;
  const kept = whileSame(
    { time: has(TIME), level: has(LEVEL), logger: has(LOGGER), context: has(CONTEXT | STACK) },
    render,
  );
  if (!has(SCOPE)) return kept;
  return (event) => {
    // Objects in the context, errors and markers can change while their identity stays.
    if (reads & CONTEXT && !event.contextData.flat) return render(event);
    return (reads & THROWN && event.thrown) || (reads & MARKER && event.marker) ? render(event) : kept(event);
  };
}

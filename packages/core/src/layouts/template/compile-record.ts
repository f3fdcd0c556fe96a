import type { LogEvent } from '../../events/log-event';
import { flattened } from '../../text/flattened';
import { perLevel, perLoggerAndLevel, perMillisecond } from '../reuse';
import { concatenate, Reads, readsOf, type Piece } from './pieces';

const { TIME, LEVEL, LOGGER, CONTEXT, STACK, MARKER, THROWN, MESSAGE, ANYTHING } = Reads;

/** What changes together. */
const GROUPS = [TIME, LEVEL | LOGGER, CONTEXT | STACK | MARKER | THROWN];

const groupOf = (reads: number): number | undefined => GROUPS.find((group) => (reads & ~group) === 0);

/**
 * Like `concatenate`, but neighbours that change together become one kept text. A typical record is then five
 * strings: the time, the level, the message, the logger and the context.
 */
export function compileRecord(pieces: readonly Piece[]): (event: LogEvent) => string {
  const runs: Piece[][] = [[]];
  for (const piece of pieces) {
    const run = runs.at(-1)!;
    if (groupOf(readsOf([...run, piece])) === undefined) runs.push([piece]);
    else run.push(piece);
  }
  return concatenate(runs.flatMap(keep));
}

function keep(run: readonly Piece[]): readonly Piece[] {
  const reads = readsOf(run);
  if (reads === 0 || reads & (MESSAGE | ANYTHING)) return run;
  const render = concatenate(run);
  if (reads === TIME) return [{ reads, render: perMillisecond(render) }];
  if (reads === LEVEL) return [{ reads, render: perLevel(render) }];
  if (groupOf(reads) === (LEVEL | LOGGER)) return [{ reads, render: perLoggerAndLevel(render) }];
  return reads & (TIME | LEVEL | LOGGER) ? run : [{ reads, render: perContext(reads, render) }];
}

function perContext(reads: number, render: (event: LogEvent) => string): (event: LogEvent) => string {
  let data: unknown;
  let stack: unknown;
  let text = '';
  return (event) => {
    // Objects in the context, errors and markers can change while their identity stays.
    if (reads & CONTEXT && !event.contextData.flat) return render(event);
    if ((reads & THROWN && event.thrown) || (reads & MARKER && event.marker)) return render(event);
    if (event.contextData !== data || event.contextStack !== stack) {
      text = flattened(render(event));
      data = event.contextData;
      stack = event.contextStack;
    }
    return text;
  };
}

import type { LogEvent } from '../../events/log-event';
import { flattened, perKey } from '../reuse';

/** What a part's text depends on. With ANYTHING, it is made afresh for each event. */
export const Reads = { TIME: 1, LEVEL: 2, LOGGER: 4, CONTEXT: 8, STACK: 16, MARKER: 32, THROWN: 64, ANYTHING: 128 };

/** What most events lack. */
const SELDOM = Reads.STACK | Reads.MARKER | Reads.THROWN;

export interface Part<T> {
  readonly reads: number;
  readonly render: (subject: T) => string;
}

/** A stretch of output: a constant, or a part that is worked out from an event or a stack frame. */
export type Piece<T = LogEvent> = string | Part<T>;

export function readsOf<T>(pieces: readonly Piece<T>[]): number {
  return pieces.reduce((reads, piece) => (typeof piece === 'string' ? reads : reads | piece.reads), 0);
}

/** One function for these pieces, with neighbouring constants joined. */
export function concatenate<T>(pieces: readonly Piece<T>[]): (subject: T) => string {
  const constants = [''];
  const renders: Part<T>['render'][] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string') constants.push(flattened(constants.pop()! + piece));
    else {
      renders.push(piece.render);
      constants.push('');
    }
  }
  const [first, second] = constants as [string, string];
  const only = renders[0];
  if (!only) return () => first;
  if (renders.length === 1) return first || second ? (subject) => first + only(subject) + second : only;
  if (renders.length <= 3 && constants.every((text) => text === '')) {
    const [a, b, c] = renders;
    return c ? (subject) => a!(subject) + b!(subject) + c(subject) : (subject) => a!(subject) + b!(subject);
  }
  return (subject) => {
    let text = first;
    for (let index = 0; index < renders.length; index++) text += renders[index]!(subject) + constants[index + 1]!;
    return text;
  };
}

/**
 * Like `concatenate`, but what lies between the parts that change with every event is reused while its inputs stay
 * the same. A typical record is then three strings: the time and level, the message, and the logger with its context.
 */
export function compileRecord(pieces: readonly Piece[]): (event: LogEvent) => string {
  const joined: Piece[] = [];
  let run: Piece[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string' || !(piece.reads & Reads.ANYTHING)) run.push(piece);
    else {
      joined.push(...reusingInParts(run), piece);
      run = [];
    }
  }
  joined.push(...reusingInParts(run));
  if (joined.length !== 3 || joined.some((piece) => typeof piece === 'string')) return concatenate(joined);
  const [head, middle, tail] = joined.map((piece) => concatenate([piece]));
  return (event) => head!(event) + middle!(event) + tail!(event);
}

/** When one input changes, as the logger or the context often does, the stretches that read the others still hold. */
function reusingInParts(run: readonly Piece[]): readonly Piece[] {
  const stretches: Piece[][] = [[]];
  let kind = 0;
  for (const piece of run) {
    const next = typeof piece === 'string' ? kind : piece.reads & SELDOM ? SELDOM : piece.reads;
    if (kind !== 0 && next !== kind) stretches.push([]);
    stretches.at(-1)!.push(piece);
    kind = next;
  }
  return stretches.length === 1 ? reusingStretch(run) : reusing(stretches.flatMap(reusingStretch));
}

function reusingStretch(stretch: readonly Piece[]): readonly Piece[] {
  const reads = readsOf(stretch);
  if (reads !== Reads.LEVEL && reads !== Reads.LOGGER) return reusing(stretch);
  const render = concatenate(stretch);
  const text = perKey((_: unknown, event: LogEvent) => render(event));
  return [{ reads, render: (event) => text(reads === Reads.LEVEL ? event.level : event.loggerName, event) }];
}

function reusing(run: readonly Piece[]): readonly Piece[] {
  const reads = readsOf(run);
  if (reads === 0) return run;
  const { TIME, LEVEL, LOGGER, CONTEXT, STACK, MARKER, THROWN } = Reads;
  const renderRun = concatenate(run);
  const last = { time: NaN, level: {}, logger: '', context: {}, stack: {}, text: '', uses: 0 };

  function render(event: LogEvent): string {
    // Objects in the context, errors and markers can change while their identity stays.
    if (reads & CONTEXT && !event.contextData.flat) return renderRun(event);
    if ((reads & THROWN && event.thrown) || (reads & MARKER && event.marker)) return renderRun(event);
    if (
      last.uses > 0 &&
      (!(reads & TIME) || event.timeMillis === last.time) &&
      (!(reads & LEVEL) || event.level === last.level) &&
      (!(reads & LOGGER) || event.loggerName === last.logger) &&
      (!(reads & CONTEXT) || event.contextData === last.context) &&
      (!(reads & STACK) || event.contextStack === last.stack)
    ) {
      // Flattening costs a copy, which pays only for a text that keeps coming back.
      if (last.uses < 4 && ++last.uses === 4) flattened(last.text);
      return last.text;
    }
    last.text = renderRun(event);
    if (reads & TIME) last.time = event.timeMillis;
    last.level = event.level;
    last.logger = event.loggerName;
    last.context = event.contextData;
    last.stack = event.contextStack;
    last.uses = 1;
    return last.text;
  }
  return [{ reads, render }];
}

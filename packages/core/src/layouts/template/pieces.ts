import type { LogEvent } from '../../events/log-event';
import { flattened } from '../../text/flattened';
import { concatenateAll } from '../concatenate-all';

/** What a part's text depends on. With MESSAGE or ANYTHING, it is made afresh for each event. */
export const Reads = {
  TIME: 1,
  LEVEL: 2,
  LOGGER: 4,
  CONTEXT: 8,
  STACK: 16,
  MARKER: 32,
  THROWN: 64,
  MESSAGE: 128,
  ANYTHING: 256,
};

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
  if (constants.every((text) => text === '')) return concatenateAll(renders);
  return (subject) => {
    let text = first;
    for (let index = 0; index < renders.length; index++) text += renders[index]!(subject) + constants[index + 1]!;
    return text;
  };
}

import type { LogEvent } from '../../events/log-event';
import { flattened } from '../../text/flattened';
import { concatenateAll } from '../concatenate-all';

/** The inputs that a piece's output depends on, as bits. A piece with MESSAGE or ANYTHING is never cached. */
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

export interface ComputedPiece<T> {
  readonly reads: number;
  readonly render: (subject: T) => string;
}

/** A piece of a record: either a constant, or a string that is computed from an event or a stack frame. */
export type Piece<T = LogEvent> = string | ComputedPiece<T>;

export function readsOf<T>(pieces: readonly Piece<T>[]): number {
  return pieces.reduce((reads, piece) => (typeof piece === 'string' ? reads : reads | piece.reads), 0);
}

/** Combines pieces into one function. Adjacent constants are joined in advance. */
export function concatenate<T>(pieces: readonly Piece<T>[]): (subject: T) => string {
  const constants = [''];
  const renders: ComputedPiece<T>['render'][] = [];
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

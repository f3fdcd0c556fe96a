// Estimates the longest input on which V8's own matcher is guaranteed to be fast for a given expression.
import { countPaths, isRun, type RegexNode, type Sequence } from './tree';

/** The limit for an expression that V8 matches in linear time. On longer input, V8 may run out of stack. */
const LINEAR_LENGTH = 1 << 16;
const MAX_STEPS_PER_CHARACTER = 1000;
const SHORT_LENGTHS = [1024, 512, 256, 128, 64, 32, 16, 8];
/** The step budget for V8. `countSteps` overestimates several times over, so this takes milliseconds at worst. */
const MAX_STEPS = 20_000_000;
/** Matches the source of a character set that may contain a character above U+00FF. */
const BEYOND_LATIN = /\^|\\[pP]|\\u(?!\{\w\w?\})/;

/** Returns the longest safe input length, or -1 if none is safe. An `anchored` expression has only one start. */
export function longestQuickText(nodes: Sequence, anchored: boolean): number {
  const steps = (length: number): number => countSteps(nodes, length) * (anchored ? 1 : length);
  if (steps(LINEAR_LENGTH) <= LINEAR_LENGTH * MAX_STEPS_PER_CHARACTER) return LINEAR_LENGTH;
  return SHORT_LENGTHS.find((length) => steps(length) <= MAX_STEPS) ?? -1;
}

/** Returns an upper bound on the steps needed at one start position. It works backwards from the last node. */
function countSteps(nodes: Sequence, length: number): number {
  let steps = 1;
  let next: RegexNode | undefined;
  for (const node of nodes.filter(({ kind }) => kind !== 'mark').reverse()) {
    const run = node.kind === 'repeat' && isRun(node) ? node : undefined;
    // Whatever a final run consumes becomes part of a match, so it is never read again.
    if (run && !next) steps += run.min;
    // In `\s*=`, the `=` can match only at the end of the run, so backtracking into the run fails immediately.
    else if (run && areDisjoint(run.body[0], next?.kind === 'repeat' && next.min > 0 ? next.body[0] : next))
      steps += length;
    else steps *= countPaths([node], length);
    next = node;
  }
  return steps;
}

function areDisjoint(a: RegexNode | undefined, b: RegexNode | undefined): boolean {
  if (a?.kind !== 'character' || b?.kind !== 'character') return false;
  if (BEYOND_LATIN.test(a.source) && BEYOND_LATIN.test(b.source)) return false;
  return !new RegExp(`(?=${a.source})${b.source}`, 'u').test(String.fromCharCode(...Array(256).keys()));
}

// How long a text may be for V8's own matcher to be quick on it, whatever it holds.
import { countPaths, isRun, type RegexNode, type Sequence } from './tree';

/** An expression that takes V8 linear time stays with it up to here. Beyond, V8 may run out of its own stack. */
const LINEAR_LENGTH = 1 << 16;
const MAX_STEPS_PER_CHARACTER = 1000;
const SHORT_LENGTHS = [1024, 512, 256, 128, 64, 32, 16, 8];
/** As `countSteps` counts them, which is several times more than there are. V8 needs milliseconds for them at worst. */
const MAX_STEPS = 20_000_000;
/** The source of a set that may hold a character above U+00FF. */
const BEYOND_LATIN = /\^|\\[pP]|\\u(?!\{\w\w?\})/;

/** -1 if no text is short enough. An `anchored` expression is tried at one place only. */
export function longestQuickText(nodes: Sequence, anchored: boolean): number {
  const steps = (length: number): number => countSteps(nodes, length) * (anchored ? 1 : length);
  if (steps(LINEAR_LENGTH) <= LINEAR_LENGTH * MAX_STEPS_PER_CHARACTER) return LINEAR_LENGTH;
  return SHORT_LENGTHS.find((length) => steps(length) <= MAX_STEPS) ?? -1;
}

/** An upper bound on the work at one place, worked out from the end. */
function countSteps(nodes: Sequence, length: number): number {
  let steps = 1;
  let next: RegexNode | undefined;
  for (const node of nodes.filter(({ kind }) => kind !== 'mark').reverse()) {
    const run = node.kind === 'repeat' && isRun(node) ? node : undefined;
    // What a run at the very end reads is part of a match, and is not read again.
    if (run && !next) steps += run.min;
    // The `=` of `\s*=` can match only where the run ends.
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

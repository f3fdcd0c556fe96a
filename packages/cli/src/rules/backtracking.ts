// Most expressions are matched in linear time. Two kinds are not: one with a back-reference is left to V8's plain
// backtracking, and an atomic group or a look-around with groups reads its text again each time that it matches.
// Whether that can be slow shows in the expression's position automaton, where several paths read the same text.
import { allNodes, linearForm, parseTranslation, type Sequence } from '@decaflog/core/pure';
import { automatonOf, type State } from './regex-automaton';

export interface Slowness {
  /** `quadratic` stands for any higher power too. */
  readonly time: 'exponential' | 'quadratic';
  readonly cause: 'reference' | 'size' | 'atomic' | 'look';
}

const MAX_STEPS = 300_000;

class TooLarge extends Error {}

/**
 * How `regex` can take more than linear time, if it can. It errs towards no: a path through an assertion or a back
 * reference does not count, nor does an expression that is too large to tell.
 */
export function slownessOf(regex: RegExp): Slowness | undefined {
  let steps = 0;
  const spend = (): void => {
    if (++steps > MAX_STEPS) throw new TooLarge();
  };
  try {
    const linear = linearForm(regex);
    const { states, ends, search } = automatonOf(linear ?? parseTranslation(regex.source), regex, spend);
    const loops = [search, ...states.filter((state) => state.inLoop)];
    // Where the match may end, there is no failure to go back from.
    const failing = states.filter((state) => state.inLoop && !ends.includes(state));
    if (linear) {
      const isSlow = (state: State): boolean =>
        loops.some((outer) => outer.region !== state.region && isReadAgain(outer, state, spend));
      const region = failing.find((state) => state.region && isSlow(state))?.region;
      return region && { time: 'quadratic', cause: region.kind === 'atomic' ? 'atomic' : 'look' };
    }
    const cause = hasReference(parseTranslation(regex.source)) ? 'reference' : 'size';
    if (failing.some((state) => !state.region && returnsInTwoWays(state, spend))) return { time: 'exponential', cause };
    const isSlow = (state: State): boolean =>
      loops.some((outer) => outer !== state && isReadAgain(outer, state, spend));
    return failing.some(isSlow) ? { time: 'quadratic', cause } : undefined;
  } catch (thrown) {
    if (thrown instanceof TooLarge) return undefined;
    throw thrown;
  }
}

const hasReference = (nodes: Sequence): boolean => allNodes(nodes).some((node) => node.kind === 'reference');

/** Whether one text leads from `outer` to itself, from there to `inner`, and from `inner` to itself. */
function isReadAgain(outer: State, inner: State, spend: () => void): boolean {
  const seen = new Map<State, Map<State, Set<State>>>();
  const queue: [State, State, State][] = [[outer, outer, inner]];
  for (const [stays, moves, loops] of queue) {
    for (const a of stays.next) {
      for (const b of moves.next) {
        for (const c of loops.next) {
          spend();
          if (!a.inLoop || !c.inLoop || (a.characters & b.characters & c.characters) === 0n) continue;
          if (a === outer && b === inner && c === inner) return true;
          const pairs = seen.get(a) ?? new Map<State, Set<State>>();
          if (pairs.get(b)?.has(c)) continue;
          seen.set(a, pairs.set(b, (pairs.get(b) ?? new Set<State>()).add(c)));
          queue.push([a, b, c]);
        }
      }
    }
  }
  return false;
}

function returnsInTwoWays(start: State, spend: () => void): boolean {
  const seen = { together: new Map<State, Set<State>>(), parted: new Map<State, Set<State>>() };
  const queue: [State, State, boolean][] = [[start, start, false]];
  for (const [left, right, hadParted] of queue) {
    for (const [i, a] of left.next.entries()) {
      for (const [j, b] of right.next.entries()) {
        spend();
        if ((a.characters & b.characters) === 0n) continue;
        const parted = hadParted || i !== j;
        if (parted && a === start && b === start) return true;
        const pairs = parted ? seen.parted : seen.together;
        if (pairs.get(a)?.has(b)) continue;
        pairs.set(a, (pairs.get(a) ?? new Set<State>()).add(b));
        queue.push([a, b, parted]);
      }
    }
  }
  return false;
}

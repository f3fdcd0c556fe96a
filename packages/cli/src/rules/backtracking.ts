// Most regexes are matched in linear time, with two exceptions. A regex with a back-reference is left to V8's
// backtracking engine. An atomic group, or a look-around that contains groups, rescans its input each time it matches.
// Such a regex can be slow if several paths through its position automaton consume the same input.
import { allNodes, linearForm, parseTranslation, type Sequence } from '@decaflog/core/pure';
import { automatonOf, type State } from './regex-automaton';

export interface Slowness {
  /** `quadratic` also covers higher powers. */
  readonly time: 'exponential' | 'quadratic';
  readonly cause: 'reference' | 'size' | 'atomic' | 'look';
}

const MAX_STEPS = 300_000;

class TooLarge extends Error {}

/**
 * Describes how `regex` can take more than linear time, or returns undefined. It prefers a miss to a false alarm: it
 * ignores paths through assertions and back-references, and gives up on a regex that is too large to analyse.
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
    // A state in which the match may end never fails, so it causes no backtracking.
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

/**
 * Whether the same input leads from `outer` back to itself, from `outer` to `inner`, and from `inner` back to itself.
 */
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

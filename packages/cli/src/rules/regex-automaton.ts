import { marksIn, type RegexNode, type Repeat, type Sequence } from '@decaflog/core/pure';

/** A position in the regex that consumes one character. `next` has one entry for each outgoing transition. */
export interface State {
  readonly characters: bigint;
  readonly next: State[];
  readonly inLoop: boolean;
  /** The innermost enclosing atomic group, or look-around that contains groups. */
  readonly region: RegexNode | undefined;
}

interface Automaton {
  readonly states: readonly State[];
  /** The states after which a match may end. */
  readonly ends: readonly State[];
  /** A search tries every start position, as if the regex began with this loop over any character. */
  readonly search: State;
}

interface Fragment {
  readonly first: readonly State[];
  readonly last: readonly State[];
  readonly optional: boolean;
}

type Place = Pick<State, 'inLoop' | 'region'>;

const EMPTY: Fragment = { first: [], last: [], optional: true };
const ANY = -1n;
const MAX_COPIES = 6;

/** Builds the position automaton of a regex. `spend` is called at each step, and may throw to abort. */
export function automatonOf(nodes: Sequence, { source, flags }: RegExp, spend: () => void): Automaton {
  const written = Array.from(source.matchAll(/\\u\{(\w+)\}/g), ([, hex]) => parseInt(hex!, 16));
  const alphabet = [...new Set([...Array(256).keys(), ...written])].map((code) => String.fromCodePoint(code));
  const states: State[] = [];

  const link = (from: readonly State[], to: readonly State[]): void =>
    from.forEach((state) => to.forEach((target) => (spend(), state.next.push(target))));
  const join = (a: Fragment, b: Fragment): Fragment => {
    link(a.last, b.first);
    const [first, last] = [
      a.optional ? [...a.first, ...b.first] : a.first,
      b.optional ? [...a.last, ...b.last] : b.last,
    ];
    return { first, last, optional: a.optional && b.optional };
  };
  function reading(characters: bigint, place: Place): Fragment {
    spend();
    const state = { characters, next: [], ...place };
    states.push(state);
    return { first: [state], last: [state], optional: false };
  }

  const sequence = (items: Sequence, place: Place): Fragment =>
    items.map((node) => single(node, place)).reduce(join, EMPTY);

  function single(node: RegexNode, place: Place): Fragment {
    switch (node.kind) {
      case 'character': {
        const set = new RegExp(node.source, flags.replace(/[gy]/g, ''));
        return reading(
          alphabet.reduce((bits, character) => (bits << 1n) | BigInt(set.test(character)), 0n),
          place,
        );
      }
      case 'mark':
        return EMPTY;
      case 'atomic':
        return sequence(node.body, { ...place, region: node });
      case 'look': {
        const barrier = reading(0n, place);
        const region = !node.negated && marksIn(node.body).length > 0 ? node : place.region;
        // The body of a look-around is a branch that does not rejoin the main path.
        return { ...barrier, first: [...barrier.first, ...sequence(node.body, { inLoop: false, region }).first] };
      }
      case 'choice': {
        const all = node.branches.map((branch) => sequence(branch, place));
        const [first, last] = [all.flatMap((each) => each.first), all.flatMap((each) => each.last)];
        return { first, last, optional: all.some((each) => each.optional) };
      }
      case 'repeat':
        return repeated(node, place);
      default:
        return reading(0n, place);
    }
  }

  function repeated(node: Repeat, place: Place): Fragment {
    const min = Math.min(node.min, MAX_COPIES);
    const copies = node.max === Infinity ? Math.max(min, 1) : Math.min(node.max, MAX_COPIES);
    let rest = EMPTY;
    for (let index = copies - 1; index >= 0; index--) {
      const loops = node.max === Infinity && index === copies - 1;
      const copy = sequence(node.body, loops ? { ...place, inLoop: true } : place);
      if (loops) link(copy.last, copy.first);
      rest = join(copy, rest);
      if (index >= min) rest = { ...rest, optional: true };
    }
    return rest;
  }

  const whole = sequence(nodes, { inLoop: false, region: undefined });
  const search: State = { characters: ANY, next: [...whole.first], inLoop: true, region: undefined };
  search.next.push(search);
  return { states, ends: whole.last, search };
}

// A backtracking matcher takes exponential time if a loop can read one text in two ways. That shows in the
// expression's position automaton: two paths leave a state, part, and meet there again on the same characters.

/** A place in the expression that reads one character. `next` has one entry for each way to get on. */
interface State {
  readonly characters: bigint;
  readonly next: State[];
}

interface Fragment {
  readonly first: readonly State[];
  readonly last: readonly State[];
  readonly optional: boolean;
}

/** Makes a new copy of a part's states. */
type Part = () => Fragment;

const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|u\w{4}|x\w\w|k<[^>]*>|\d+|.)|\[(?:\\.|[^\\\]])*\]|\((?:\?(?:<?[=!]|:|<[^>]*>))?|(?:[*+?]|\{[\d,]+\})\??|./gsu;
const EMPTY: Fragment = { first: [], last: [], optional: true };
const MAX_COPIES = 6;
const MAX_STEPS = 300_000;

class TooLarge extends Error {}

/**
 * Whether some text makes `regex` take exponential time. It errs towards no: a path through an assertion or a back
 * reference does not count, nor does an expression that is too large to tell.
 */
export function backtracksBadly(regex: RegExp): boolean {
  let steps = 0;
  const spend = (): void => {
    if (++steps > MAX_STEPS) throw new TooLarge();
  };
  try {
    const { states, whole } = automatonOf(regex, spend);
    // Where the match may end, there is no failure to go back from.
    return states.some((state) => !whole.last.includes(state) && returnsInTwoWays(state, spend));
  } catch (thrown) {
    if (thrown instanceof TooLarge) return false;
    throw thrown;
  }
}

function automatonOf({ source, flags }: RegExp, spend: () => void): { states: State[]; whole: Fragment } {
  const tokens = source.match(TOKEN) ?? [];
  const alphabet = [...new Set([...Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)), ...source])];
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
  const reading =
    (characters: bigint): Part =>
    () => {
      spend();
      const state = { characters, next: [] };
      states.push(state);
      return { first: [state], last: [state], optional: false };
    };

  function atom(token: string): Part {
    if (token.startsWith('(')) {
      const inner = choice();
      tokens.shift();
      return /^\(\?<?[=!]/.test(token) ? reading(0n) : inner;
    }
    if (/^([$^]|\\[bBk1-9])/.test(token)) return reading(0n);
    const single = new RegExp(`^${token}$`, flags.replace(/[gy]/g, ''));
    return reading(alphabet.reduce((bits, character) => (bits << 1n) | BigInt(single.test(character)), 0n));
  }

  function repeated(part: Part, quantifier: string): Part {
    const short = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' }[quantifier[0]!];
    const [, low, high = low] = /\{(\d+)(?:,(\d*))?/.exec(short ?? quantifier)!;
    const min = Math.min(Number(low), MAX_COPIES);
    const copies = high === '' ? Math.max(min, 1) : Math.min(Number(high), MAX_COPIES);
    return () => {
      let rest = EMPTY;
      for (let index = copies - 1; index >= 0; index--) {
        const copy = part();
        if (high === '' && index === copies - 1) link(copy.last, copy.first);
        rest = join(copy, rest);
        if (index >= min) rest = { ...rest, optional: true };
      }
      return rest;
    };
  }

  function choice(): Part {
    const branches: Part[][] = [[]];
    while (tokens.length > 0 && tokens[0] !== ')') {
      const token = tokens.shift()!;
      const branch = branches.at(-1)!;
      if (token === '|') branches.push([]);
      else branch.push(/^[*+?{]/.test(token) ? repeated(branch.pop()!, token) : atom(token));
    }
    return () => {
      const all = branches.map((parts) => parts.map((part) => part()).reduce(join, EMPTY));
      const [first, last] = [all.flatMap((each) => each.first), all.flatMap((each) => each.last)];
      return { first, last, optional: all.some((each) => each.optional) };
    };
  }

  return { whole: choice()(), states };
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

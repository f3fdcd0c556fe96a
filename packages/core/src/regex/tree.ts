// The syntax tree of a translated regular expression. This module has no state, so the CLI can import it too.

export type RegexNode =
  /** A `character` matches one character from a set. An `anchor` is `^` or `$`. */
  | { readonly kind: 'character' | 'anchor'; readonly source: string }
  /** Group n starts at mark 2n and ends at mark 2n + 1. */
  | { readonly kind: 'mark'; readonly mark: number }
  | { readonly kind: 'reference'; readonly group: number }
  | { readonly kind: 'choice'; readonly branches: readonly Sequence[] }
  | { readonly kind: 'atomic'; readonly body: Sequence }
  | { readonly kind: 'look'; readonly body: Sequence; readonly behind: boolean; readonly negated: boolean }
  | Repeat;

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Sequence;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

export type Sequence = readonly RegexNode[];

const TOKEN =
  /\\(?:u\{[^}]*\}|u\w{4}|x\w\w|\d+|.)|\[(?:\\.|[^\\\]])*\]|\((?:\?(?:<?[=!]|:))?|(?:[*+?]|\{[\d,]+\})\??|./gsu;
const SHORT_COUNTS: Readonly<Record<string, string>> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' };

/** Parses the subset of JavaScript's syntax that `translateRegex` produces. */
export function parseTranslation(pattern: string): Sequence {
  const tokens = (pattern.match(TOKEN) ?? []).reverse();
  let groups = 0;

  function alternatives(behind: boolean): Sequence {
    const branches: RegexNode[][] = [[]];
    for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
      if (token === '|') branches.push([]);
      else for (const node of quantified(atom(token, behind))) branches.at(-1)!.push(node);
    }
    return branches.length === 1 ? branches[0]! : [{ kind: 'choice', branches }];
  }

  function quantified(body: Sequence): Sequence {
    if (!/^[*+?{]/.test(tokens.at(-1) ?? '')) return body;
    const token = tokens.pop()!;
    const [, min, max = min] = /\{(\d+)(?:,(\d*))?/.exec(SHORT_COUNTS[token[0]!] ?? token)!;
    const lazy = token.length > 1 && token.endsWith('?');
    return [{ kind: 'repeat', body, min: Number(min), max: max ? Number(max) : Infinity, lazy }];
  }

  function atom(token: string, behind: boolean): Sequence {
    if (token === '(') {
      const mark = 2 * ++groups;
      return [{ kind: 'mark', mark }, ...alternatives(behind), { kind: 'mark', mark: mark + 1 }];
    }
    if (token === '(?:') return behind ? alternatives(behind) : orAtomic(alternatives(behind));
    if (token.startsWith('(')) {
      const looksBehind = token.includes('<');
      return [{ kind: 'look', body: alternatives(looksBehind), behind: looksBehind, negated: token.endsWith('!') }];
    }
    if (/^\\[1-9]/.test(token)) return [{ kind: 'reference', group: Number(token.slice(1)) }];
    return [{ kind: token === '^' || token === '$' ? 'anchor' : 'character', source: token }];
  }

  return alternatives(false);
}

export const markOf = (node: RegexNode | undefined): number => (node?.kind === 'mark' ? node.mark : -1);

/** Recognises `(?:(?=(…))\1)`, the translated form of an atomic group. Any other group is returned unchanged. */
function orAtomic(nodes: Sequence): Sequence {
  const [look, reference] = nodes;
  if (nodes.length !== 2 || look?.kind !== 'look' || reference?.kind !== 'reference') return nodes;
  const { body } = look;
  const start = 2 * reference.group;
  if (look.behind || look.negated || markOf(body[0]) !== start || markOf(body.at(-1)) !== start + 1) return nodes;
  const [open, run, close] = body;
  if (body.length !== 3 || run?.kind !== 'repeat' || !isRun(run) || run.lazy) return [{ kind: 'atomic', body }];
  // A possessive run is equivalent to a greedy run that is not followed by another character of its set.
  return [open!, run, { kind: 'look', body: run.body, behind: false, negated: true }, close!];
}

/** Returns whether a node is a run: an unlimited repetition of a single character set, such as `\w+`. */
export const isRun = ({ body, max }: Repeat): boolean =>
  max === Infinity && body.length === 1 && body[0]!.kind === 'character';

export const childrenOf = (node: RegexNode): readonly Sequence[] =>
  node.kind === 'choice' ? node.branches : 'body' in node ? [node.body] : [];

/** Returns the nodes and all of their descendants. */
export const allNodes = (nodes: Sequence): RegexNode[] =>
  nodes.flatMap((node) => [node, ...childrenOf(node).flatMap(allNodes)]);

export const marksIn = (nodes: Sequence): number[] =>
  allNodes(nodes).flatMap((node) => (node.kind === 'mark' ? node.mark : []));

/** Returns an upper bound on the paths that a backtracking matcher tries from one position in input of this length. */
export function countPaths(nodes: Sequence, length: number): number {
  return nodes.reduce((product, node) => {
    const inner = childrenOf(node).reduce((sum, child) => sum + countPaths(child, length), 0) || 1;
    if (node.kind !== 'repeat') return product * inner;
    const iterations = Math.min(node.max, node.min + length);
    return product * (iterations - node.min + 1) * (inner === 1 ? 1 : inner ** iterations);
  }, 1);
}

const FEW_PATHS = 1000;

/** Returns whether the time needed to try these nodes at one position is independent of the input's length. */
export const isBounded = (nodes: Sequence): boolean => countPaths(nodes, Infinity) <= FEW_PATHS;

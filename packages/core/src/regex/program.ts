// Compiles an expression into a graph of steps for `Search`. Alternatives are tried in the order that ECMAScript
// specifies, so that our matcher finds the same match as V8.
import { isSimple, sourceOf } from './required-patterns';
import { isRun, marksIn, type RegexNode, type Repeat, type Sequence } from './tree';

/** A character set or an assertion, which V8 tests at a single position. */
class Probe {
  readonly #regex: RegExp;
  /** For a character set, a lookup table of the first 256 characters. */
  readonly #latin: Uint8Array | undefined;

  constructor(source: string, isSet: boolean) {
    const regex = (this.#regex = new RegExp(source, 'uy'));
    const holds = (code: number): number => ((regex.lastIndex = 0), Number(regex.test(String.fromCharCode(code))));
    this.#latin = isSet ? Uint8Array.from({ length: 256 }, (_, code) => holds(code)) : undefined;
  }

  /** Returns the position after the match, or -1 if the probe does not match at `at`. */
  after(text: string, at: number): number {
    if (this.#latin !== undefined) {
      if (at >= text.length) return -1;
      const code = text.charCodeAt(at);
      if (code < 256) return this.#latin[code] === 1 ? at + 1 : -1;
    }
    this.#regex.lastIndex = at;
    return this.#regex.test(text) ? this.#regex.lastIndex : -1;
  }
}

type Operation =
  /** Matches `probe` and continues after it. `readBack` matches to the left, for look-behinds. */
  | 'read'
  | 'readBack'
  /** Continues with `next`, and backtracks to `other` if that fails. */
  | 'fork'
  /** A step where paths meet. `index` is its row in the table of positions that have been tried. */
  | 'join'
  /** Matches `probe` any number of times. Like a join, each of these has a row in the table. */
  | 'greedyRun'
  | 'lazyRun'
  /** `mark` sets the mark `index` to the current position, and `unmark` clears it. */
  | 'mark'
  | 'unmark'
  /** Ends an iteration of a repetition, and fails if that iteration consumed no input. */
  | 'progress'
  /** These run `other` as a nested match. For `look` and `lookNot`, only success or failure matters, not the groups. */
  | 'look'
  | 'lookWithGroups'
  | 'lookNot'
  | 'atomic'
  | 'accept';

export interface Step {
  readonly id: number;
  readonly operation: Operation;
  readonly index: number;
  readonly probe: Probe | undefined;
  next: Step | undefined;
  readonly other: Step | undefined;
  /** If defined, the step is certain to fail at any position where none of these probes matches. */
  readonly guards: readonly Probe[] | undefined;
  /** True if the match cannot fail once it has reached this step. */
  readonly certain: boolean;
}

export interface Program {
  readonly start: Step;
  readonly steps: readonly Step[];
  readonly rows: number;
}

/** The mark that holds the position at which the latest iteration of a repetition began. No group uses it. */
export const ITERATION_START = 0;
const MAX_GUARDS = 8;
const NEVER_FAIL = new Set<Operation>(['join', 'greedyRun', 'lazyRun', 'mark', 'unmark']);

export function compileProgram(nodes: Sequence): Program {
  const steps: Step[] = [];
  const probes = new Map<string, Probe>();
  let rows = 0;

  function add(operation: Operation, next: Step | undefined, parts: Partial<Step> = {}): Step {
    const { index = 0, probe, other } = parts;
    const guards = guardsOf(operation, probe, next, other);
    const certain = operation === 'accept' || (NEVER_FAIL.has(operation) && next?.certain === true);
    steps.push({ id: steps.length, operation, index, probe, next, other, guards, certain });
    return steps.at(-1)!;
  }
  const join = (next: Step | undefined): Step =>
    next?.operation === 'join' || next?.operation === 'accept' ? next : add('join', next, { index: rows++ });

  function probeOf(node: RegexNode): Probe {
    const source = sourceOf([node]);
    if (!probes.has(source)) probes.set(source, new Probe(source, node.kind === 'character'));
    return probes.get(source)!;
  }

  /** Compiles the nodes last to first, since each step links to the next. A look-behind runs from right to left. */
  const sequence = (items: Sequence, next: Step, back: boolean): Step =>
    (back ? items : [...items].reverse()).reduce((rest, node) => single(node, rest, back), next);

  function single(node: RegexNode, next: Step, back: boolean): Step {
    switch (node.kind) {
      case 'character':
      case 'anchor':
        return add(back && node.kind === 'character' ? 'readBack' : 'read', next, { probe: probeOf(node) });
      case 'mark':
        return add('mark', next, { index: node.mark });
      case 'choice': {
        const end = join(next);
        const branches = node.branches.map((branch) => sequence(branch, end, back));
        return branches.reduceRight((other, first) => add('fork', first, { other }));
      }
      case 'repeat':
        return repeat(node, next, back);
      case 'atomic':
        return add('atomic', join(next), { other: sequence(node.body, accept, false) });
      case 'look': {
        const hasGroups = !node.negated && marksIn(node.body).length > 0;
        if (!hasGroups && isSimple([node])) return add('read', next, { probe: probeOf(node) });
        const other = sequence(node.body, accept, node.behind);
        return add(node.negated ? 'lookNot' : hasGroups ? 'lookWithGroups' : 'look', next, { other });
      }
      case 'reference':
        throw new TypeError('A back-reference cannot be matched in linear time');
    }
  }

  function repeat(node: Repeat, next: Step, back: boolean): Step {
    const { body, min, max, lazy } = node;
    const groupEnds = marksIn(body).filter((mark) => mark % 2 === 1);
    const checksProgress = canBeEmpty(body);
    // Each iteration starts by clearing the groups that the previous iteration captured.
    const iteration = (rest: Step): Step =>
      groupEnds.reduce((step, index) => add('unmark', step, { index }), sequence(body, rest, back));
    function optionalIteration(rest: Step, exit: Step): Step {
      const more = checksProgress
        ? add('mark', iteration(add('progress', rest)), { index: ITERATION_START })
        : iteration(rest);
      return lazy ? add('fork', exit, { other: more }) : add('fork', more, { other: exit });
    }

    let start: Step;
    if (isRun(node) && !back)
      start = add(lazy ? 'lazyRun' : 'greedyRun', next, { probe: probeOf(body[0]!), index: rows++ });
    else if (max === Infinity) {
      start = join(undefined);
      start.next = optionalIteration(start, next);
    } else {
      const exit = (start = max > min ? join(next) : next);
      for (let count = min; count < max; count++) start = optionalIteration(start, exit);
    }
    for (let count = 0; count < min; count++) start = iteration(start);
    return start;
  }

  const accept = add('accept', undefined);
  return { start: sequence(nodes, accept, false), steps, rows };
}

function guardsOf(operation: Operation, probe?: Probe, next?: Step, other?: Step): Step['guards'] {
  const either = (a: Step['guards'], b: Step['guards']): Step['guards'] =>
    a && b && a.length + b.length <= MAX_GUARDS ? [...a, ...b] : undefined;
  if (operation === 'read') return [probe!];
  if (operation === 'fork') return either(next!.guards, other!.guards);
  if (operation === 'greedyRun' || operation === 'lazyRun') return either([probe!], next!.guards);
  if (operation === 'atomic') return other!.guards;
  return operation === 'readBack' ? undefined : next?.guards;
}

function canBeEmpty(nodes: Sequence): boolean {
  return nodes.every((node) => {
    if (node.kind === 'choice') return node.branches.some(canBeEmpty);
    if (node.kind === 'repeat') return node.min === 0 || canBeEmpty(node.body);
    return node.kind === 'atomic' ? canBeEmpty(node.body) : node.kind !== 'character';
  });
}

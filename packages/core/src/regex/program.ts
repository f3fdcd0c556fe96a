// Turns an expression into linked steps for `Search`. The order in which they are tried is that of ECMAScript's
// pattern semantics, so that a long text gives the same match as a short one does in V8.
import { isSimple, sourceOf } from './landmarks';
import { isRun, marksIn, type RegexNode, type Repeat, type Sequence } from './tree';

/** A set of characters or an assertion, which V8 tries at one place. */
export class Probe {
  readonly #regex: RegExp;
  /** For a set, whether it holds each of the first 256 characters. */
  readonly #latin: Uint8Array | undefined;

  constructor(source: string, isSet: boolean) {
    const regex = (this.#regex = new RegExp(source, 'uy'));
    const holds = (code: number): number => ((regex.lastIndex = 0), Number(regex.test(String.fromCharCode(code))));
    this.#latin = isSet ? Uint8Array.from({ length: 256 }, (_, code) => holds(code)) : undefined;
  }

  /** The place after it, or -1 if it does not match at `at`. */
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

export type Operation =
  /** Goes on after `probe`, or before it. */
  | 'read'
  | 'readBack'
  /** Goes on with `next`, and if that fails with `other`. */
  | 'fork'
  /** A place where paths meet. `index` is its row in the table of places that have been tried. */
  | 'join'
  /** Any number of `probe`, with a row as for a join. */
  | 'greedyRun'
  | 'lazyRun'
  /** Sets the mark `index` to this place, or to none. */
  | 'mark'
  | 'unmark'
  /** Fails if the turn of a repetition that ends here has matched nothing. */
  | 'progress'
  /** These match `other` by itself. Only `look` has no groups in it, so that it matters only whether it matches. */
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
  /** If given, the step fails wherever none of these matches. */
  readonly guards: readonly Probe[] | undefined;
  /** From here, nothing can fail. */
  readonly certain: boolean;
}

export interface Program {
  readonly start: Step;
  readonly steps: readonly Step[];
  readonly rows: number;
}

/** The mark that holds where the latest turn of a repetition began. No group uses it. */
export const TURN_START = 0;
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

  /** Each part is compiled after what follows it. Within a look-behind, what follows is to the left. */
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
    // Each turn starts without the groups of the one before.
    const turn = (rest: Step): Step =>
      groupEnds.reduce((step, index) => add('unmark', step, { index }), sequence(body, rest, back));
    function optionalTurn(rest: Step, exit: Step): Step {
      const more = checksProgress ? add('mark', turn(add('progress', rest)), { index: TURN_START }) : turn(rest);
      return lazy ? add('fork', exit, { other: more }) : add('fork', more, { other: exit });
    }

    let start: Step;
    if (isRun(node) && !back)
      start = add(lazy ? 'lazyRun' : 'greedyRun', next, { probe: probeOf(body[0]!), index: rows++ });
    else if (max === Infinity) {
      start = join(undefined);
      start.next = optionalTurn(start, next);
    } else {
      const exit = (start = max > min ? join(next) : next);
      for (let count = min; count < max; count++) start = optionalTurn(start, exit);
    }
    for (let count = 0; count < min; count++) start = turn(start);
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

// Extracts the parts of an expression that every match must contain and that V8 can search for in linear time. V8 scans
// a string much faster than our matcher does, so these parts are used to skip input that cannot match.
import { allNodes, isBounded, type RegexNode, type Sequence } from './tree';

/** Returns whether `sourceOf` can express these nodes, and V8 can try them at one position in bounded time. */
export const isSimple = (nodes: Sequence): boolean =>
  isBounded(nodes) && allNodes(nodes).every((node) => node.kind !== 'atomic');

/** Returns the nodes in JavaScript's syntax, without their capturing groups. They must satisfy `isSimple`. */
export const sourceOf = (nodes: Sequence): string => nodes.map(sourceOfNode).join('');

function sourceOfNode(node: RegexNode): string {
  switch (node.kind) {
    case 'choice':
      return `(?:${node.branches.map(sourceOf).join('|')})`;
    case 'look':
      return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${sourceOf(node.body)})`;
    case 'repeat':
      return `(?:${sourceOf(node.body)}){${node.min},${node.max}}`;
    default:
      return 'source' in node ? node.source : '';
  }
}

/** The maximum number of nodes in a segment. Longer segments would hardly rule out any more input. */
const MAX_SEGMENT = 64;

/** Splits the nodes into simple segments. `next` is the node that ended a segment, and is not part of any segment. */
function segmentsOf(nodes: Sequence): { segment: RegexNode[]; next?: RegexNode }[] {
  const parts: { segment: RegexNode[]; next?: RegexNode }[] = [{ segment: [] }];
  for (const node of nodes) {
    const part = parts.at(-1)!;
    if (part.segment.length < MAX_SEGMENT && isSimple([...part.segment, node])) part.segment.push(node);
    else {
      part.next = node;
      parts.push({ segment: [] });
    }
  }
  return parts;
}

/** Returns a pattern that every match starts with, such as `(?:key|pin)=` for `(key|pin)=\S*`. It may be empty. */
export function prefixOf(nodes: Sequence): string {
  const { segment, next } = segmentsOf(nodes)[0]!;
  let rest = '';
  if (next?.kind === 'choice') rest = `(?:${next.branches.map(prefixOf).join('|')})`;
  else if (next?.kind === 'atomic' || (next?.kind === 'repeat' && next.min > 0)) rest = prefixOf(next.body);
  return sourceOf(segment) + rest;
}

/** Returns the patterns that every match contains after its prefix, such as `foo` and `bar` for `.*foo.*bar.*`. */
export const requiredPatternsOf = (nodes: Sequence): string[] =>
  segmentsOf(nodes)
    .slice(1)
    .filter(({ segment }) => segment.some((node) => node.kind === 'character' || node.kind === 'choice'))
    .map(({ segment }) => sourceOf(segment));

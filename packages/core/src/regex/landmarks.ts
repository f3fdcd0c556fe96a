// Parts of an expression that V8 can search for in linear time, and much faster than our own matcher reads a text.
import { allNodes, isBounded, type RegexNode, type Sequence } from './tree';

/** Whether `sourceOf` can write it, and V8 tries it at one place in a bounded time. */
export const isSimple = (nodes: Sequence): boolean =>
  isBounded(nodes) && allNodes(nodes).every((node) => node.kind !== 'atomic');

/** The nodes in JavaScript's syntax, without their groups. They must be simple. */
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

/** Longer stretches would rule out little more. */
const MAX_STRETCH = 64;

/** Splits the nodes into simple stretches, leaving out those between that are not simple. */
function stretchesOf(nodes: Sequence): { stretch: RegexNode[]; next?: RegexNode }[] {
  const parts: { stretch: RegexNode[]; next?: RegexNode }[] = [{ stretch: [] }];
  for (const node of nodes) {
    const part = parts.at(-1)!;
    if (part.stretch.length < MAX_STRETCH && isSimple([...part.stretch, node])) part.stretch.push(node);
    else {
      part.next = node;
      parts.push({ stretch: [] });
    }
  }
  return parts;
}

/** What every match starts with: `(?:key|pin)=` for `(key|pin)=\S*`. It may be empty. */
export function openingOf(nodes: Sequence): string {
  const { stretch, next } = stretchesOf(nodes)[0]!;
  let rest = '';
  if (next?.kind === 'choice') rest = `(?:${next.branches.map(openingOf).join('|')})`;
  else if (next?.kind === 'atomic' || (next?.kind === 'repeat' && next.min > 0)) rest = openingOf(next.body);
  return sourceOf(stretch) + rest;
}

/** What every match holds further on: `foo` and `bar` for `.*foo.*bar.*`. */
export const landmarksOf = (nodes: Sequence): string[] =>
  stretchesOf(nodes)
    .slice(1)
    .filter(({ stretch }) => stretch.some((node) => node.kind === 'character' || node.kind === 'choice'))
    .map(({ stretch }) => sourceOf(stretch));

// Removes back-references from an expression, so that it can be matched in linear time.
//
// What a back-reference matches depends on the path taken, so a matcher cannot memoise its failures. However, in
// `(["']).*?\1` the group can match only a few strings, and the expression can be expanded into one branch for each.
import { allNodes, childrenOf, markOf, parseTranslation, type RegexNode, type Sequence } from './tree';

const MAX_TEXTS = 32;
/** The maximum number of nodes in an expression after its counted repetitions are expanded. */
const MAX_SIZE = 20_000;
const LITERAL = /\w|\\u\{\w+\}/g;
const LITERALS = /^\[?(?:\w|\\u\{\w+\})+\]?$/;

/** Returns the syntax tree of a regex from `compileJavaRegex`, or undefined if it cannot be matched in linear time. */
export function linearForm({ source, ignoreCase }: RegExp): Sequence | undefined {
  // The `i` flag is used only for a case-insensitive back-reference, which can match too many strings to expand.
  const nodes = ignoreCase ? undefined : withoutReferences(parseTranslation(source));
  return nodes && sizeOf(nodes) <= MAX_SIZE ? nodes : undefined;
}

function sizeOf(nodes: Sequence): number {
  return nodes.reduce((size, node) => {
    const copies = node.kind !== 'repeat' ? 1 : node.max === Infinity ? node.min + 1 : node.max;
    return size + 1 + copies * childrenOf(node).reduce((sum, child) => sum + sizeOf(child) + 1, 0);
  }, 0);
}

const referredGroups = (nodes: Sequence): number[] =>
  allNodes(nodes).flatMap((node) => (node.kind === 'reference' ? node.group : []));

/**
 * Expands the back-references. Returns undefined unless each referenced group can match only a few strings, and is
 * matched exactly once before its references.
 */
function withoutReferences(nodes: Sequence, maxTexts = MAX_TEXTS): Sequence | undefined {
  const groups = referredGroups(nodes);
  if (groups.length === 0) return nodes;
  const open = nodes.findIndex((node) => groups.includes(markOf(node) / 2));
  if (open < 0) return undefined;
  const group = markOf(nodes[open]) / 2;
  const close = nodes.findIndex((node) => markOf(node) === 2 * group + 1);
  const before = nodes.slice(0, open + 1);
  const texts = textsOf(nodes.slice(open + 1, close));
  if (!texts || texts.length > maxTexts || referredGroups(before).length > 0) return undefined;
  const branches = texts.map((text) =>
    withoutReferences([...text, ...substitute(nodes.slice(close), group, text)], maxTexts / texts.length),
  );
  return branches.every((branch) => branch !== undefined) ? [...before, { kind: 'choice', branches }] : undefined;
}

/** Returns every string that the nodes can match, in the order they are tried, or undefined if there are too many. */
function textsOf(nodes: Sequence): Sequence[] | undefined {
  let texts: Sequence[] = [[]];
  for (const node of nodes) {
    const suffixes = textsOfNode(node);
    if (!suffixes || texts.length * suffixes.length > MAX_TEXTS) return undefined;
    texts = texts.flatMap((text) => suffixes.map((suffix) => [...text, ...suffix]));
  }
  return texts;
}

function textsOfNode(node: RegexNode): Sequence[] | undefined {
  if (node.kind === 'character' && LITERALS.test(node.source))
    return node.source.match(LITERAL)!.map((source) => [{ kind: 'character', source }]);
  if (node.kind === 'choice') {
    const all = node.branches.map(textsOf);
    return all.every((texts) => texts !== undefined) ? all.flat() : undefined;
  }
  if (node.kind !== 'repeat' || node.min !== 0 || node.max !== 1) return undefined;
  const texts = textsOf(node.body)?.filter((text) => text.length > 0);
  return texts && (node.lazy ? [[], ...texts] : [...texts, []]);
}

function substitute(nodes: Sequence, group: number, text: Sequence): Sequence {
  return nodes.flatMap((node) => {
    if (node.kind === 'reference' && node.group === group) return text;
    if (node.kind === 'choice') return { ...node, branches: node.branches.map((it) => substitute(it, group, text)) };
    return 'body' in node ? { ...node, body: substitute(node.body, group, text) } : node;
  });
}

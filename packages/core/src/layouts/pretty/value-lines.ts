import type { JsonNode, JsonObject } from '../../text/json-node';
import { fillLines, INDENT, indented } from './fill-lines';
import { keyText, linesOf, quoted, valueText } from './safe-text';
import { widthOf, type Paint } from './styles';

type Container = JsonNode[] | JsonObject;
export type Scalar = Exclude<JsonNode, Container> | undefined;

export const isContainer = (node: JsonNode | undefined): node is Container =>
  Array.isArray(node) || node instanceof Map;

export const hasLineBreak = (node: JsonNode | undefined): boolean => typeof node === 'string' && node.includes('\n');

export const pair = (key: string, value: string, paint: Paint): string =>
  paint(keyText(key), 'key') + paint('=', 'dim') + value;

/** The value of a `key=value` pair. */
export const pairValue = (node: Scalar, paint: Paint): string =>
  typeof node === 'string' ? valueText(node) : paint(String(node), 'literal');

export const label = (key: string, paint: Paint): string => `${paint(keyText(key), 'key')}:`;

const scalar = (node: Scalar, paint: Paint): string =>
  typeof node === 'string' ? paint(quoted(node), 'text') : pairValue(node, paint);

/** The value on one line, or undefined as soon as it is known to be wider than `width`. */
export function inline(node: JsonNode, width: number, paint: Paint): string | undefined {
  if (typeof node === 'string' && node.length > width) return undefined;
  const text = isContainer(node) ? inlineContainer(node, width, paint) : scalar(node, paint);
  return text !== undefined && widthOf(text) <= width ? text : undefined;
}

function inlineContainer(node: Container, width: number, paint: Paint): string | undefined {
  const members: string[] = [];
  for (const [key, child] of node.entries()) {
    const start = typeof key === 'string' ? `${label(key, paint)} ` : '';
    const value = inline(child, width - widthOf(start), paint);
    if (value === undefined) return undefined;
    members.push(start + value);
    width -= widthOf(start + value) + ', '.length;
  }
  if (Array.isArray(node)) return `[${members.join(', ')}]`;
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
}

/** `key: value` on one line if it fits, or else with the value's parts on indented lines below the key. */
export function memberLines(key: string, node: JsonNode, width: number, paint: Paint): string[] {
  const start = label(key, paint);
  const short = withoutBreaking(node, width - widthOf(start) - 1, paint);
  return short ? [`${start} ${short}`] : [start, ...indented(partLines(node, width - INDENT.length, paint))];
}

/**
 * Returns the value on one line, or undefined if it should be broken into lines. A value that cannot be broken is
 * returned however wide it is.
 */
function withoutBreaking(node: JsonNode, width: number, paint: Paint): string | undefined {
  if (hasLineBreak(node)) return undefined;
  if (!isContainer(node)) return scalar(node, paint);
  const isEmpty = (Array.isArray(node) ? node.length : node.size) === 0;
  return inline(node, isEmpty ? Infinity : width, paint);
}

/** Formats the members of an object, the items of an array or the lines of a string as separate lines. */
export function partLines(node: JsonNode, width: number, paint: Paint): string[] {
  if (node instanceof Map) return [...node].flatMap(([key, child]) => memberLines(key, child, width, paint));
  if (!Array.isArray(node)) return linesOf(String(node)).map((line) => paint(line, 'text'));
  if (node.every((item): item is Exclude<Scalar, undefined> => !isContainer(item) && !hasLineBreak(item))) {
    const items = node.map((item, index) => scalar(item, paint) + (index < node.length - 1 ? ',' : ''));
    return fillLines(items, width);
  }
  return node.flatMap((item) => itemLines(item, width - INDENT.length, paint));
}

function itemLines(item: JsonNode, width: number, paint: Paint): string[] {
  const short = withoutBreaking(item, width, paint);
  const [first, ...rest] = short ? [short] : partLines(item, width, paint);
  return [`${paint('-', 'dim')} ${first}`, ...indented(rest)];
}

import type { ContextData } from '@decaflog/context';
import { escapeJson, quoteJson, type Escape } from '../text/escape-json';
import type { JsonNode, JsonObject } from '../text/json-node';
import { toJsonNode } from './to-json-node';

/** JSON with no white space. */
export function writeJson(node: JsonNode, escape: Escape = escapeJson): string {
  if (typeof node === 'string') return `"${escape(node)}"`;
  if (Array.isArray(node)) return `[${node.map((item) => writeJson(item, escape)).join(',')}]`;
  if (!(node instanceof Map)) return String(node);
  let members = '';
  for (const [key, value] of node) members += `${members ? ',"' : '"'}${escape(key)}":${writeJson(value, escape)}`;
  return `{${members}}`;
}

/** JSON as Jackson indents it: a line per member, and arrays kept on the line where they start. */
export function writeIndentedJson(node: JsonNode, indent = ''): string {
  if (Array.isArray(node)) return `[${node.map((item) => ` ${writeIndentedJson(item, indent)}`).join(',')} ]`;
  if (!(node instanceof Map)) return writeJson(node);
  if (node.size === 0) return '{ }';
  const inner = `${indent}  `;
  const members = Array.from(node, ([key, value]) => `${inner}${quoteJson(key)} : ${writeIndentedJson(value, inner)}`);
  return `{\n${members.join(',\n')}\n${indent}}`;
}

export function entriesNode({ keys, values }: ContextData): JsonObject {
  return new Map(keys.map((key, index) => [key, toJsonNode(values[index])]));
}

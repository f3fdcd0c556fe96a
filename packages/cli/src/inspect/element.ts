import type { BuiltElement } from '@decaflog/core/plugins/built-element';
import type { ConfigAttribute, ConfigNode, Position } from '@decaflog/core/plugins/config-node';
import { declaredName, registry } from '@decaflog/decaflog/tooling';

/** A built element that knows its parent. Its children include appenders that a service builds only later. */
export interface Element extends BuiltElement {
  readonly parent: Element | undefined;
  readonly children: readonly Element[];
}

export function toElement(
  built: BuiltElement,
  lateChildren: (parent: BuiltElement) => BuiltElement[],
  parent?: Element,
): Element {
  const children: Element[] = [];
  const element = { ...built, parent, children };
  for (const child of [...built.children, ...lateChildren(built)])
    children.push(toElement(child, lateChildren, element));
  return element;
}

/** It and all below it, in the file's order. */
export const flatten = <T extends { readonly children: readonly T[] }>(top: T): T[] => [
  top,
  ...top.children.flatMap(flatten),
];

/** The nearest element of a kind, from `element` upwards. */
export const enclosing = (element: Element | undefined, kind: string): Element | undefined =>
  !element || element.plugin.kind === kind ? element : enclosing(element.parent, kind);

export const childrenOf = (element: Element, kind: string): Element[] =>
  element.children.filter(({ plugin }) => plugin.kind === kind);

/** The attributes as written, by their declared names, with those that are given as a child or as text. */
export function writtenAttributes(node: ConfigNode): Map<string, ConfigAttribute> {
  const plugin = registry.element(node.name);
  const keyOf = (name: string): string | undefined => (plugin ? declaredName(plugin, name) : name);
  const written = new Map(node.attributes.map((attribute) => [keyOf(attribute.name) ?? attribute.name, attribute]));
  const addText = (key: string | undefined, { text, textPosition, position }: ConfigNode): void => {
    if (key && text !== undefined) written.set(key, { name: key, value: text, position: textPosition ?? position });
  };
  for (const child of node.children) addText(keyOf(child.name), child);
  addText(Object.entries(plugin?.attributes ?? {}).find(([, { spec }]) => spec.content)?.[0], node);
  return written;
}

export const written = ({ node }: Element, key: string): ConfigAttribute | undefined =>
  writtenAttributes(node).get(key);

export const positionOf = (element: Element, key: string): Position =>
  written(element, key)?.position ?? element.node.position;

/** Whether a lookup has a part in the attribute, so that it may be different in another place. */
export const isLookedUp = (element: Element, key: string): boolean =>
  written(element, key)?.value.includes('${') ?? false;

export const comparePositions = (a: Position, b: Position): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

export const keyOfPosition = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

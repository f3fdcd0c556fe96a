import type { BuiltElement, ConfigAttribute, Position } from '@decaflog/core/plugins';
import { writtenAttributes } from '@decaflog/decaflog/tooling';

export { writtenAttributes };

/**
 * A built element with a reference to its parent. Its children include the appenders that a service builds only on
 * demand.
 */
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

/** The node and all its descendants, in document order. */
export const flatten = <T extends { readonly children: readonly T[] }>(top: T): T[] => [
  top,
  ...top.children.flatMap(flatten),
];

/** The element itself or its nearest ancestor that has the given kind. */
export const enclosing = (element: Element | undefined, kind: string): Element | undefined =>
  !element || element.plugin.kind === kind ? element : enclosing(element.parent, kind);

export const childrenOf = (element: Element, kind: string): Element[] =>
  element.children.filter(({ plugin }) => plugin.kind === kind);

export const written = ({ node }: Element, key: string): ConfigAttribute | undefined =>
  writtenAttributes(node).get(key);

export const positionOf = (element: Element, key: string): Position =>
  written(element, key)?.position ?? element.node.position;

/** Whether the attribute contains a lookup, so that its value may differ in another environment. */
export const isLookedUp = (element: Element, key: string): boolean =>
  written(element, key)?.value.includes('${') ?? false;

export const comparePositions = (a: Position, b: Position): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

export const keyOfPosition = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;

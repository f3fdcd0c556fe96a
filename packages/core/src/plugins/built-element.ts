import type { ConfigNode } from './config-node';
import type { Plugin } from './define-plugin';

/** An element with what was made of it. Tools read this tree; logging never does. */
export interface BuiltElement {
  readonly plugin: Plugin;
  readonly node: ConfigNode;
  /** What `create` received. */
  readonly values: Readonly<Record<string, unknown>>;
  /** For an appender, its handle. */
  readonly product: unknown;
  /** Those that were built and used. */
  readonly children: readonly BuiltElement[];
}

const origins = new WeakMap<object, BuiltElement>();

export function recordOrigin(element: BuiltElement): void {
  const { product } = element;
  if (typeof product === 'object' && product !== null && !origins.has(product)) origins.set(product, element);
}

export const originOf = (product: object): BuiltElement | undefined => origins.get(product);

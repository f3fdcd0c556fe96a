import type { ConfigNode } from './config-node';
import type { Plugin } from './define-plugin';

/** An element together with the object that was built from it. Tools such as `check` and `explain` read this tree. */
export interface BuiltElement {
  readonly plugin: Plugin;
  readonly node: ConfigNode;
  /** The attribute values and children that `create` received. */
  readonly values: Readonly<Record<string, unknown>>;
  /** What `create` returned. For an appender, this is its AppenderHandle. */
  readonly product: unknown;
  /** The child elements that were built and used. */
  readonly children: readonly BuiltElement[];
}

const origins = new WeakMap<object, BuiltElement>();

export function recordOrigin(element: BuiltElement): void {
  const { product } = element;
  if (typeof product === 'object' && product !== null && !origins.has(product)) origins.set(product, element);
}

export const originOf = (product: object): BuiltElement | undefined => origins.get(product);

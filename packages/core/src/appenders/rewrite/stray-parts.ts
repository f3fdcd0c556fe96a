import { originOf } from '../../plugins/built-element';
import { sameName, type ConfigNode } from '../../plugins/config-node';

/**
 * Throws unless all that is written in `node` is one of `attributes`, or became one of `products`. Other elements go
 * on without a part that they do not understand, but here that part may be the one that names a secret.
 */
export function refuseStrayParts(
  node: ConfigNode,
  attributes: readonly string[],
  products: readonly object[] = [],
): void {
  const built = new Set(products.map((product) => originOf(product)?.node));
  const unbuilt = node.children.filter((child) => !built.has(child));
  const lost = node.leftOut?.[0] ?? unbuilt.find((child) => !givesAttribute(child));
  if (lost) throw new Error(`what stands on line ${lost.position.line} has a mistake`);
  if (node.text !== undefined) throw new Error(`it takes no text, only the attributes ${attributes.join(' and ')}`);

  const given = new Set<string>();
  for (const { name, position } of [...node.attributes, ...unbuilt]) {
    const declared = attributes.find((attribute) => sameName(attribute, name));
    if (declared === undefined) throw new Error(`what stands on line ${position.line} has a mistake`);
    if (given.has(declared)) throw new Error(`it has "${declared}" twice`);
    given.add(declared);
  }
}

/** As `<regex>…</regex>` does. An empty `<Mask/>` is an element that failed. */
const givesAttribute = ({ name, text, attributes, children }: ConfigNode): boolean =>
  attributes.length + children.length === 0 && (text !== undefined || !sameName(name, 'Mask'));

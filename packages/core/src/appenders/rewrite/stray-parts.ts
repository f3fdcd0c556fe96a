import { originOf } from '../../plugins/built-element';
import { sameName, type ConfigNode } from '../../plugins/config-node';

/**
 * Throws unless everything in `node` is one of `attributes` or was built into one of `products`. Other elements ignore
 * a part that they do not understand, but here that part may be the one that names a secret.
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

/**
 * Whether a child sets an attribute, as `<regex>…</regex>` does. An empty `<Mask/>` is an element that failed to build.
 */
const givesAttribute = ({ name, text, attributes, children }: ConfigNode): boolean =>
  attributes.length + children.length === 0 && (text !== undefined || !sameName(name, 'Mask'));

import type { ConfigAttribute, ConfigNode } from '@decaflog/core/plugins';
import { registry } from './manifest';
import { declaredName } from './read-attributes';

/**
 * The attributes as written, keyed by their declared names. It includes those given as a child element or as the
 * element's text.
 */
export function writtenAttributes(node: ConfigNode): Map<string, ConfigAttribute> {
  const plugin = registry.loadedElement(node.name);
  const keyOf = (name: string): string | undefined => (plugin ? declaredName(plugin, name) : name);
  const written = new Map(node.attributes.map((attribute) => [keyOf(attribute.name) ?? attribute.name, attribute]));
  const addText = (key: string | undefined, { text, textPosition, position }: ConfigNode): void => {
    if (key && text !== undefined) written.set(key, { name: key, value: text, position: textPosition ?? position });
  };
  for (const child of node.children) addText(keyOf(child.name), child);
  addText(Object.entries(plugin?.attributes ?? {}).find(([, { spec }]) => spec.content)?.[0], node);
  return written;
}

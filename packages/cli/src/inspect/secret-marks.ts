import type { ConfigAttribute, ConfigNode, Position } from '@decaflog/core/plugins';
import {
  credentialsInAttribute,
  declaredName,
  didYouMean,
  isSecretName,
  registry,
  secretAttributes,
} from '@decaflog/decaflog/tooling';
import { comparePositions, keyOfPosition, writtenAttributes } from './element';

/**
 * The start of an element, an attribute or element text. If it has a `secretName`, everything up to the next mark is
 * masked.
 */
export interface Mark {
  readonly position: Position;
  readonly secretName: string | undefined;
}

const TOO_PLAIN_FOR_A_SECRET = /^(\d{0,3}|true|false)$/;

/** The marks of a configuration, sorted by position. `values` contains its known secrets. */
export function marksOf(nodes: readonly ConfigNode[], values: ReadonlySet<string>): Mark[] {
  const marks = new Map<string, Mark>();
  const put = (position: Position, secretName?: string): void => {
    if (secretName !== undefined || !marks.has(keyOfPosition(position)))
      marks.set(keyOfPosition(position), { position, secretName });
  };
  const holdsSecret = (name: string, value: string): boolean =>
    values.has(value) || credentialsInAttribute(name, value).length > 0;

  for (const node of nodes) {
    put(node.position);
    for (const attribute of node.attributes) {
      const { name, value, position } = attribute;
      put(position, holdsSecret(name, value) || isUnknown(attribute, node) ? name : undefined);
    }
    for (const { name, position } of node.leftOut ?? []) put(position, name);
    for (const child of node.children) {
      const { name, text = '', textPosition } = child;
      if (textPosition) put(textPosition, holdsSecret(name, text) || !takesText(child, node) ? name : undefined);
      for (const secret of secretAttributes(child, node).values()) put(secret.position, secret.name);
    }
  }
  return [...marks.values()].sort((a, b) => comparePositions(a.position, b.position));
}

/**
 * Whether the attribute is undeclared and could therefore contain a password, under a third party's name or a
 * misspelling of ours. It counts as harmless only if its name is close to a declared one and the element has no
 * secrets.
 */
function isUnknown({ name, value }: ConfigAttribute, node: ConfigNode): boolean {
  const plugin = registry.element(node.name);
  if (plugin && declaredName(plugin, name) !== undefined) return false;
  if (name === '***') return true;
  if (TOO_PLAIN_FOR_A_SECRET.test(value) || name === 'name') return false;
  if (!plugin || Object.values(plugin.attributes).some(({ spec }) => spec.secret)) return true;
  const labels = [...writtenAttributes(node).values()].map((attribute) => attribute.value);
  return (
    didYouMean(name, Object.keys(plugin.attributes)) === '' ||
    labels.some((label) => /^[\w.-]+$/.test(label) && isSecretName(label))
  );
}

/** Whether the element's text is the value of a declared attribute, either its own or its parent's. */
function takesText(node: ConfigNode, parent: ConfigNode): boolean {
  const [own, outer] = [registry.element(node.name), registry.element(parent.name)];
  if (outer && declaredName(outer, node.name) !== undefined) return true;
  return Object.values(own?.attributes ?? {}).some(({ spec }) => spec.content);
}

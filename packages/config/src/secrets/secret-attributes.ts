import type { ConfigAttribute, ConfigNode } from '@decaflog/core/plugins';
import { isSecretName } from '@decaflog/core/status';
import { registry } from '../plugins/manifest';
import { writtenAttributes } from '../plugins/written-attributes';

export interface SecretAttribute extends ConfigAttribute {
  /** It is a password or the like, and not just a text that could hold one, as a script or any Property could. */
  readonly isCredential: boolean;
}

/** The attributes of an element that no quoted line may show, by their declared names. */
export function secretAttributes(node: ConfigNode, parent: ConfigNode | undefined): Map<string, SecretAttribute> {
  const plugin = registry.loadedElement(node.name);
  const all = writtenAttributes(node);
  const label = (all.get('name') ?? all.get('key'))?.value ?? '';
  const isHeader = /^http$/i.test(parent?.name ?? '') && !/^(content-|accept|user-agent)/i.test(label);
  const secrets = new Map<string, SecretAttribute>();
  for (const [key, attribute] of all) {
    const isDeclared = plugin?.attributes[key]?.spec.secret === true;
    const isCredential =
      key === 'value'
        ? isSecretName(label) || isHeader || (isDeclared && plugin.kind !== 'property')
        : isSecretName(key) || (isDeclared && !/^(scriptText|configLocation|url)$/.test(key));
    if (isDeclared || isCredential) secrets.set(key, { ...attribute, isCredential });
  }
  return secrets;
}

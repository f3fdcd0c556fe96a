import type { ConfigAttribute, ConfigNode } from '@decaflog/core/plugins';
import { isSecretName } from '@decaflog/core/status';
import { registry } from '../plugins/manifest';
import { writtenAttributes } from '../plugins/written-attributes';

interface SecretAttribute extends ConfigAttribute {
  /**
   * True for a password or token. False for a value that merely could contain one, such as a script or an arbitrary
   * Property.
   */
  readonly isCredential: boolean;
}

/** The attributes that must be masked when a source line is quoted, keyed by their declared names. */
export function secretAttributes(node: ConfigNode, parent: ConfigNode | undefined): Map<string, SecretAttribute> {
  const plugin = registry.loadedElement(node.name);
  const all = writtenAttributes(node);
  const label = (all.get('name') ?? all.get('key'))?.value ?? '';
  const isHeader =
    /^http$/i.test(parent?.name ?? '') &&
    !/^keyvaluepair$/i.test(node.name) &&
    !/^(content-|accept|user-agent)/i.test(label);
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

import type { ConfigAttribute, ConfigNode } from '@decaflog/core/plugins/config-node';
import { registry } from '@decaflog/decaflog/tooling';
import { writtenAttributes } from '../inspect/element';

const SECRET =
  /pass(word|wd|phrase)|secret|token|credential|authoriz|jaas|cookie|signature|(api|access|private|licen[cs]e|account).?key|(^|[._-])(pass|auth|dsn|sig)$|[._-](pwd|key)$/i;
/** These are about a secret, or about the logs of something called token. */
const POINTER = /(file|path|dir|location|variable|name|level|pattern|regex|enabled)$/i;

export const isSecretName = (name: string): boolean => (SECRET.test(name) || name === 'pwd') && !POINTER.test(name);

export interface SecretAttribute extends ConfigAttribute {
  /** It is a password or the like, and not just a text that could hold one, as a script or any Property could. */
  readonly isCredential: boolean;
}

/** The attributes of an element that no quoted line may show, by their declared names. */
export function secretAttributes(node: ConfigNode, parent: ConfigNode | undefined): Map<string, SecretAttribute> {
  const plugin = registry.element(node.name);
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

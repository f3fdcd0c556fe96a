// When a policy that may be there to hide secrets cannot do its job, events are logged without their content.
import { ContextData } from '@decaflog/context';
import { SimpleMessage } from '../../messages/message';
import type { ConfigNode } from '../../plugins/config-node';
import { didYouMean } from '../../status/did-you-mean';
import { isSecretName } from '../../status/secret-names';
import type { RewritePolicy } from './rewrite-policy';

const HIDING =
  /red[ae]?c?t|mask|scrub|saniti[sz]|obfusc|obscur|censor|anonym|pseudonym|conceal|hid(e|ing|den)|strip|clean|replac|remov|crypt|hash|sensitiv|confiden|priva[ct]|person|protect|secur|safe|pii|pci|gdpr|card|^(keys|regex|patterns?)$/i;

export const suggestsSecrets = (word: string): boolean => HIDING.test(word) || isSecretName(word);

/** Whether any name or value in an element suggests that its job is to hide secrets. */
export function mayHideSecrets(node: ConfigNode): boolean {
  const words = [node, ...descendants(node)].flatMap(({ name, attributes, text = '' }) => [
    name,
    ...attributes.flatMap((attribute) => [attribute.name, ...attribute.value.split(/[^\w.-]+/)]),
    ...text.split(/[^\w.-]+/),
  ]);
  return words.some(suggestsSecrets) || didYouMean(node.name.replace(/(Rewrite)?Policy$/i, ''), ['Redaction']) !== '';
}

export const descendants = (node: ConfigNode): ConfigNode[] =>
  node.children.flatMap((child) => [child, ...descendants(child)]);

/** A policy that keeps only an event's time, level, logger and marker. The message says why the rest is missing. */
export function withholding(reason: string): RewritePolicy {
  const message = new SimpleMessage(`[withheld: ${reason}]`);
  return {
    rewrite: (event) => event.copy({ message, thrown: undefined, contextData: ContextData.EMPTY, contextStack: [] }),
  };
}

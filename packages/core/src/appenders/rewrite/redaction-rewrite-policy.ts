import type { LogEvent } from '../../events/log-event';
import { text } from '../../plugins/attributes';
import { definePlugin } from '../../plugins/define-plugin';
import { many } from '../../plugins/elements';
import { redactionsOf } from '../../status/redactions';
import { maskKind } from './mask';
import { redactEvent } from './redact-event';
import { RedactionRules } from './redaction-rules';
import { rewritePolicyKind } from './rewrite-policy';
import { SecretKeys } from './secret-keys';
import { refuseStrayParts } from './stray-parts';

/** Detects `<Mask>\d+</Mask>`, or `Mask: \d+` in YAML. Those set the attribute `mask`, and would hide nothing. */
const LOOKS_LIKE_REGEX = /\\[dDwWsSb]|[\])][+{]/;

const attributes = {
  keys: text(
    'The keys to mask, separated by commas, semicolons or spaces. They are case-insensitive, and `*` is a wildcard',
  ),
  mask: text('The string that replaces each secret value').default('[REDACTED]'),
};

export const redactionRewritePolicy = definePlugin({
  kind: rewritePolicyKind,
  name: 'RedactionRewritePolicy',
  description: 'Masks secrets in messages, context data and errors, by key or by pattern. Not in Log4j.',
  extension: true,
  attributes,
  elements: { masks: many(maskKind, 'Patterns for secrets inside strings, applied in order') },
  create({ keys, mask, masks }, context) {
    refuseStrayParts(context.node, Object.keys(attributes), masks);
    const secretKeys = new SecretKeys(keys ?? '');
    // An empty `keys` is an error even beside a Mask, since it most likely comes from a variable that is not set.
    if (secretKeys.isEmpty && keys !== undefined) throw new Error('"keys" names no key');
    if (secretKeys.isEmpty && masks.length === 0) throw new Error('it needs a key in "keys", or a <Mask>');
    if (LOOKS_LIKE_REGEX.test(mask))
      throw new Error('"mask" is what replaces a secret; a regular expression belongs in <Mask regex="…"/>');
    const rules = new RedactionRules(secretKeys, mask, masks);
    const policy = { rewrite: (event: LogEvent) => redactEvent(event, rules), maskText: rules.maskText };
    redactionsOf(context).set(context.node, policy);
    return policy;
  },
});

// Log4j carries on without a rewrite policy that it cannot build. But that policy may be all that keeps secrets out of
// the log: our RedactionRewritePolicy with a typo, or a Java class that masks. On the other hand, most Java policies
// only add data to an event, and a configuration with one must still log. So the content of events is withheld only if
// a name or value in the policy, or its appender's name, suggests secrets.
import { originOf } from '../../plugins/built-element';
import { findAttribute, type ConfigNode, type Position } from '../../plugins/config-node';
import type { PluginContext } from '../../plugins/plugin-context';
import { redactionsOf } from '../../status/redactions';
import { maskKind } from './mask';
import { rewritePolicyKind, type RewritePolicy } from './rewrite-policy';
import { descendants, mayHideSecrets, suggestsSecrets, withholding } from './withholding';

/** An unknown element with one of these names is some other part of the appender, and not a policy. */
const OTHER_PART = /(filters?|layout|refs?|appender)($|\.)|purge|^(routes?|script|name|ignoreExceptions)$/i;
/** In YAML or properties, wrong indentation or a missing `type` turns a policy into attributes of the appender. */
const POLICY_PART = /^(?!.*purge).*policy$|redact|^(keys?|masks?|regex)$/i;
const REDACTION = /^RedactionRewritePolicy$/i;

/**
 * Returns the policy for a Rewrite or Routing appender. That is `built`, unless a policy that may hide secrets was
 * written and is not in effect; then it is a policy that withholds the content of every event.
 */
export function policyOrWithholding(
  built: RewritePolicy | undefined,
  context: PluginContext,
): RewritePolicy | undefined {
  const redactions = redactionsOf(context);
  // A policy inside a Route is built at the route's first event. Until then, we do not know what it would mask.
  for (const node of descendants(context.node))
    if ((REDACTION.test(node.name) || isMisspeltRedaction(node, context)) && !redactions.has(node))
      redactions.set(node, withholding('its redaction policy is not built'));

  const lost = findLostPolicy(built, context);
  if (!lost) return built;
  const place = `${lost.file.replace(/^.*[\\/]/, '')}:${lost.line}`;
  context.error(
    `the policy at ${place} is not in effect, and may be meant to hide secrets. ` +
      'Events go on without their message, context and error until it is fixed or removed',
  );
  const policy = withholding(`the rewrite policy at ${place} has a mistake`);
  redactions.set(context.node, policy);
  return policy;
}

function findLostPolicy(built: RewritePolicy | undefined, context: PluginContext): Position | undefined {
  const { attributes, children, leftOut = [] } = context.node;
  const used = children.findIndex((child) => child === (built && originOf(built)?.node));
  const appenderMayHide = suggestsSecrets(findAttribute(context.node, 'name')?.value ?? '');
  const isIgnored = ({ name }: Pick<ConfigNode, 'name'>, index: number): boolean => {
    const kind = context.kindOf(name);
    // An element that the file's parser left out has no node. Its content is unknown, so it may hide secrets.
    const child = children[index];
    if (child && !appenderMayHide && !mayHideSecrets(child)) return false;
    if (kind === undefined) return !OTHER_PART.test(name);
    if (kind !== rewritePolicyKind) return kind === maskKind;
    // Like Log4j, we use only the first policy. A later one matters only if it is a redaction policy.
    return index !== used && (used < 0 || index < used || REDACTION.test(name));
  };
  return ([...children, ...leftOut].find(isIgnored) ?? attributes.find(({ name }) => POLICY_PART.test(name)))?.position;
}

const isMisspeltRedaction = (node: ConfigNode, context: PluginContext): boolean =>
  /redact|rewrite/i.test(node.name) && context.kindOf(node.name) === undefined && mayHideSecrets(node);

// Log4j goes on without a policy that it cannot build. Here that policy may be all that keeps secrets out of the log,
// whether it is ours with a slip in it or a Java class that masks. Most Java policies only add to an event, though, and
// a file with one must still log. So events are withheld where any word of the policy or its appender tells of secrets.
import { originOf } from '../../plugins/built-element';
import { findAttribute, type ConfigNode, type Position } from '../../plugins/config-node';
import type { PluginContext } from '../../plugins/plugin-context';
import { redactionsOf } from '../../status/redactions';
import { maskKind } from './mask';
import { rewritePolicyKind, type RewritePolicy } from './rewrite-policy';
import { descendants, mayHideSecrets, suggestsSecrets, withholding } from './withholding';

/** Of an unknown name, these say that it is some other part of the appender. */
const OTHER_PART = /(filters?|layout|refs?|appender)($|\.)|purge|^(routes?|script|name|ignoreExceptions)$/i;
/** Wrong indentation or a missing `type` makes a policy, or a part of one, an attribute of the appender. */
const POLICY_PART = /^(?!.*purge).*policy$|redact|^(keys?|masks?|regex)$/i;
const REDACTION = /^RedactionRewritePolicy$/i;

/** The policy for a Rewrite or Routing appender: the one that was built, unless the file meant it to have another. */
export function policyOrWithholding(
  built: RewritePolicy | undefined,
  context: PluginContext,
): RewritePolicy | undefined {
  const redactions = redactionsOf(context);
  // A route's policy is built at its first event. Until then it is not known what it would mask.
  for (const node of descendants(context.node))
    if ((REDACTION.test(node.name) || isMisspeltRedaction(node, context)) && !redactions.has(node))
      redactions.set(node, withholding('its redaction policy is not built'));

  const lost = findLostPolicy(built, context);
  if (!lost) return built;
  const place = `${lost.file.replace(/^.*[\\/]/, '')}:${lost.line}`;
  context.error(
    `the policy at ${place} is not in effect, and may be meant to hide secrets. ` +
      'Events go on without their message, context and error until it is mended or removed',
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
    // Nothing is known of what a part holds that the reader of the format has left out.
    const child = children[index];
    if (child && !appenderMayHide && !mayHideSecrets(child)) return false;
    if (kind === undefined) return !OTHER_PART.test(name);
    if (kind !== rewritePolicyKind) return kind === maskKind;
    // Log4j too takes only the first of its own policies.
    return index !== used && (used < 0 || index < used || REDACTION.test(name));
  };
  return ([...children, ...leftOut].find(isIgnored) ?? attributes.find(({ name }) => POLICY_PART.test(name)))?.position;
}

const isMisspeltRedaction = (node: ConfigNode, context: PluginContext): boolean =>
  /redact|rewrite/i.test(node.name) && context.kindOf(node.name) === undefined && mayHideSecrets(node);

import { definePlugin } from '../../plugins/define-plugin';
import { many, optional } from '../../plugins/elements';
import { appenderRefKind, type AppenderReference } from '../appender-reference';
import { applyPolicy, rewritePolicyKind } from './rewrite-policy';

export const rewrite = definePlugin({
  kind: 'appender',
  name: 'Rewrite',
  description: 'Passes a changed copy of each event on to other appenders.',
  elements: {
    references: many(appenderRefKind, 'Where events go'),
    policy: optional(rewritePolicyKind, 'Makes the change'),
  },
  create({ references, policy }, context) {
    if (references.length === 0) context.warn('it has no AppenderRef, so its events go nowhere');
    for (const reference of references.filter(({ filter }) => filter)) {
      context.warn(
        `as in Log4j, the filter of the reference to "${reference.name}" is ignored; put it on the appender`,
      );
      reference.filter = undefined;
    }
    const targets = inHashOrder(references);
    return {
      forwards: true,
      relaysLocationTo: targets,
      append(event) {
        const rewritten = applyPolicy(policy, event);
        for (const target of targets) target.deliver(rewritten);
      },
    };
  },
});

/** Log4j keeps these references in a hash table by name. Its order shows when two of them write to one stream. */
function inHashOrder(references: readonly AppenderReference[]): AppenderReference[] {
  const unique = [...new Map(references.map((reference) => [reference.name, reference])).values()];
  let buckets = 16;
  while (unique.length >= buckets * 0.75) buckets *= 2;
  const bucketOf = ({ name }: AppenderReference): number => {
    const hash = name.split('').reduce((sum, char) => (Math.imul(sum, 31) + char.charCodeAt(0)) | 0, 0);
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return unique.sort((a, b) => bucketOf(a) - bucketOf(b));
}

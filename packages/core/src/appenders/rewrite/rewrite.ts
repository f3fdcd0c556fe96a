import { inHashOrder } from '../../layouts/hash-order';
import { definePlugin } from '../../plugins/define-plugin';
import { many, optional } from '../../plugins/elements';
import { appenderRefKind } from '../appender-reference';
import { policyOrWithholding } from './lost-policy';
import { applyPolicy, rewritePolicyKind } from './rewrite-policy';

export const rewrite = definePlugin({
  kind: 'appender',
  name: 'Rewrite',
  description: 'Passes a changed copy of each event on to other appenders.',
  traits: { ignoresReferenceFilters: true },
  elements: {
    references: many(appenderRefKind, 'The appenders that receive the events'),
    policy: optional(rewritePolicyKind, 'The policy that changes each event'),
  },
  create({ references, policy: built }, context) {
    const policy = policyOrWithholding(built, context);
    if (references.length === 0) context.warn('it has no AppenderRef, so its events go nowhere');
    for (const reference of references.filter(({ filter }) => filter)) {
      context.warn(
        `as in Log4j, the filter of the reference to "${reference.name}" is ignored; put it on the appender`,
      );
      reference.filter = undefined;
    }
    // Log4j keeps the references in a hash table by name. That order shows when two appenders write to one stream.
    const byName = new Map(references.map((reference) => [reference.name, reference]));
    const targets = inHashOrder([...byName.keys()], 16).map((name) => byName.get(name)!);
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

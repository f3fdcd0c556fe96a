import { definePlugin } from '../../../plugins/define-plugin';
import { many } from '../../../plugins/elements';
import { triggeringPolicyKind, type TriggeringPolicy } from './triggering-policy';

/** A policy that triggers whenever one of `members` does. */
export const combinePolicies = (members: readonly TriggeringPolicy[]): TriggeringPolicy => ({
  needsDate: members.some((member) => member.needsDate),
  watch: (file) => members.flatMap((member) => member.watch(file)),
});

export const policies = definePlugin({
  kind: triggeringPolicyKind,
  name: 'Policies',
  description: 'Rolls the file when any of its policies triggers.',
  elements: { members: many(triggeringPolicyKind, 'The policies, in the order in which they are checked') },
  create: ({ members }) => combinePolicies(members),
});

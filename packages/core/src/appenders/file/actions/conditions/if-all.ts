import { definePlugin } from '../../../../plugins/define-plugin';
import { many } from '../../../../plugins/elements';
import { allOf, pathConditionKind, requireAllBuilt } from './path-condition';

export const ifAll = definePlugin({
  kind: pathConditionKind,
  name: 'IfAll',
  description: 'Accepts files that all of its conditions accept.',
  elements: { conditions: many(pathConditionKind, 'The conditions, checked in order until one rejects the file') },
  create({ conditions }, context) {
    requireAllBuilt(context, conditions);
    if (conditions.length === 0) throw new Error('it holds no condition');
    return allOf(conditions);
  },
});

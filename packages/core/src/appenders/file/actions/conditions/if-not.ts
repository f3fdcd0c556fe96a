import { definePlugin } from '../../../../plugins/define-plugin';
import { one } from '../../../../plugins/elements';
import { pathConditionKind, requireAllBuilt, type PathTest } from './path-condition';

export const ifNot = definePlugin({
  kind: pathConditionKind,
  name: 'IfNot',
  description: 'Accepts files that its condition rejects.',
  elements: { condition: one(pathConditionKind, 'The condition to negate') },
  create({ condition }, context) {
    requireAllBuilt(context, [condition]);
    return {
      begin(now): PathTest {
        const test = condition.begin(now);
        return (file) => !test(file);
      },
    };
  },
});

import { definePlugin } from '../../../../plugins/define-plugin';
import { many } from '../../../../plugins/elements';
import { pathConditionKind, requireAllBuilt, type PathTest } from './path-condition';

export const ifAny = definePlugin({
  kind: pathConditionKind,
  name: 'IfAny',
  description: 'Accepts files that one of its conditions accepts.',
  elements: { conditions: many(pathConditionKind, 'The conditions, checked in order until one accepts the file') },
  create({ conditions }, context) {
    requireAllBuilt(context, conditions);
    if (conditions.length === 0) throw new Error('it holds no condition');
    return {
      begin(now): PathTest {
        const tests = conditions.map((condition) => condition.begin(now));
        return (file) => tests.some((test) => test(file));
      },
    };
  },
});

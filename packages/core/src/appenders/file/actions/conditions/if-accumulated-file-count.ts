import { integer } from '../../../../plugins/attributes';
import { definePlugin } from '../../../../plugins/define-plugin';
import { accumulate } from './accumulate';
import { allOf, nestedConditions, pathConditionKind, requireAllBuilt } from './path-condition';

const attributes = { exceeds: integer('How many files are kept') };

export const ifAccumulatedFileCount = definePlugin({
  kind: pathConditionKind,
  name: 'IfAccumulatedFileCount',
  description: 'Counts the files that it is applied to, and accepts them once the count exceeds a limit.',
  attributes,
  elements: nestedConditions,
  create({ exceeds, nested }, context) {
    requireAllBuilt(context, nested, attributes);
    return allOf([accumulate(exceeds, () => 1, context), ...nested]);
  },
});

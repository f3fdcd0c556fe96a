import { definePlugin } from '../../../../plugins/define-plugin';
import { fileSize } from '../file-size';
import { accumulate } from './accumulate';
import { allOf, nestedConditions, pathConditionKind, requireAllBuilt } from './path-condition';

const attributes = { exceeds: fileSize('The total size that is kept, such as `500MB`') };

export const ifAccumulatedFileSize = definePlugin({
  kind: pathConditionKind,
  name: 'IfAccumulatedFileSize',
  description: 'Adds up the sizes of the files that it is applied to, and accepts them once the total exceeds a limit.',
  attributes,
  elements: nestedConditions,
  create({ exceeds, nested }, context) {
    requireAllBuilt(context, nested, attributes);
    return allOf([accumulate(exceeds, ({ stats }) => stats.size, context), ...nested]);
  },
});

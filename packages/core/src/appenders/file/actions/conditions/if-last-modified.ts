import { custom } from '../../../../plugins/attributes';
import { definePlugin } from '../../../../plugins/define-plugin';
import { parseDuration } from '../duration';
import { modifiedAt } from '../find-files';
import { allOf, nestedConditions, pathConditionKind, requireAllBuilt } from './path-condition';

const attributes = {
  age: custom(
    'duration',
    'The minimum age, such as `30d`, `12h` or `P1DT30M`; `m` is minutes',
    parseDuration,
  ).required(),
};

export const ifLastModified = definePlugin({
  kind: pathConditionKind,
  name: 'IfLastModified',
  description: 'Accepts files that have not been written to for some time.',
  attributes,
  elements: nestedConditions,
  create({ age, nested }, context) {
    requireAllBuilt(context, nested, attributes);
    return allOf([{ begin: (now) => (file) => now - modifiedAt(file) >= age }, ...nested]);
  },
});

import { custom } from '../../../../plugins/attributes';
import { findAttribute } from '../../../../plugins/config-node';
import { definePlugin } from '../../../../plugins/define-plugin';
import { compileGlob } from '../../../../text/glob';
import { compileJavaRegex } from '../../../../regex/java-regex';
import type { FoundFile } from '../find-files';
import { allOf, nestedConditions, pathConditionKind, requireAllBuilt } from './path-condition';

const attributes = {
  glob: custom('glob', 'A glob for the whole path below `basePath`, such as `*/app-*.log.gz`', (glob) => {
    const compiled = compileGlob(glob.replace(/^glob:/, ''));
    return ({ relative }: FoundFile) => compiled.test(relative);
  }),
  regex: custom('regex', 'A regular expression for that path, used if there is no `glob`', (regex) => {
    const compiled = compileJavaRegex(regex.replace(/^regex:/, ''), { whole: true });
    return ({ relative }: FoundFile) => compiled.test(relative);
  }),
};

export const ifFileName = definePlugin({
  kind: pathConditionKind,
  name: 'IfFileName',
  description: 'Accepts files by their path.',
  attributes,
  elements: nestedConditions,
  create({ glob, regex, nested }, context) {
    const matches = findAttribute(context.node, 'glob') ? glob : (glob ?? regex);
    if (!matches) throw new Error('it needs a valid glob or regex');
    requireAllBuilt(context, nested, attributes);
    return allOf([{ begin: () => matches }, ...nested]);
  },
});

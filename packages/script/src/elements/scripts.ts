import { defineKind, definePlugin, many, scriptKind } from '@decaflog/core/plugins';
import { namedScripts } from '../loaded-script';

export const scripts = definePlugin({
  kind: defineKind<object>('section'),
  name: 'Scripts',
  description: 'Holds scripts for ScriptRef elements to use.',
  elements: { scripts: many(scriptKind, 'The scripts, each with a name') },
  create({ scripts }, context) {
    if (scripts.some(({ name }) => !namedScripts(context).has(name)))
      context.warn('a Script here has no name, so nothing can refer to it');
    return {};
  },
});

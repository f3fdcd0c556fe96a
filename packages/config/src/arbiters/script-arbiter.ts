import { builtInProperty } from '@decaflog/core/formats';
import { definePlugin, one, scriptKind } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

export const scriptArbiter = definePlugin({
  kind: arbiterKind,
  name: 'ScriptArbiter',
  description: 'Keeps its other content if its first script returns true.',
  elements: { script: one(scriptKind, 'The condition') },
  create: ({ script }) => ({
    evaluate() {
      const result = script.run({ hostName: builtInProperty('hostName'), contextName: builtInProperty('contextName') });
      return String(result).toLowerCase() === 'true';
    },
  }),
});

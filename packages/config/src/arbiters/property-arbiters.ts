import { environmentVariable, systemPropertyFor } from '@decaflog/core/environment';
import { definePlugin, text, type Plugin, type PluginContext } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

type Read = (context: PluginContext, key: string) => string | undefined;

const propertyArbiter = (name: string, subject: string, read: Read): Plugin =>
  definePlugin({
    kind: arbiterKind,
    name,
    description: `Keeps its content if the named ${subject} is set, or has a given value.`,
    attributes: {
      propertyName: text(`The name of the ${subject}`).required(),
      propertyValue: text('The exact value to match. Without it, any value matches'),
    },
    create: ({ propertyName, propertyValue }, context) => ({
      evaluate() {
        const value = read(context, propertyName);
        return propertyValue === undefined ? value !== undefined : value === propertyValue;
      },
    }),
  });

export const systemPropertyArbiter = propertyArbiter('SystemPropertyArbiter', 'system property', systemPropertyFor);
export const environmentArbiter = propertyArbiter('EnvironmentArbiter', 'environment variable', (_, key) =>
  environmentVariable(key),
);

import { environmentVariable, SystemProperties } from '@decaflog/core/environment/system-properties';
import { text } from '@decaflog/core/plugins/attributes';
import { definePlugin, type Plugin } from '@decaflog/core/plugins/define-plugin';
import { arbiterKind } from './arbiter';

const propertyArbiter = (name: string, subject: string, read: (key: string) => string | undefined): Plugin =>
  definePlugin({
    kind: arbiterKind,
    name,
    description: `Keeps its content if the named ${subject} is set, or has a given value.`,
    attributes: {
      propertyName: text(`The name of the ${subject}`).required(),
      propertyValue: text('The exact value that it must have; without this, any value will do'),
    },
    create: ({ propertyName, propertyValue }) => ({
      holds: () =>
        propertyValue === undefined ? read(propertyName) !== undefined : read(propertyName) === propertyValue,
    }),
  });

export const systemPropertyArbiter = propertyArbiter('SystemPropertyArbiter', 'system property', SystemProperties.get);
export const environmentArbiter = propertyArbiter('EnvironmentArbiter', 'environment variable', environmentVariable);

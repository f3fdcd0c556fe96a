import { definePlugin, text } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

/** A file asks for these to learn whether a feature is there, and here the feature always is. */
const PRESENT =
  /^(java\.|org\.apache\.logging\.log4j\.(core\.|layout\.template\.json\.|[A-Z])|com\.lmax\.disruptor\.|com\.fasterxml\.jackson\.)/;

export const classArbiter = definePlugin({
  kind: arbiterKind,
  name: 'ClassArbiter',
  description:
    'Keeps its content if the class is part of Java, Log4j, Jackson or the Disruptor, whose work is built in.',
  attributes: { className: text('The full name of a Java class').required() },
  create: ({ className }) => ({ holds: () => PRESENT.test(className.trim()) }),
});

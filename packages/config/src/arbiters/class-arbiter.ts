import { definePlugin, text } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

/** Configurations test for these classes to find out whether a feature is available, and in decaflog it always is. */
const PRESENT =
  /^(java\.|org\.apache\.logging\.log4j\.(core\.|layout\.template\.json\.|[A-Z])|com\.lmax\.disruptor\.|com\.fasterxml\.jackson\.)/;

export const classArbiter = definePlugin({
  kind: arbiterKind,
  name: 'ClassArbiter',
  description:
    'Keeps its content if the class is part of Java, Log4j, Jackson or the Disruptor, whose features are built in.',
  attributes: { className: text('The full name of a Java class').required() },
  create: ({ className }) => ({ evaluate: () => PRESENT.test(className.trim()) }),
});

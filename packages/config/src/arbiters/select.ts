import { definePlugin } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

// `resolveArbiters` chooses among the children of a Select. Neither element has a condition of its own.

export const select = definePlugin({
  kind: arbiterKind,
  name: 'Select',
  description:
    'Keeps the content of its first arbiter whose condition is true, or else the content of its DefaultArbiter.',
  create: () => ({ evaluate: () => true }),
});

export const defaultArbiter = definePlugin({
  kind: arbiterKind,
  name: 'DefaultArbiter',
  description: "In a Select, keeps its content if no other arbiter's condition is true.",
  create: () => ({ evaluate: () => true }),
});

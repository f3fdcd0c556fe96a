import { definePlugin } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

// `resolveArbiters` chooses among the children of a Select. Neither element has a condition of its own.

export const select = definePlugin({
  kind: arbiterKind,
  name: 'Select',
  description: 'Keeps the content of the first arbiter in it that holds, or else that of its DefaultArbiter.',
  create: () => ({ evaluate: () => true }),
});

export const defaultArbiter = definePlugin({
  kind: arbiterKind,
  name: 'DefaultArbiter',
  description: 'In a Select, keeps its content if no other arbiter holds.',
  create: () => ({ evaluate: () => true }),
});

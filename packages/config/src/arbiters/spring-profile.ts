import { springEnvironmentOf } from '@decaflog/core/environment';
import { definePlugin, text } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

export const springProfile = definePlugin({
  kind: arbiterKind,
  name: 'SpringProfile',
  description: 'Keeps its content if the active Spring profiles, as in SPRING_PROFILES_ACTIVE, match.',
  attributes: { name: text('Profiles or expressions with commas between them, such as `dev, prod & !eu`').required() },
  create: ({ name }, context) => ({ evaluate: () => springEnvironmentOf(context).accepts(name) }),
});

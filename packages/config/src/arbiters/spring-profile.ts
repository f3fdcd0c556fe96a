import { springEnvironmentOf } from '@decaflog/core/environment';
import { definePlugin, sameName, text } from '@decaflog/core/plugins';
import { arbiterKind } from './arbiter';

export const springProfile = definePlugin({
  kind: arbiterKind,
  name: 'SpringProfile',
  description: 'Keeps its content if the active Spring profiles, as in SPRING_PROFILES_ACTIVE, match.',
  javaArtifact: 'org.springframework.boot:spring-boot',
  attributes: {
    name: text('Profiles or profile expressions, separated by commas, such as `dev, prod & !eu`').required(),
  },
  create: ({ name }, context) => ({
    evaluate() {
      const spring = springEnvironmentOf(context);
      const active = spring.activeProfiles.length > 0 ? spring.activeProfiles : spring.defaultProfiles;
      for (const profile of name.split(/[,&|!()]/).map((word) => word.trim())) {
        const similar = active.find((each) => sameName(each, profile));
        if (similar !== undefined && !active.includes(profile))
          context.warn(
            `"${profile}" does not match the active profile "${similar}", because letter case counts`,
            'name',
          );
      }
      return spring.accepts(name);
    },
  }),
});

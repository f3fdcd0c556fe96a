import { springEnvironmentOf } from '../environment/spring/spring-environment-of';
import { definePlugin } from '../plugins/define-plugin';

export const springLookup = definePlugin({
  kind: 'lookup',
  name: 'spring',
  description: 'A Spring Boot setting, from the command line, the environment, or application.properties or .yml.',
  javaArtifact: 'org.springframework.boot:spring-boot',
  create: (_, context) => ({
    fromHost: true,
    prepare: () => void springEnvironmentOf(context),
    lookup(key) {
      const spring = springEnvironmentOf(context);
      // Files for Spring Boot 2 ask for the profiles in this way.
      const [, which, index] = /^profiles\.(active|default)(?:\[(\d+)\])?$/.exec(key) ?? [];
      if (!which) return spring.get(key);
      const profiles = which === 'active' ? spring.activeProfiles : spring.defaultProfiles;
      return index === undefined ? profiles.join(',') || undefined : profiles[Number(index)];
    },
  }),
});

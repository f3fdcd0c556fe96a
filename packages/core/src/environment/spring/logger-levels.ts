import { Level } from '../../levels/level';
import type { Warn } from './read-settings';
import type { SpringEnvironment } from './spring-environment';

const LEVELS = [Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, Level.FATAL, Level.OFF];

/** The groups of loggers that Spring Boot defines. `logging.group.NAME` replaces them. */
const BUILT_IN_GROUPS: Readonly<Record<string, readonly string[]>> = {
  web: [
    'core.codec',
    'http',
    'web',
    'boot.actuate.endpoint.web',
    'boot.web.servlet.ServletContextInitializerBeans',
  ].map((name) => `org.springframework.${name}`),
  sql: ['org.springframework.jdbc.core', 'org.hibernate.SQL', 'org.jooq.tools.LoggerListener'],
};

/** The levels that `logging.level.*` sets, by logger name, in the order in which Spring Boot applies them. */
export function loggerLevels(spring: SpringEnvironment, warn: Warn): [loggerName: string, level: Level][] {
  const groups = new Map(Object.entries(BUILT_IN_GROUPS));
  for (const [name, key] of spring.keysBelow('logging.group')) groups.set(name, spring.list(key));
  return [...spring.keysBelow('logging.level')].flatMap(([name, key]) => {
    const word = spring.get(key)?.trim().toUpperCase();
    if (!word) return [];
    // Spring's YAML reader turns an unquoted `off` into `false`, so Spring accepts that word too.
    const level = word === 'FALSE' ? Level.OFF : LEVELS.find((each) => each.name === word);
    if (!level) {
      warn(`the Spring setting ${key} is ignored, since its value is not one of ${LEVELS.join(', ')}`);
      return [];
    }
    const members = groups.get(name);
    return (members?.length ? members : [name]).map((member): [string, Level] => [
      /^root$/i.test(member) ? '' : member,
      level,
    ]);
  });
}

import type { Level } from '../../levels/level';
import { fs } from '../../platform/file-system';
import { lazyModule } from '../../platform/lazy-module';
import type { PluginContext } from '../../plugins/plugin-context';
import { causeOf } from '../../status/status-logger';
import { givenProperty } from '../system-properties';
import { defaultFolders, SETTINGS_EXTENSIONS } from './default-folders';
import type { SpringEnvironment } from './spring-environment';

type Context = Pick<PluginContext, 'shared' | 'warn'>;

const SHARED = Symbol('spring');

const DEFAULT_CONFIGURATION = /^classpath:\/?org\/springframework\/boot\/logging\/log4j2\/(log4j2(?:-file)?\.xml)$/;

/** Settings from outside that only a Spring Boot application would be given. */
const SPRING_ONLY_SETTINGS = [
  'spring.application.json',
  'spring.config.additional-location',
  'spring.config.import',
  'spring.config.location',
  'spring.config.name',
  'spring.profiles.active',
];

const loadSpring = lazyModule(
  "the reader of Spring's settings",
  () => require('./spring-support') as typeof import('./spring-support'),
);

/** Spring's settings are read when a configuration first asks for one, and again for each new configuration. */
export const springEnvironmentOf = (context: Context): SpringEnvironment =>
  context.shared(SHARED, () => {
    const spring = loadSpring();
    return new spring.SpringEnvironment((message) => context.warn(message));
  });

/** The XML that replaces one of the files in Spring Boot's jar, if `location` names one. */
export function springDefaultConfiguration(location: string): string | undefined {
  const fileName = DEFAULT_CONFIGURATION.exec(location)?.[1];
  return fileName && loadSpring().defaultConfiguration(fileName);
}

/** Plain Log4j ignores LOGGING_LEVEL_ROOT, so there has to be some sign that the files come from Spring Boot. */
function isSpringApplication(configurationFile: string): boolean {
  const hasSettingsFile = (folder: string): boolean =>
    SETTINGS_EXTENSIONS.some((extension) => fs.existsSync(`${folder}application.${extension}`));
  return (
    /-spring\.\w+$/.test(configurationFile) ||
    DEFAULT_CONFIGURATION.test(configurationFile) ||
    SPRING_ONLY_SETTINGS.some((key) => givenProperty(key) !== undefined) ||
    process.argv.some((argument) => argument.startsWith('--spring.')) ||
    defaultFolders().flat().some(hasSettingsFile)
  );
}

/** The levels from `logging.level.*`, which override those of the configuration. Empty for other applications. */
export function springLoggerLevels(configurationFile: string, context: Context): [loggerName: string, level: Level][] {
  if (!isSpringApplication(configurationFile)) return [];
  try {
    return loadSpring().loggerLevels(springEnvironmentOf(context), (message) => context.warn(message));
  } catch (thrown) {
    // The process may be out of file descriptors. The configuration must still work, and will be loaded again later.
    context.warn(`Spring's logging.level settings are not applied: ${causeOf(thrown)}`);
    return [];
  }
}

import path from 'node:path';
import type { PluginContext } from '../../plugins/plugin-context';
import { SystemProperties } from '../system-properties';
import type { SpringEnvironment } from './spring-environment';
import { springEnvironmentOf } from './spring-environment-of';

type Reader = (spring: SpringEnvironment) => string | undefined;

const setting =
  (key: string, fallback?: string): Reader =>
  (spring) =>
    spring.get(key) ?? fallback;

const application =
  (part: string): Reader =>
  (spring) =>
    spring.get(`logging.include-application-${part}`) === 'false'
      ? undefined
      : spring.get(`spring.application.${part}`);

/** The system properties that Spring Boot sets for a logging configuration to read. */
const READERS: Readonly<Record<string, Reader>> = {
  APPLICATION_NAME: application('name'),
  APPLICATION_GROUP: application('group'),
  LOGGED_APPLICATION_NAME(spring) {
    const name = application('name')(spring);
    return name ? `[${name}] ` : undefined;
  },
  LOG_PATH: setting('logging.file.path'),
  LOG_FILE(spring) {
    const folder = spring.get('logging.file.path');
    return spring.get('logging.file.name') || (folder ? path.join(folder, 'spring.log') : undefined);
  },
  CONSOLE_LOG_PATTERN: setting('logging.pattern.console'),
  FILE_LOG_PATTERN: setting('logging.pattern.file'),
  CONSOLE_LOG_CHARSET: setting('logging.charset.console', 'UTF-8'),
  FILE_LOG_CHARSET: setting('logging.charset.file', 'UTF-8'),
  CONSOLE_LOG_THRESHOLD: setting('logging.threshold.console'),
  FILE_LOG_THRESHOLD: setting('logging.threshold.file'),
  LOG_LEVEL_PATTERN: setting('logging.pattern.level'),
  LOG_DATEFORMAT_PATTERN: setting('logging.pattern.dateformat'),
  LOG_CORRELATION_PATTERN: setting('logging.pattern.correlation'),
  LOG_EXCEPTION_CONVERSION_WORD: setting('logging.exception-conversion-word'),
};

/** A system property as a configuration sees it: Spring's files are read only if it asks for one of Spring's. */
export function systemPropertyFor(context: PluginContext, key: string): string | undefined {
  return (
    SystemProperties.get(key) ?? (Object.hasOwn(READERS, key) ? READERS[key]!(springEnvironmentOf(context)) : undefined)
  );
}

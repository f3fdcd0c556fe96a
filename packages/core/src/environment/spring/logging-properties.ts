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

/** Spring's YAML reader turns an unquoted `off` into `false`, so Spring accepts that word too. */
const threshold =
  (output: string): Reader =>
  (spring) =>
    spring.get(`logging.threshold.${output}`)?.replace(/^false$/, 'OFF');

const logFile: Reader = (spring) => {
  const folder = spring.get('logging.file.path');
  return spring.get('logging.file.name') || (folder ? path.join(folder, 'spring.log') : undefined);
};

const rolling = (name: string): Reader => setting(`logging.log4j2.rollingpolicy.${name}`);

/** The system properties that Spring Boot sets for a logging configuration to read. */
const READERS: Readonly<Record<string, Reader>> = {
  APPLICATION_NAME: application('name'),
  APPLICATION_GROUP: application('group'),
  LOGGED_APPLICATION_NAME(spring) {
    const name = application('name')(spring);
    return name ? `[${name}] ` : undefined;
  },
  LOG_PATH: setting('logging.file.path'),
  LOG_FILE: logFile,
  CONSOLE_LOG_PATTERN: setting('logging.pattern.console'),
  FILE_LOG_PATTERN: setting('logging.pattern.file'),
  CONSOLE_LOG_CHARSET: setting('logging.charset.console', 'UTF-8'),
  FILE_LOG_CHARSET: setting('logging.charset.file', 'UTF-8'),
  CONSOLE_LOG_THRESHOLD: threshold('console'),
  FILE_LOG_THRESHOLD: threshold('file'),
  LOG_LEVEL_PATTERN: setting('logging.pattern.level'),
  LOG_DATEFORMAT_PATTERN: setting('logging.pattern.dateformat'),
  LOG_CORRELATION_PATTERN: setting('logging.pattern.correlation'),
  LOG_EXCEPTION_CONVERSION_WORD: setting('logging.exception-conversion-word'),
  CONSOLE_LOG_STRUCTURED_FORMAT: setting('logging.structured.format.console'),
  FILE_LOG_STRUCTURED_FORMAT: setting('logging.structured.format.file'),
  // Spring Boot has set LOG_FILE and LOG_PATH by the time it reads this one, so the pattern may use them.
  LOG4J2_ROLLINGPOLICY_FILE_NAME_PATTERN: (spring) =>
    rolling('file-name-pattern')(spring)?.replace(
      /\$\{(LOG_FILE|LOG_PATH)\}/g,
      (whole, key: string) => READERS[key]!(spring) ?? whole,
    ),
  LOG4J2_ROLLINGPOLICY_MAX_FILE_SIZE: (spring) => rolling('max-file-size')(spring)?.replace(/^(\d+)B$/, '$1'),
  LOG4J2_ROLLINGPOLICY_MAX_HISTORY: rolling('max-history'),
  LOG4J2_ROLLINGPOLICY_STRATEGY: rolling('strategy'),
  LOG4J2_ROLLINGPOLICY_TIME_INTERVAL: rolling('time-interval'),
  LOG4J2_ROLLINGPOLICY_TIME_MODULATE: rolling('time-modulate'),
  LOG4J2_ROLLINGPOLICY_CRON: rolling('cron'),
};

/** A system property, including those that Spring Boot would set. Spring's files are read only for one of those. */
export function systemPropertyFor(context: PluginContext, key: string): string | undefined {
  return (
    SystemProperties.get(key) ?? (Object.hasOwn(READERS, key) ? READERS[key]!(springEnvironmentOf(context)) : undefined)
  );
}

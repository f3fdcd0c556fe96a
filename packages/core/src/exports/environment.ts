// `@decaflog/core/environment`: files, system properties, timers, lazy loading and the end of the process.
export { loadAllCharsets } from '../charsets/charset';
export { decodeText, MAX_FILE_BYTES, readBytes } from '../environment/decode-text';
export { displayUrl, fetchResource, isHttpUrl } from '../environment/fetch-resource';
export { decodeProperties, parseProperties, type PropertyEntry } from '../environment/java-properties';
export { loadYaml } from '../environment/load-yaml';
export { poll } from '../environment/poll';
export { READ_PROPERTIES, TEMPLATE_PREFIX, TEMPLATE_SETTINGS, type ReadProperty } from '../environment/read-properties';
export { classPath, findResource, isFile, pathOfFileUri } from '../environment/resources';
export { systemPropertyFor } from '../environment/spring/logging-properties';
export {
  springDefaultConfiguration,
  springEnvironmentOf,
  springLoggerLevels,
} from '../environment/spring/spring-environment-of';
export {
  environmentVariable,
  givenProperty,
  log4jProperty,
  optionProblems,
  propertyNames,
  rereadUnreadPropertyFiles,
  unaskedLog4jNames,
  variablesOf,
  wordsOf,
} from '../environment/system-properties';
export { fs } from '../platform/file-system';
export { lazyModule, preload } from '../platform/lazy-module';
export { activeRecord, LoadRecord, type LoadFailure } from '../platform/load-record';
export { clearTimeout, setTimeout } from '../platform/real-timers';
export { undefinedOnError } from '../platform/undefined-on-error';
export { MAX_TIMER_MILLIS } from '../platform/waiting';
export { inherited, shareWithWorkers } from '../platform/worker-settings';
export { currentFolder, pinWorkingFolder, workingFolder } from '../platform/working-folder';
export { catchSignals, catchSignalsForNow, watchShutdown } from '../shutdown/shutdown';

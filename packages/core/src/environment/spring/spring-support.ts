// The parts of the Spring Boot support that are loaded only when a configuration needs them.
export { defaultConfiguration } from './default-configurations';
export { loggerLevels } from './logger-levels';
export { SpringEnvironment } from './spring-environment';

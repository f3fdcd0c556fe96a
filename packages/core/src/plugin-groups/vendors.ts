// Elements that other projects add to Log4j: AWS Lambda, TerminalConsoleAppender, Elasticsearch and Spring Boot.
export { ecsJsonLayout } from '../vendors/ecs-json-layout';
export { lambdaAppender, lambdaJsonFormat, lambdaTextFormat } from '../vendors/lambda';
export { loggerNamePatternSelector } from '../vendors/logger-name-pattern-selector';
export { springBootTriggeringPolicy } from '../vendors/spring/spring-boot-triggering-policy';
export { structuredLogLayout } from '../vendors/spring/structured-log-layout';
export { terminalConsole } from '../vendors/terminal-console';

// `@decaflog/core`: levels, markers, messages, events, loggers and the status logger.
// The build for browsers imports this and `/plugins`, so what they export must need no Node module that it cannot replace.
export type { Appender } from '../appenders/appender';
export { AppenderHandle } from '../appenders/appender-handle';
export { AppenderReference } from '../appenders/appender-reference';
export type { ListAppender } from '../appenders/list';
export { SystemProperties } from '../environment/system-properties';
export { callSettings, type MessageFactory } from '../events/call-settings';
export type { captureCallSite, EntryPoint, markCaller, markedSite } from '../events/call-site';
export { callerFrames } from '../events/caller-frames';
export { LogEvent } from '../events/log-event';
export { thread } from '../events/thread';
export { explainEvent, type Explanation } from '../explain/explanation';
export { renderExplanation, type Paint } from '../explain/render-explanation';
export type { Step } from '../explain/trace';
export { chainFilters, matchResults, type Filter, type Result } from '../filters/filter';
export type { Layout } from '../layouts/layout';
export type { Converter } from '../layouts/pattern/converter';
export { renderStackTrace } from '../layouts/stack-trace';
export { Level, type LevelLike } from '../levels/level';
export { activate, pipelineFor, setTap } from '../loggers/active-hierarchy';
export { guardedDispatch, isDispatching } from '../loggers/guarded-dispatch';
export { Hierarchy } from '../loggers/hierarchy';
export { levelOfCall } from '../loggers/level-of-call';
export type { LogBuilder } from '../loggers/log-builder';
export { Logger, logVia } from '../loggers/logger';
export { loggerKind, plainLoggerConfig, type LoggerConfig } from '../loggers/logger-config';
export type { Lookup } from '../lookups/lookup';
export { Marker, MarkerManager } from '../markers/marker';
export { stringFormatterFactory } from '../messages/factories/string-formatter-factory';
export { formatLikeConsole, specifierTakes } from '../messages/format-like-console';
export { countPlaceholders, formatParameters } from '../messages/format-parameters';
export { FormattedMessage } from '../messages/formatted-message';
export { leftOverWarning } from '../messages/left-over-warning';
export { MapMessage } from '../messages/map-message';
export { Message, ObjectMessage, ParameterizedMessage, SimpleMessage } from '../messages/message';
export { StructuredDataMessage } from '../messages/structured-data-message';
export { jsonOf } from '../messages/write-json';
export { writeFully } from '../platform/write-fully';
export { credentialsIn, hideCredentials } from '../status/credentials';
export { didYouMean } from '../status/did-you-mean';
export { hideKnownSecrets, hideSecrets, knownSecrets, KnownSecrets } from '../status/known-secrets';
export { Outage } from '../status/outage';
export { formatPosition, LocatedError, type Problem, type Report } from '../status/problem';
export { activateRedactions, maskedEventText, redactedEvent, redactionsOf } from '../status/redactions';
export { errorOnce, warnOnce } from '../status/report-once';
export { isSecretName, mayHoldSecret } from '../status/secret-names';
export {
  causeOf,
  setStatusFallback,
  status,
  StatusLogger,
  type StatusData,
  type StatusListener,
} from '../status/status-logger';
export { registerSerializer } from '../values/serializers';
export { inspectText, toText } from '../values/to-text';
export { failureText, isError, isPlainObject } from '../values/value-kinds';
export { withShortForms } from '../values/with-short-forms';

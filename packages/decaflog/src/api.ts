// The public API. Every later release has to keep these names. api.test.ts pins the values, and
// scripts/public-types.test.ts the types.
export { registerContextDataProvider } from '@decaflog/context';
export {
  Level,
  Logger,
  MapMessage,
  MarkerManager,
  matchResults,
  registerSerializer,
  StructuredDataMessage,
  SystemProperties,
} from '@decaflog/core';
export { StatusLogger } from '@decaflog/core/status';
export { definePlugin } from '@decaflog/core/plugins';
export { createBatchingAppender } from './batching-appender';
export { CloseableThreadContext } from './closeable-thread-context';
export { Configurator } from './configurator';
export { EventLogger } from './event-logger';
export { getFormatterLogger, getLogger, LogManager } from './log-manager';
export { attribute, element, registerPlugin } from './plugins';
export { ThreadContext } from './thread-context';

export type { ContextData, ContextDataProvider, ContextEntries } from '@decaflog/context';
export type {
  Appender,
  AppenderRef,
  Converter,
  Explanation,
  Filter,
  Layout,
  LevelLike,
  ListAppender,
  LogBuilder,
  LogEvent,
  Lookup,
  Marker,
  Message,
  Result,
  Step,
  Trace,
} from '@decaflog/core';
export type { BatchingAppenderOptions } from '@decaflog/core/batching';
export type { StatusData, StatusListener } from '@decaflog/core/status';
export type {
  Arbiter,
  Attribute,
  ConfigNode,
  FoundFile,
  KeyValuePair,
  Lifecycle,
  PathCondition,
  PathSorter,
  PatternMatch,
  PatternSelector,
  Plugin,
  PluginContext,
  PluginKinds,
  Position,
  Property,
  PurgePolicy,
  RewritePolicy,
  Rollover,
  RolloverAction,
  Script,
  Slot,
  Trigger,
  TriggeringPolicy,
  WatchedFile,
} from '@decaflog/core/plugins';
export type { CloseableContext } from './closeable-thread-context';

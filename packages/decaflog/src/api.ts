// Everything here is kept in every later release; api.test.ts pins the list.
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
export { CloseableThreadContext } from './closeable-thread-context';
export { Configurator } from './configurator';
export { EventLogger } from './event-logger';
export { getFormatterLogger, getLogger, LogManager } from './log-manager';
export { attribute, element, registerPlugin } from './plugins';
export { ThreadContext } from './thread-context';

export type { ContextDataProvider, ContextEntries } from '@decaflog/context';
export type {
  Appender,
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
} from '@decaflog/core';
export type { StatusData, StatusListener } from '@decaflog/core/status';
export type { Plugin } from '@decaflog/core/plugins';
export type { CloseableContext } from './closeable-thread-context';

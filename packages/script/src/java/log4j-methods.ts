import type { ContextData } from '@decaflog/context';
import {
  activeHierarchy,
  Level,
  renderStackTrace,
  thread,
  toText,
  type CallSite,
  type LogEvent,
  type MapMessage,
  type Marker,
} from '@decaflog/core';
import { causeOfError, errorMessage, framesOf, suppressedOf } from '@decaflog/core/formats';
import { ScriptLogger } from '@decaflog/core/plugins';
import { StructuredDataMessage, type ParameterizedMessage, type StructuredDataId } from '@decaflog/core';
import { classOf, findClass } from './classes';
import { Stack } from './collection-methods';
import type { Printer } from './string-builders';
import { asJavaArray, ReadOnlyStringMap, type Closure, type Methods } from './values';

// These tables hold only the methods that our objects lack under Java's names. Any property also works as its getter.

/** Entries as Java has them in a context map: every value is a string, and none is null. */
export const stringEntries = (entries: readonly (readonly [string, unknown])[]): [string, string][] =>
  entries.flatMap(([key, value]) => (value === null || value === undefined ? [] : [[key, toText(value)]]));

const entriesOf = ({ keys, values }: ContextData): [string, unknown][] => keys.map((key, at) => [key, values[at]]);

export class StackTraceElement {
  readonly className: string;
  readonly methodName: string;
  readonly fileName: string;
  readonly lineNumber: number;
  readonly nativeMethod = false;
  readonly moduleName = null;
  readonly moduleVersion = null;
  readonly classLoaderName = null;

  constructor(site: CallSite) {
    ({ className: this.className, methodName: this.methodName } = site);
    ({ fileName: this.fileName, lineNumber: this.lineNumber } = site);
  }

  toString(): string {
    return `${this.className}.${this.methodName}(${this.fileName}${this.lineNumber < 0 ? '' : `:${this.lineNumber}`})`;
  }
}

/** Log4j's own `Instant`, which is not the one of `java.time`. */
export class EventInstant {
  readonly epochSecond: number;
  readonly nanoOfSecond: number;
  readonly nanoOfMillisecond = 0;

  constructor(readonly epochMillisecond: number) {
    this.epochSecond = Math.floor(epochMillisecond / 1000);
    this.nanoOfSecond = (epochMillisecond % 1000) * 1e6;
  }
}

export const EVENT_METHODS: Methods<LogEvent> = {
  getContextData: (event) => new ReadOnlyStringMap(stringEntries(entriesOf(event.contextData))),
  getContextMap: (event) => new Map(stringEntries(entriesOf(event.contextData))),
  getContextStack: (event) => Stack.from(event.contextStack),
  getSource: ({ source }) => source && new StackTraceElement(source),
  getThrowable: (event) => event.thrown,
  getThrownProxy: (event) => event.thrown,
  getThreadId: () => thread.id,
  getThreadPriority: () => thread.priority,
  getInstant: (event) => new EventInstant(event.timeMillis),
  toImmutable: (event) => event.freeze(),
  // What Log4j returns for a synchronous logger with its default settings.
  getNanoTime: () => 0,
  isEndOfBatch: () => false,
  getLoggerFqcn: () => 'org.apache.logging.log4j.spi.AbstractLogger',
};

export const LEVEL_METHODS: Methods<Level> = {
  name: (level) => level.name,
  intLevel: (level) => level.intLevel,
  getDeclaringClass: (level) => classOf(level),
};

/** Markers need no additional methods. Having a table prevents scripts from assigning to their properties. */
export const MARKER_METHODS: Methods<Marker> = {};

const levelOf = ({ name }: ScriptLogger): Level => activeHierarchy().levelOf(name);
const isEnabled = (logger: ScriptLogger, level: Level): boolean => level.isMoreSpecificThan(levelOf(logger));
const standardLevels = ['Trace', 'Debug', 'Info', 'Warn', 'Error', 'Fatal'];

/** The Logger element that applies to the logger of this name. */
export const loggerConfigOf = (name: string): ScriptLogger =>
  new ScriptLogger(activeHierarchy().lineageOf(name)[0]!.name);

/** A script can read a logger's settings but cannot log with it. The `is…Enabled` methods consider only the level. */
export const LOGGER_METHODS: Methods<ScriptLogger> = {
  getLevel: levelOf,
  get: ({ name }) => loggerConfigOf(name),
  getParent({ name }) {
    const parent = activeHierarchy()
      .lineageOf(name)
      .find((config) => config.name !== name);
    return parent && new ScriptLogger(parent.name);
  },
  isAdditive({ name }) {
    const config = activeHierarchy().lineageOf(name)[0]!;
    return config.name !== '' && config.additive;
  },
  isEnabled,
  ...Object.fromEntries(
    standardLevels.map((name) => [
      `is${name}Enabled`,
      (logger: ScriptLogger) => isEnabled(logger, Level.valueOf(name)),
    ]),
  ),
};

export const PARAMETERIZED_MESSAGE_METHODS: Methods<ParameterizedMessage> = {
  getParameters: ({ parameters }) => asJavaArray([...parameters]),
};

export const STRUCTURED_DATA_ID_METHODS: Methods<StructuredDataId> = {
  getEnterpriseNumber: (id) => id.enterpriseNumber ?? '-1',
};

const mapMessageData = ({ data }: MapMessage): Map<string, unknown> => new Map(entriesOf(data));

export const MAP_MESSAGE_METHODS: Methods<MapMessage> = {
  getData: mapMessageData,
  getFormats: (message) =>
    message instanceof StructuredDataMessage ? ['XML', 'FULL'] : ['XML', 'JSON', 'JAVA', 'JAVA_UNQUOTED'],
  getIndexedReadOnlyStringMap: ({ data }) => new ReadOnlyStringMap(stringEntries(entriesOf(data))),
  asString: (message, format?: string) => message.getFormattedMessage(format ? [format] : undefined),
  forEach: (message, action: Closure) => mapMessageData(message).forEach((value, key) => action(key, value)),
};

const messageOf = (error: Error): string | null => errorMessage(error) || null;
const stackTraceOf = (error: Error): StackTraceElement[] =>
  asJavaArray(framesOf(error).map((frame) => new StackTraceElement(frame)));
const stackTraceText = (error: Error): string => renderStackTrace(error);

/** The methods of `Throwable` and of Log4j's `ThrowableProxy`, since an error serves as its own proxy. */
export const ERROR_METHODS: Methods<Error> = {
  ...{ getMessage: messageOf, getLocalizedMessage: messageOf, getCause: causeOfError, getCauseProxy: causeOfError },
  ...{ getSuppressed: suppressedOf, getSuppressedProxies: suppressedOf },
  ...{ getStackTrace: stackTraceOf, getExtendedStackTrace: stackTraceOf },
  ...{ getExtendedStackTraceAsString: stackTraceText },
  getCauseStackTraceAsString: (error) => renderStackTrace(error, { rootFirst: true }),
  getThrowable: (error) => error,
  // Each error has its whole stack here, so none shares frames with the error that it caused.
  getCommonElementCount: () => 0,
  printStackTrace: (error, printer = findClass('System')!.statics.err as Printer) =>
    printer.print(stackTraceText(error)),
};

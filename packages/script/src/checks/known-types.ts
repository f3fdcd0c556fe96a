import type { Stats } from 'node:fs';
import { FileAttributes, FileTime, PathWithAttributes, ScriptPath } from '@decaflog/core/files';
import { Level, LogEvent, Marker, ObjectMessage, ParameterizedMessage, StructuredDataMessage } from '@decaflog/core';
import { ScriptLogger } from '@decaflog/core/plugins';
import { Stack } from '../java/collection-methods';
import { EventInstant, StackTraceElement } from '../java/log4j-methods';
import { Time } from '../java/time';
import { ReadOnlyStringMap } from '../java/values';

/**
 * A type that is known without running the script. A member exists if one of the samples has it, so the checks use the
 * same lookup as a running script and cannot disagree with it.
 */
export interface KnownType {
  readonly name: string;
  readonly samples: readonly unknown[];
  /** The application may pass a subclass that has further members. */
  readonly open?: boolean;
  /** The types that members return: for each type's name, the members' names without `get`. */
  readonly results?: Readonly<Record<string, string>>;
}

const TIME_RESULTS = { Time: 'now parse of ofInstant ofEpochMilli ofEpochSecond' };

/** The result types of static methods, by class. */
export const STATIC_RESULTS: Readonly<Record<string, KnownType['results']>> = {
  ...{ Instant: TIME_RESULTS, LocalDate: TIME_RESULTS, LocalTime: TIME_RESULTS },
  ...{ LocalDateTime: TIME_RESULTS, ZonedDateTime: TIME_RESULTS, OffsetDateTime: TIME_RESULTS },
  System: { String: 'property lineSeparator' },
  String: { String: 'valueOf format join' },
  Level: { Level: 'OFF FATAL ERROR WARN INFO DEBUG TRACE ALL toLevel valueOf' },
  ThreadContext: { String: 'get peek' },
};

function createTypes(): KnownType[] {
  const site = { className: '', methodName: '', fileName: '', lineNumber: -1 };
  const messages = [
    new ParameterizedMessage('', [], undefined),
    new ObjectMessage(''),
    new StructuredDataMessage('', '', ''),
  ];
  return [
    {
      name: 'LogEvent',
      samples: [new LogEvent('', Level.INFO, undefined, '')],
      results: {
        ...{ String: 'loggerName threadName loggerFqcn', Level: 'level', Marker: 'marker', Message: 'message' },
        ...{ Throwable: 'thrown thrownProxy', ReadOnlyStringMap: 'contextData', Map: 'contextMap' },
        ...{ ContextStack: 'contextStack', StackTraceElement: 'source', Instant: 'instant' },
      },
    },
    {
      name: 'String',
      samples: [''],
      results: { String: 'toLowerCase toUpperCase trim substring replace replaceAll replaceFirst toString' },
    },
    { name: 'Level', samples: [Level.INFO], results: { String: 'name toString', Level: 'standardLevel' } },
    { name: 'Marker', samples: [new Marker('')], results: { String: 'name toString' } },
    { name: 'Logger', samples: [new ScriptLogger('')], results: { String: 'name', Level: 'level', Logger: 'parent' } },
    { name: 'Message', samples: messages, open: true, results: { String: 'formattedMessage format' } },
    { name: 'Throwable', samples: [new Error()], open: true, results: { String: 'message', Throwable: 'cause' } },
    { name: 'ReadOnlyStringMap', samples: [new ReadOnlyStringMap()], results: { Map: 'toMap' } },
    { name: 'Map', samples: [new Map()] },
    { name: 'List', samples: [[]] },
    { name: 'ContextStack', samples: [new Stack()], results: { String: 'peek', List: 'asList' } },
    { name: 'Instant', samples: [new EventInstant(0)] },
    { name: 'Time', samples: [new Time('Instant', 0)], results: { Time: 'atZone toInstant minusDays plusDays' } },
    {
      name: 'StackTraceElement',
      samples: [new StackTraceElement(site)],
      results: { String: 'className methodName fileName' },
    },
    { name: 'Path', samples: [new ScriptPath('')], results: { Path: 'fileName parent resolve', String: 'toString' } },
    { name: 'FileTime', samples: [new FileTime(0)], results: { Time: 'toInstant' } },
    {
      name: 'BasicFileAttributes',
      samples: [new FileAttributes({} as Stats, 0)],
      results: { FileTime: 'lastModifiedTime lastAccessTime creationTime' },
    },
    {
      name: 'PathWithAttributes',
      samples: [new PathWithAttributes({ path: '', stats: {} } as ConstructorParameters<typeof PathWithAttributes>[0])],
      results: { Path: 'path', BasicFileAttributes: 'attributes' },
    },
  ];
}

let types: KnownType[] | undefined;

export const knownType = (name: string | undefined): KnownType | undefined =>
  (types ??= createTypes()).find((type) => type.name === name);

/** The type that a property or a method returns, if it is known. */
export function resultType({ results = {} }: KnownType, member: string): KnownType | undefined {
  const property = member.replace(/^get([A-Z])/, (_, initial: string) => initial.toLowerCase());
  return knownType(Object.entries(results).find(([, members]) => members.split(' ').includes(property))?.[0]);
}

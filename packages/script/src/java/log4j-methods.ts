import type { ContextData } from '@decaflog/context';
import type { ScriptPath } from '@decaflog/core/files';
import { thread, toText, type Level, type LogEvent, type MapMessage, type Marker } from '@decaflog/core';
import { causeOfError, errorMessage, framesOf, suppressedOf } from '@decaflog/core/formats';
import { JavaFile } from './file';
import type { Methods } from './values';

/** Context data as Java has it: every value is a text. */
export class StringMap extends Map<string, string> {
  static of(entries: Iterable<readonly [string, unknown]>): StringMap {
    const map = new StringMap();
    for (const [key, value] of entries) if (value !== null && value !== undefined) map.set(key, toText(value));
    return map;
  }
}

const stringMap = ({ keys, values }: ContextData): StringMap => StringMap.of(keys.map((key, at) => [key, values[at]]));

/** Only what the objects lack under Java's name. Any property also answers as its getter. */
export const EVENT_METHODS: Methods<LogEvent> = {
  getContextData: (event) => stringMap(event.contextData),
  getContextMap: (event) => stringMap(event.contextData),
  getContextStack: (event) => [...event.contextStack],
  getThrowable: (event) => event.thrown,
  getThrownProxy: (event) => event.thrown,
  getThreadId: () => thread.id,
  getThreadPriority: () => thread.priority,
  getInstant: ({ timeMillis }) => ({
    epochMillisecond: timeMillis,
    epochSecond: Math.floor(timeMillis / 1000),
    nanoOfSecond: (timeMillis % 1000) * 1e6,
  }),
};

export const LEVEL_METHODS: Methods<Level> = {
  name: (level) => level.name,
  intLevel: (level) => level.intLevel,
};

/** A marker lacks none. Having a table is what keeps a script from assigning to its properties. */
export const MARKER_METHODS: Methods<Marker> = {};

export const MAP_MESSAGE_METHODS: Methods<MapMessage> = {
  getData: ({ data }) => new Map(data.keys.map((key, at) => [key, data.values[at]])),
};

export const ERROR_METHODS: Methods<Error> = {
  getMessage: (error) => errorMessage(error) || null,
  getLocalizedMessage: (error) => errorMessage(error) || null,
  getCause: causeOfError,
  getSuppressed: suppressedOf,
  getStackTrace: framesOf,
};

export const PATH_METHODS: Methods<ScriptPath> = {
  toFile: (path) => new JavaFile(path),
};

import { types } from 'node:util';
import { ContextData } from '@decaflog/context';
import { failureText, isError, isPlainObject } from '../../values/value-kinds';

export type Entry = [key: unknown, value: unknown];

/** Reads and copies one type of object. A copy is created empty and filled later, so that cycles can be copied. */
export interface Container {
  entries(source: object): Entry[];
  empty(source: object): object;
  fill(copy: object, entries: Entry[], source: object): void;
  /** Called when all copies are filled. */
  finish?(copy: object): void;
}

/** Built-in collections of named values. They print their entries, but do not have them as properties. */
const MAP_LIKE = new Set<unknown>(['Headers', 'URLSearchParams', 'FormData']);

/** Returns undefined for an object without named parts, such as a Date or a Buffer. */
export function containerOf(value: object): Container | undefined {
  if (value instanceof ContextData) return contextData;
  if (Array.isArray(value)) return array;
  if (types.isMap(value) || MAP_LIKE.has((value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag])) return map;
  if (types.isSet(value)) return set;
  if (isError(value)) return error;
  return ArrayBuffer.isView(value) || types.isDate(value) ? undefined : record;
}

const contextData: Container = {
  entries: ({ keys, values }: ContextData) => keys.map((key, index) => [key, values[index]]),
  empty: () => Object.create(ContextData.prototype),
  fill: (copy, entries) => Object.assign(copy, ContextData.EMPTY.with(new Map(entries as [string, unknown][]))),
};

const array: Container = {
  entries: (source) => Object.keys(source).map((key) => [key, read(source, key)]),
  empty: (source: unknown[]) => new Array<unknown>(source.length),
  fill: define,
};

const map: Container = {
  entries: (source: Map<unknown, unknown>) => [...source],
  empty: () => new Map(),
  fill: (copy: Map<unknown, unknown>, entries) => entries.forEach(([key, value]) => copy.set(key, value)),
};

const set: Container = {
  entries: (source: Set<unknown>) => Array.from(source, (value) => [undefined, value]),
  empty: () => new Set(),
  fill: (copy: Set<unknown>, entries) => entries.forEach(([, value]) => copy.add(value)),
};

/** The properties of an error that layouts read, even if they are inherited getters. */
const ERROR_PARTS = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];

const error: Container = {
  entries(source) {
    const keys = new Set([
      ...ERROR_PARTS.filter((key) => key in source || key === 'stack'),
      ...Reflect.ownKeys(source),
    ]);
    return Array.from(keys, (key) => [key, read(source, key)]);
  },
  empty: (source) => Object.setPrototypeOf(new Error(), Object.getPrototypeOf(source)),
  fill: define,
};

const record: Container = {
  entries: (source) =>
    Reflect.ownKeys(source)
      .filter((key) => isEnumerable(source, key))
      .map((key) => [key, read(source, key)]),
  empty: (source) => Object.create(Object.getPrototypeOf(source)),
  fill: define,
  finish(copy) {
    if (!isPlainObject(copy) && !printsItself(copy)) Object.setPrototypeOf(copy, Object.prototype);
  },
};

/** Whether `toString` and `toJSON` work on the copy. They throw if they need private fields, which a copy lacks. */
function printsItself(copy: { toJSON?: () => unknown }): boolean {
  try {
    void [String(copy), copy.toJSON?.()];
    return true;
  } catch {
    return false;
  }
}

function define(copy: object, entries: Entry[], source: object): void {
  for (const [key, value] of entries as [PropertyKey, unknown][]) {
    const enumerable = isEnumerable(source, key);
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
}

function isEnumerable(source: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(source, key);
}

function read(source: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(source, key);
  } catch (thrown) {
    return failureText(thrown);
  }
}

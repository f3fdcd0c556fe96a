import { FileTime, ScriptPath } from '@decaflog/core/files';
import { isError, isPlainObject, Level, LogEvent, MapMessage, Marker } from '@decaflog/core';
import { hashCode } from '@decaflog/core/formats';
import { ScriptLogger } from '@decaflog/core/plugins';
import { didYouMean } from '@decaflog/core/status';
import { ParameterizedMessage, StructuredDataId } from '@decaflog/core';
import { BYTES_METHODS } from './bytes';
import { DATE_METHODS } from './calendar';
import { CLASS_METHODS, classOf, convert, JavaClass } from './classes';
import { CLOSURE_METHODS } from './closures';
import { LIST_METHODS, SET_METHODS, Stack, STACK_METHODS } from './collection-methods';
import { FILE_TIME_METHODS, PATH_METHODS } from './file';
import { isCase } from './is-case';
import { ITEM_METHODS, ITERATION_METHODS } from './item-methods';
import * as log4j from './log4j-methods';
import { MAP_METHODS } from './map-methods';
import { BOOLEAN_METHODS, NUMBER_METHODS } from './number-methods';
import { Range } from './range';
import { Stream } from './stream';
import { PIPELINE_METHODS, STREAM_METHODS } from './stream-methods';
import { STRING_METHODS } from './string-methods';
import {
  areEqual,
  asMap,
  checkIndex,
  compare,
  isDate,
  isJavaArray,
  isMap,
  isSet,
  isTrue,
  itemsOf,
  javaError,
} from './values';
import { numberOf, ReadOnlyStringMap, textOf, typeOf, type Closure, type Methods } from './values';

type Fields = Record<string, unknown>;

/** These properties would lead from a value to JavaScript's prototypes and constructors. */
const HIDDEN = /^(constructor|prototype|__.*)$/;

function inspect(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(inspect).join(', ')}]`;
  return isMap(value)
    ? textOf(new Map(Array.from(value, ([key, item]) => [inspect(key), inspect(item)])))
    : textOf(value);
}

/** The methods of every value, including null. */
const OBJECT_METHODS: Methods<unknown> = {
  equals: (self, other: unknown) => areEqual(self, other),
  is: (self, other: unknown) => self === other,
  compareTo: (self, other: unknown) => compare(self, other),
  toString: (self: unknown) => textOf(self),
  hashCode: (self) => hashCode(self),
  getClass: (self) => classOf(self),
  asBoolean: isTrue,
  asType: (self, type: JavaClass) => convert(self, type.name),
  ...{ isCase, inspect, getAt: getIndex, putAt: setIndex },
  with: (self, closure: Closure) => closure(self),
  tap: (self, closure: Closure) => (closure(self), self),
  // Groovy returns a list of the matching methods, and an object that describes the property.
  respondsTo: (self, name: string) => (findMethod(self, name) ? [name] : []),
  getMetaClass: () => ({ respondsTo: OBJECT_METHODS.respondsTo, hasProperty: OBJECT_METHODS.hasProperty }),
  hasProperty: (self, name: string) => (findProperty(self, name) === undefined ? null : { name }),
};

function methodsOf(value: unknown): Methods<never> | undefined {
  if (typeof value === 'string') return STRING_METHODS;
  if (typeof value === 'number') return NUMBER_METHODS;
  if (typeof value === 'boolean') return BOOLEAN_METHODS;
  if (typeof value === 'function') return CLOSURE_METHODS;
  if (value instanceof LogEvent) return log4j.EVENT_METHODS;
  if (value instanceof Level) return log4j.LEVEL_METHODS;
  if (value instanceof Marker) return log4j.MARKER_METHODS;
  if (value instanceof MapMessage) return log4j.MAP_MESSAGE_METHODS;
  if (value instanceof ParameterizedMessage) return log4j.PARAMETERIZED_MESSAGE_METHODS;
  if (value instanceof StructuredDataId) return log4j.STRUCTURED_DATA_ID_METHODS;
  if (value instanceof ScriptLogger) return log4j.LOGGER_METHODS;
  if (value instanceof JavaClass) return CLASS_METHODS;
  if (value instanceof ScriptPath) return PATH_METHODS;
  if (value instanceof FileTime) return FILE_TIME_METHODS;
  if (value instanceof Stream) return STREAM_METHODS;
  if (Array.isArray(value)) return value instanceof Stack ? STACK_METHODS : LIST_METHODS;
  if (isMap(value)) return MAP_METHODS;
  if (isSet(value)) return SET_METHODS;
  if (isError(value)) return log4j.ERROR_METHODS;
  return isDate(value) ? DATE_METHODS : undefined;
}

function bindFromTable(methods: Methods<never> | undefined, name: string, self: () => unknown): Closure | undefined {
  if (!methods || !Object.hasOwn(methods, name)) return undefined;
  return (...args) => (methods[name] as Closure)(self(), ...args);
}

/** The object that holds a value's own members. The members of JavaScript's collections are left out, as they would hide Java's. */
function fieldsOf(value: unknown): Fields | undefined {
  if (value instanceof JavaClass) return value.statics;
  const isOpen = typeof value === 'object' && value !== null && !Array.isArray(value) && !isMap(value) && !isSet(value);
  return isOpen ? (value as Fields) : undefined;
}

/** Like `fieldsOf`, but undefined unless the value has a member with this name. */
function holderOf(value: unknown, name: string): Fields | undefined {
  const fields = HIDDEN.test(name) ? undefined : fieldsOf(value);
  return fields && (name in Object.prototype ? Object.hasOwn(fields, name) : name in fields) ? fields : undefined;
}

const hasItems = (value: unknown): boolean =>
  isPlainObject(value) || (typeof value === 'object' && value !== null && Symbol.iterator in value);

/** Finds a method by its exact name. A value's own members take precedence over the general collection methods. */
function declaredMethod(value: unknown, name: string): Closure | undefined {
  const specific = bindFromTable(methodsOf(value), name, () => value);
  if (specific) return specific;
  const holder = holderOf(value, name);
  if (typeof holder?.[name] === 'function') return (holder[name] as Closure).bind(holder);
  if (holder) return bindFromTable(OBJECT_METHODS, name, () => value);
  const items = (): unknown[] => itemsOf(value);
  const tables = hasItems(value) ? [ITEM_METHODS, PIPELINE_METHODS, BYTES_METHODS] : [];
  const table = tables.find((methods) => Object.hasOwn(methods, name)) ?? ITERATION_METHODS;
  return (
    bindFromTable(isPlainObject(value) ? MAP_METHODS : undefined, name, () => asMap(value)) ??
    bindFromTable(table, name, items) ??
    bindFromTable(OBJECT_METHODS, name, () => value)
  );
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Returns a method that is bound to `value`. A property can also be used through its getter and setter. */
export function findMethod(value: unknown, name: string): Closure | undefined {
  const declared = declaredMethod(value, name);
  if (declared) return declared;
  const [, verb, initial, rest] = /^(get|is|set)([A-Z])(.*)$/.exec(name) ?? [];
  const property = `${initial?.toLowerCase()}${rest}`;
  const holder = verb && holderOf(value, property);
  if (!holder) return undefined;
  return verb === 'set' ? (assigned) => setProperty(value, property, assigned) : () => holder[property];
}

/** Reads a property or calls its getter. Returns undefined if there is neither, and null if there is no value. */
export function findProperty(value: unknown, name: string): unknown {
  if (isMap(value))
    return value.get(name) ?? (value instanceof ReadOnlyStringMap && name === 'empty' ? value.size === 0 : null);
  const holder = holderOf(value, name);
  const isPlain = isPlainObject(value);
  const getter = isPlain && holder ? undefined : findGetter(value, name, isPlain || holder !== undefined);
  if (getter) return getter() ?? null;
  if (holder) return holder[name] ?? null;
  if (name === 'length' && (Array.isArray(value) || typeof value === 'string')) return value.length;
  return isPlain ? null : undefined;
}

/** With `ownOnly`, general methods such as `getFirst` are ignored, so that they do not hide a field or a key named `first`. */
function findGetter(value: unknown, name: string, ownOnly: boolean): Closure | undefined {
  for (const getter of [`get${capitalized(name)}`, `is${capitalized(name)}`]) {
    const isOwn = Object.hasOwn(methodsOf(value) ?? {}, getter) || holderOf(value, getter) !== undefined;
    const isGeneral = getter === 'getClass' || getter === 'isEmpty' || (!ownOnly && name !== 'at' && name !== 'case');
    const method = isOwn || isGeneral ? declaredMethod(value, getter) : undefined;
    if (method) return method;
  }
  return undefined;
}

/** The names of a value's members, for suggesting a correction. A getter is listed under its property name too. */
export function memberNames(value: unknown): string[] {
  const fields = isPlainObject(value) ? undefined : fieldsOf(value);
  const names = Object.keys({ ...methodsOf(value), ...fields, ...(hasItems(value) ? ITEM_METHODS : {}) });
  for (
    let type = fields && Object.getPrototypeOf(fields);
    type && type !== Object.prototype;
    type = Object.getPrototypeOf(type)
  )
    names.push(...Object.getOwnPropertyNames(type).filter((name) => !HIDDEN.test(name)));
  return names.flatMap((name) => {
    const [, initial, rest] = /^(?:get|is)([A-Z])(.*)$/.exec(name) ?? [];
    return initial ? [name, initial.toLowerCase() + rest] : [name];
  });
}

function missingMember(value: unknown, kind: string, name: string): Error {
  if (value === null) return javaError('NullPointerException', `null has no ${kind} "${name}"`);
  const owner = value instanceof JavaClass ? value.name : `a ${typeOf(value)}`;
  const errorName = kind === 'method' ? 'MissingMethodException' : 'MissingPropertyException';
  return javaError(errorName, `${owner} has no ${kind} "${name}"${didYouMean(name, memberNames(value))}`);
}

export function callMethod(value: unknown, name: string, args: readonly unknown[]): unknown {
  // Groovy calls a closure that is stored in a map as if it were a method.
  const method = findMethod(value, name) ?? (isMap(value) ? value.get(name) : undefined);
  if (typeof method !== 'function') throw missingMember(value, 'method', name);
  return method(...args) ?? null;
}

/** On a list, a property that the list itself lacks is collected from its items. */
export function getProperty(value: unknown, name: string): unknown {
  const found = value === null ? undefined : findProperty(value, name);
  if (found !== undefined) return found;
  if (Array.isArray(value) || isSet(value))
    return itemsOf(value).flatMap((item) => (item === null ? [] : [getProperty(item, name)]));
  throw missingMember(value, 'property', name);
}

/** Events, levels and the other values that have a method table are shared, so a script cannot change them. */
const settableHolder = (value: unknown, name: string): Fields | undefined =>
  methodsOf(value) ? undefined : holderOf(value, name);

export const canSetProperty = (value: unknown, name: string): boolean =>
  isMap(value) || settableHolder(value, name) !== undefined;

export function setProperty(value: unknown, name: string, assigned: unknown): void {
  if (isMap(value)) return void value.set(name, assigned);
  const holder = settableHolder(value, name);
  if (!holder) throw missingMember(value, 'property to set named', name);
  holder[name] = assigned;
}

export function getIndex(value: unknown, index: unknown): unknown {
  if (isMap(value)) return value.get(index) ?? null;
  if (value instanceof MapMessage && typeof index === 'string')
    return value.get(index) ?? findProperty(value, index) ?? null;
  if (typeof index === 'string') return getProperty(value, index);
  if (typeof value !== 'string' && !Array.isArray(value)) {
    if (holderOf(value, 'getAt') || isDate(value)) return callMethod(value, 'getAt', [index]);
    if (!hasItems(value)) throw missingMember(value, 'method', 'getAt');
    return getIndex(itemsOf(value), index);
  }
  const { length } = value;
  if (index instanceof Range || Array.isArray(index)) {
    const items = Array.isArray(index)
      ? index.map((each) => getIndex(value, each))
      : index.indexesIn(length).map((at) => value[checkIndex(at, length)]);
    return typeof value === 'string' ? items.join('') : items;
  }
  const at = numberOf(index) + (numberOf(index) < 0 ? length : 0);
  // An index past the end of a list gives null.
  return value[checkIndex(at, typeof value === 'string' || isJavaArray(value) ? length : Infinity)] ?? null;
}

export function setIndex(value: unknown, index: unknown, assigned: unknown): void {
  if (isMap(value)) value.set(index, assigned);
  else if (!Array.isArray(value)) setProperty(value, textOf(index), assigned);
  else value[checkIndex(numberOf(index) + (numberOf(index) < 0 ? value.length : 0), value.length + 1)] = assigned;
}

import { ScriptPath } from '@decaflog/core/files';
import { isError, isPlainObject, Level, LogEvent, MapMessage, Marker } from '@decaflog/core';
import { didYouMean } from '@decaflog/core/status';
import { classOf, JavaClass } from './classes';
import { ITEM_METHODS, LIST_METHODS, MAP_METHODS, SET_METHODS } from './collection-methods';
import * as log4j from './log4j-methods';
import { Range } from './range';
import { NUMBER_METHODS, STRING_METHODS } from './string-methods';
import { DATE_METHODS } from './time';
import { areEqual, asMap, checkIndex, compare, isDate, isMap, isSet, itemsOf, javaError, numberOf } from './values';
import { textOf, typeOf, type Closure, type Methods } from './values';

type Fields = Record<string, unknown>;

/** The ways from a value into JavaScript's own machinery. */
const HIDDEN = /^(constructor|prototype|__.*)$/;

const OBJECT_METHODS: Methods<unknown> = {
  equals: (self, other: unknown) => areEqual(self, other),
  is: (self, other: unknown) => self === other,
  compareTo: (self, other: unknown) => compare(self, other),
  toString: (self: unknown) => textOf(self),
  getClass: classOf,
  with: (self, closure: Closure) => closure(self),
};

const call: Methods<Closure>[string] = (closure, ...args: unknown[]) => closure(...args);
const CLOSURE_METHODS: Methods<Closure> = { call, apply: call, test: call };

function methodsOf(value: unknown): Methods<never> | undefined {
  if (typeof value === 'string') return STRING_METHODS;
  if (typeof value === 'number') return NUMBER_METHODS;
  if (typeof value === 'function') return CLOSURE_METHODS;
  if (value instanceof LogEvent) return log4j.EVENT_METHODS;
  if (value instanceof Level) return log4j.LEVEL_METHODS;
  if (value instanceof Marker) return log4j.MARKER_METHODS;
  if (value instanceof MapMessage) return log4j.MAP_MESSAGE_METHODS;
  if (value instanceof ScriptPath) return log4j.PATH_METHODS;
  if (Array.isArray(value)) return LIST_METHODS;
  if (isMap(value)) return MAP_METHODS;
  if (isSet(value)) return SET_METHODS;
  if (isError(value)) return log4j.ERROR_METHODS;
  return isDate(value) ? DATE_METHODS : undefined;
}

function pick(methods: Methods<never> | undefined, name: string, self: () => unknown): Closure | undefined {
  if (!methods || !Object.hasOwn(methods, name)) return undefined;
  return (...args) => (methods[name] as Closure)(self(), ...args);
}

/** What holds the value's own members. JavaScript's collections have none here, as theirs would hide Java's. */
function fieldsOf(value: unknown): Fields | undefined {
  if (value instanceof JavaClass) return value.statics;
  const isOpen = typeof value === 'object' && value !== null && !Array.isArray(value) && !isMap(value) && !isSet(value);
  return isOpen ? (value as Fields) : undefined;
}

function holderOf(value: unknown, name: string): Fields | undefined {
  if (HIDDEN.test(name)) return undefined;
  const has = (fields: Fields | undefined): boolean =>
    fields !== undefined && (name in Object.prototype ? Object.hasOwn(fields, name) : name in fields);
  const fields = fieldsOf(value);
  if (has(fields)) return fields;
  return value instanceof JavaClass && /^(name|simpleName)$/.test(name) ? (value as unknown as Fields) : undefined;
}

/** A method that exists under this very name. */
function declaredMethod(value: unknown, name: string): Closure | undefined {
  const added = pick(methodsOf(value), name, () => value);
  if (added) return added;
  const holder = holderOf(value, name);
  if (typeof holder?.[name] === 'function') return (holder[name] as Closure).bind(holder);
  const isPlain = isPlainObject(value);
  const hasItems = isPlain || (typeof value === 'object' && value !== null && Symbol.iterator in value);
  return (
    pick(isPlain && !holder ? MAP_METHODS : undefined, name, () => asMap(value)) ??
    pick(hasItems && !holder ? ITEM_METHODS : undefined, name, () => itemsOf(value)) ??
    pick(OBJECT_METHODS, name, () => value)
  );
}

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A method, bound to `value`. A property also answers to its getter and setter. */
export function findMethod(value: unknown, name: string): Closure | undefined {
  const declared = declaredMethod(value, name);
  if (declared) return declared;
  const [, verb, initial, rest] = /^(get|is|set)([A-Z])(.*)$/.exec(name) ?? [];
  const property = `${initial?.toLowerCase()}${rest}`;
  const holder = verb && holderOf(value, property);
  if (!holder) return undefined;
  return verb === 'set' ? (assigned) => setProperty(value, property, assigned) : () => holder[property];
}

/** A property, or its getter's value. Undefined if there is neither; null if it has no value. */
export function findProperty(value: unknown, name: string): unknown {
  if (isMap(value))
    return value.get(name) ?? (value instanceof log4j.StringMap && name === 'empty' ? value.size === 0 : null);
  const getter = declaredMethod(value, `get${capitalized(name)}`) ?? declaredMethod(value, `is${capitalized(name)}`);
  const holder = holderOf(value, name);
  if (getter && !(holder && isPlainObject(value))) return getter() ?? null;
  if (holder) return holder[name] ?? null;
  if (name === 'length' && (Array.isArray(value) || typeof value === 'string')) return value.length;
  return isPlainObject(value) ? null : undefined;
}

function missing(value: unknown, kind: string, name: string): Error {
  if (value === null) return javaError('NullPointerException', `null has no ${kind} "${name}"`);
  const known = Object.keys({ ...methodsOf(value), ...(isPlainObject(value) ? {} : fieldsOf(value)) });
  const owner = value instanceof JavaClass ? value.name : `a ${typeOf(value)}`;
  return new TypeError(`${owner} has no ${kind} "${name}"${didYouMean(name, known)}`);
}

export function callMethod(value: unknown, name: string, args: readonly unknown[]): unknown {
  const method = findMethod(value, name);
  if (!method) throw missing(value, 'method', name);
  return method(...args) ?? null;
}

export function getProperty(value: unknown, name: string): unknown {
  const found = value === null ? undefined : findProperty(value, name);
  if (found !== undefined) return found;
  if (Array.isArray(value)) return value.map((item) => getProperty(item, name));
  throw missing(value, 'property', name);
}

/** Events, levels and the like are shared, so a script cannot change them. */
export function setProperty(value: unknown, name: string, assigned: unknown): void {
  if (isMap(value)) return void value.set(name, assigned);
  const holder = methodsOf(value) || value instanceof JavaClass ? undefined : holderOf(value, name);
  if (!holder) throw missing(value, 'property to set named', name);
  holder[name] = assigned;
}

export function getIndex(value: unknown, index: unknown): unknown {
  if (isMap(value)) return value.get(index) ?? null;
  if (typeof index === 'string') return getProperty(value, index);
  if (typeof value !== 'string' && !Array.isArray(value)) return callMethod(value, 'getAt', [index]);
  const { length } = value;
  if (index instanceof Range) {
    const items = index.indices(length).map((at) => value[checkIndex(at, length)]);
    return typeof value === 'string' ? items.join('') : items;
  }
  const at = numberOf(index) + (numberOf(index) < 0 ? length : 0);
  // Past its end, a list gives null.
  return value[checkIndex(at, typeof value === 'string' ? length : Infinity)] ?? null;
}

export function setIndex(value: unknown, index: unknown, assigned: unknown): void {
  if (isMap(value)) value.set(index, assigned);
  else if (!Array.isArray(value)) setProperty(value, textOf(index), assigned);
  else value[checkIndex(numberOf(index) + (numberOf(index) < 0 ? value.length : 0), value.length + 1)] = assigned;
}

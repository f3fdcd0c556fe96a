import { ScriptPath } from '@decaflog/core/files';
import {
  isError,
  Level,
  LogEvent,
  MapMessage,
  Marker,
  Message,
  ObjectMessage,
  ParameterizedMessage,
  SimpleMessage,
  StructuredDataMessage,
} from '@decaflog/core';
import { errorName } from '@decaflog/core/formats';
import { errorLineage, exceptionConstructor, exceptionLineage, isExceptionName } from './exceptions';
import { MATCHES_CASE } from './is-case';
import { libraryClass } from './library';
import { Matcher, Pattern } from './pattern';
import { Time } from './time';
import { asMap, isSet, isTrue, itemsOf, javaError, numberOf, parseNumber, textOf, typeOf } from './values';
import type { Closure, Methods, Statics } from './values';

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** A Java class as a value in a script. */
export class JavaClass {
  /** `instance` is the value whose `getClass()` returned this class. */
  constructor(
    readonly name: string,
    readonly statics: Statics = {},
    readonly instance?: unknown,
  ) {}

  get simpleName(): string {
    return simpleName(this.name);
  }

  get create(): Closure | undefined {
    return this.statics.new as Closure | undefined;
  }

  equals(other: unknown): boolean {
    return other instanceof JavaClass && other.simpleName === this.simpleName;
  }

  [MATCHES_CASE](candidate: unknown): boolean {
    return (
      this.equals(candidate) || isInstance(candidate instanceof JavaClass ? candidate.instance : candidate, this.name)
    );
  }

  toString(): string {
    return `class ${this.name}`;
  }
}

/** The methods of `java.lang.Class`. */
export const CLASS_METHODS: Methods<JavaClass> = {
  getClass: (type) => type,
  getName: (type) => type.name,
  getCanonicalName: (type) => type.name,
  getTypeName: (type) => type.name,
  getSimpleName: (type) => type.simpleName,
  getPackageName: (type) => type.name.slice(0, Math.max(type.name.lastIndexOf('.'), 0)),
  getSuperclass: ({ simpleName: name, instance }) =>
    findClass((isError(instance) || isExceptionName(name) ? exceptionLineage(name)[1] : undefined) ?? 'Object'),
  isInstance: (type, value: unknown) => isInstance(value, type.name),
  isAssignableFrom: (type, other: JavaClass) =>
    type.equals(other) ||
    isInstance(other.instance, type.name) ||
    (isExceptionName(other.simpleName) && exceptionLineage(other.simpleName).includes(type.simpleName)),
};

/** A class from any other package, such as `java.util.logging.Level`, only shares its name with a library class. */
const LIBRARY_PACKAGE = /^(\w+$|java\.(?!util\.logging|sql)|groovy\.|org\.apache\.logging\.log4j\.)/;

/** Finds a class by its simple or qualified name. */
export function findClass(name: string): JavaClass | undefined {
  const simple = simpleName(name);
  if (!/^[A-Z]/.test(simple)) return undefined;
  if (isExceptionName(simple)) return new JavaClass(name, { new: exceptionConstructor(simple) });
  const found = LIBRARY_PACKAGE.test(name) ? libraryClass(simple) : undefined;
  return found && new JavaClass(found.name, found.statics);
}

export function classOf(value: unknown): JavaClass {
  if (isError(value)) return new JavaClass(errorName(value), {}, value);
  const name = classNameOf(value);
  return new JavaClass(libraryClass(name)?.name ?? name, {}, value);
}

function classNameOf(value: unknown): string {
  if (typeof value === 'number') return (value | 0) === value ? 'Integer' : Number.isInteger(value) ? 'Long' : 'Double';
  if (value instanceof Time) return value.kind;
  if (Array.isArray(value)) return 'ArrayList';
  const prototype: unknown = Object.getPrototypeOf(Object(value));
  return Object.entries(builtInTypes()).find(([, type]) => type.prototype === prototype)?.[0] ?? typeOf(value);
}

/** Classes are compared by simple name, so a Java exception matches a JavaScript error of the same name. */
export function isInstance(value: unknown, type: string): boolean {
  if (value === null || value === undefined) return false;
  const name = simpleName(type);
  if (isError(value) && errorLineage(value).includes(name)) return true;
  switch (name) {
    case 'Object':
      return true;
    case 'Error':
      return false;
    case 'CharSequence':
    case 'GString':
      return typeof value === 'string';
    case 'Integer':
    case 'Long':
      return Number.isInteger(value);
    case 'Double':
      return typeof value === 'number';
    case 'Closure':
      return typeof value === 'function';
    case 'List':
    case 'ArrayList':
      return Array.isArray(value);
    case 'Collection':
    case 'Iterable':
      return Array.isArray(value) || isSet(value);
    case 'Map':
    case 'HashMap':
    case 'LinkedHashMap':
      return asMap(value) !== undefined;
    default:
      return isBuiltInType(value, name) ?? (classNameOf(value) === name || constructorNames(value).includes(name));
  }
}

/** A bundler may rename our classes, so they are recognized by prototype and not by name. */
function builtInTypes(): Record<string, { prototype: object }> {
  const messages = { Message, SimpleMessage, ParameterizedMessage, ObjectMessage, StructuredDataMessage };
  const mapMessages = { StringMapMessage: MapMessage, MapMessage, MultiformatMessage: MapMessage };
  return { ...messages, ...mapMessages, Path: ScriptPath, LogEvent, Level, Marker, Pattern, Matcher };
}

function isBuiltInType(value: unknown, name: string): boolean | undefined {
  const types = builtInTypes();
  return Object.hasOwn(types, name)
    ? Object.prototype.isPrototypeOf.call(types[name]!.prototype, Object(value))
    : undefined;
}

function constructorNames(value: unknown): string[] {
  const names: string[] = [];
  for (let type: object | null = Object.getPrototypeOf(value); type; type = Object.getPrototypeOf(type))
    names.push(type.constructor?.name);
  return names;
}

export const isPrimitiveNumber = (type: string): boolean => /^(int|long|short|byte|double|float)$/.test(type);

/** Converts a value for a cast, or for assignment to a variable that has a declared type. */
export function convert(value: unknown, type: string): unknown {
  if (type === 'boolean') return isTrue(value);
  if (value === null && isPrimitiveNumber(type))
    throw javaError('ClassCastException', `null cannot become a primitive ${type}`);
  if (value === null) return null;
  const name = simpleName(type);
  const whole = /^(int|integer|long|short|byte|BigInteger)$/i.test(name);
  // A `char` is a string of one character here. If it is not a digit, the script must want its code.
  if (whole && typeof value === 'string' && /^\D$/.test(value)) return value.charCodeAt(0);
  if (whole || /^(double|float|BigDecimal)$/i.test(name)) {
    const number = typeof value === 'string' ? parseNumber(value, whole) : numberOf(value);
    return whole ? Math.trunc(number) : number;
  }
  if (name === 'String') return textOf(value);
  if (name === 'Boolean') return isTrue(value);
  if (/^(char|Character)$/.test(name) && typeof value === 'number') return String.fromCharCode(value);
  if (/^(Tree|Sorted)Set$/.test(name)) return findClass('TreeSet')!.create!(value);
  if (/^(Hash|LinkedHash)?Set$/.test(name)) return isSet(value) ? value : new Set(itemsOf(value));
  return /^(Array|Linked)?List$/.test(name) ? itemsOf(value) : value;
}

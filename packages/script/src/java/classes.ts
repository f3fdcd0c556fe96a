import { ScriptPath } from '@decaflog/core/files';
import { errorName } from '@decaflog/core/formats';
import {
  isError,
  Level,
  MapMessage,
  Marker,
  Message,
  ObjectMessage,
  ParameterizedMessage,
  SimpleMessage,
  StructuredDataMessage,
} from '@decaflog/core';
import { buildLibrary, type Statics } from './library';
import { Matcher, Pattern } from './pattern';
import {
  asMap,
  isSet,
  isTrue,
  itemsOf,
  javaError,
  numberOf,
  parseNumber,
  textOf,
  typeOf,
  type Closure,
} from './values';

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** A class as a value. */
export class JavaClass {
  constructor(
    readonly name: string,
    readonly statics: Statics = {},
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

  toString(): string {
    return `class ${this.name}`;
  }
}

/** A class of another package, such as `java.util.logging.Level`, only shares its name with one of the library. */
const LIBRARY_PACKAGE = /^(\w+$|java\.(?!util\.logging|sql)|org\.apache\.logging\.log4j\.)/;
const ERROR_NAME = /(Exception|[a-z]Error|^Error|^Throwable)$/;

let library: Map<string, Statics> | undefined;

/** By its simple or its full name. An exception of any name exists, and stands for the errors of that name. */
export function findClass(name: string): JavaClass | undefined {
  const simple = simpleName(name);
  if (!/^[A-Z]/.test(simple)) return undefined;
  if (ERROR_NAME.test(simple)) return new JavaClass(name, { new: (message?: string) => javaError(simple, message) });
  const statics = LIBRARY_PACKAGE.test(name) ? (library ??= buildLibrary()).get(simple) : undefined;
  return statics && new JavaClass(name, statics);
}

export function classOf(value: unknown): JavaClass {
  if (isError(value)) return new JavaClass(errorName(value));
  if (typeof value === 'number') return new JavaClass(Number.isInteger(value) ? 'Integer' : 'Double');
  const prototype: unknown = Object.getPrototypeOf(Object(value));
  const own = Object.entries(ownTypes()).find(([, type]) => type.prototype === prototype);
  return new JavaClass(own?.[0] ?? typeOf(value));
}

/** Classes are known by their simple names, so a Java exception's name fits a JavaScript error of that name. */
export function isInstance(value: unknown, type: string): boolean {
  if (value === null || value === undefined) return false;
  const name = simpleName(type);
  switch (name) {
    case 'Object':
      return true;
    case 'Throwable':
    case 'Exception':
    case 'RuntimeException':
      return isError(value);
    case 'CharSequence':
    case 'GString':
      return typeof value === 'string';
    case 'Integer':
    case 'Long':
      return Number.isInteger(value);
    case 'Double':
      return typeof value === 'number';
    case 'List':
    case 'Collection':
      return Array.isArray(value) || (name === 'Collection' && isSet(value));
    case 'Map':
      return asMap(value) !== undefined;
    default:
      return isOwnType(value, name) ?? namesOf(value).includes(name);
  }
}

/** A bundler may rename our classes, so they are not told by name. */
function ownTypes(): Record<string, { prototype: object }> {
  const messages = { Message, SimpleMessage, ParameterizedMessage, ObjectMessage, MapMessage, StructuredDataMessage };
  return { ...messages, StringMapMessage: MapMessage, Path: ScriptPath, Level, Marker, Pattern, Matcher };
}

function isOwnType(value: unknown, name: string): boolean | undefined {
  const types = ownTypes();
  return Object.hasOwn(types, name)
    ? Object.prototype.isPrototypeOf.call(types[name]!.prototype, Object(value))
    : undefined;
}

function namesOf(value: unknown): string[] {
  const names = isError(value) ? [simpleName(errorName(value))] : [];
  for (let type: object | null = Object.getPrototypeOf(value); type; type = Object.getPrototypeOf(type))
    names.push(type.constructor?.name);
  return names;
}

/** For a cast, and for a variable that has a type. */
export function convert(value: unknown, type: string): unknown {
  if (type === 'boolean') return isTrue(value);
  if (value === null) return null;
  const name = simpleName(type);
  const whole = /^(int|integer|long|short|byte|BigInteger)$/i.test(name);
  if (whole || /^(double|float|BigDecimal)$/i.test(name)) {
    const number = typeof value === 'string' ? parseNumber(value, whole) : numberOf(value);
    return whole ? Math.trunc(number) : number;
  }
  if (name === 'String') return textOf(value);
  if (name === 'Boolean') return isTrue(value);
  if (/^(Hash|LinkedHash)?Set$/.test(name)) return isSet(value) ? value : new Set(itemsOf(value));
  return /^(Array|Linked)?List$/.test(name) ? itemsOf(value) : value;
}

import { isPlainObject, Level, LogEvent, ParameterizedMessage, toText } from '@decaflog/core';
import { compileDateFormat } from '@decaflog/core/formats';

/**
 * Java's methods for a JavaScript type, by name. Scripts are untyped, so each method declares the arguments that it
 * expects, and a wrong argument makes the script fail.
 */
export type Methods<T> = Readonly<Record<string, (self: T, ...args: never[]) => unknown>>;

/** The static members of a class. The member `new` is its constructor. */
export type Statics = Readonly<Record<string, unknown>>;

/** Classes by package. Names that are separated by spaces share their static members. */
export type Packages = Record<string, Record<string, Statics>>;

export type Closure = (...args: unknown[]) => unknown;

/** Creates an error that a script's `catch` clause can select by its Java class name. */
export const javaError = (name: string, message = ''): Error => Object.assign(new Error(message), { name });

/** These checks also recognize values that were created in another realm. */
export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === 'Map';
export const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === 'Set';
export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

const tagOf = (value: unknown): unknown => (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];

/** Library objects take part in operators through methods such as `equals`, `compareTo` and `asBoolean`. */
function boundMethod(value: unknown, name: string): Closure | undefined {
  const method = typeof value === 'object' ? (value as Record<string, unknown> | null)?.[name] : undefined;
  return typeof method === 'function' ? (method.bind(value) as Closure) : undefined;
}

/** Sets the number of parameters, by which methods such as `each` and `sort` decide how to call a closure. */
export const withArity = (length: number, closure: Closure): Closure =>
  Object.defineProperty(closure, 'length', { value: length });

export class MapEntry {
  constructor(
    readonly key: unknown,
    readonly value: unknown,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof MapEntry && areEqual(this.key, other.key) && areEqual(this.value, other.value);
  }

  toString(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`;
  }
}

/** Log4j's `ReadOnlyStringMap`. Java does not count it as a `Map`, so Groovy prints it differently, and it is true even if empty. */
export class ReadOnlyStringMap extends Map<string, string> {}

/** Returns a Map unchanged, and a plain object as a new Map. */
export function asMap(value: unknown): Map<unknown, unknown> | undefined {
  if (isMap(value)) return value;
  return isPlainObject(value) ? new Map(Object.entries(value)) : undefined;
}

/** The items that a loop over `value` visits. */
export function itemsOf(value: unknown): unknown[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value;
  const map = asMap(value);
  if (map) return Array.from(map, ([key, item]) => new MapEntry(key, item));
  return Symbol.iterator in Object(value) ? [...(value as Iterable<unknown>)] : [value];
}

const javaArrays = new WeakSet<readonly unknown[]>();

/** Marks a list as a Java array. In Groovy an index past the end fails for an array, but gives null for a list. */
export const asJavaArray = <T>(items: T[]): T[] => (javaArrays.add(items), items);
export const isJavaArray = (items: readonly unknown[]): boolean => javaArrays.has(items);

/** The arguments of a method with variable arity, which may also be passed as one array. */
export const varargs = (args: unknown[]): unknown[] =>
  args.length === 1 && Array.isArray(args[0]) ? [...args[0]] : args;

/** Groovy's truth: null, zero and anything empty are false. */
export function isTrue(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof ReadOnlyStringMap) return true;
  const sized = isSet(value) ? value : asMap(value);
  return sized ? sized.size > 0 : boundMethod(value, 'asBoolean')?.() !== false;
}

/** The string that Groovy prints for a value. */
export function textOf(value: unknown): string {
  if (Array.isArray(value) || isSet(value)) return `[${Array.from(value, textOf).join(', ')}]`;
  if (!isMap(value) || value instanceof ReadOnlyStringMap) return javaTextOf(value);
  return `[${Array.from(value, ([key, item]) => `${textOf(key)}:${textOf(item)}`).join(', ') || ':'}]`;
}

/** The string that Java prints for a value. It differs from Groovy's for maps. */
export function javaTextOf(value: unknown): string {
  if (value instanceof LogEvent)
    return `Logger=${value.loggerName || 'root'} Level=${value.level} Message=${value.text}`;
  if (value instanceof ParameterizedMessage) {
    const details = `argCount=${value.parameters.length}, throwableProvided=${value.throwable !== undefined}`;
    return `ParameterizedMessage[messagePattern=${value.format}, ${details}]`;
  }
  if (!isDate(value) || Number.isNaN(value.getTime())) return toText(value ?? null);
  return compileDateFormat('EEE MMM dd HH:mm:ss zzz yyyy', { dialect: 'simple' })(value.getTime());
}

/** The name of a value's type, for error messages. */
export function typeOf(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  return Array.isArray(value) ? 'List' : ((value as object).constructor?.name ?? 'Object');
}

export function numberOf(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  throw new TypeError(`a ${typeOf(value)} is not a number`);
}

export function parseNumber(value: unknown, whole: boolean): number {
  const text = textOf(value).trim();
  if ((whole ? /^[+-]?\d+$/ : /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i).test(text)) return Number(text);
  throw javaError('NumberFormatException', `"${text}" is not a ${whole ? 'whole ' : ''}number`);
}

/** Like Java's `Integer.parseInt`, this rejects a number that needs more than 32 bits. */
export function parseInteger(value: unknown): number {
  const number = parseNumber(value, true);
  if ((number | 0) === number) return number;
  throw javaError('NumberFormatException', `${number} is too large for an Integer`);
}

export function areEqual(left: unknown, right: unknown): boolean {
  if ((left ?? null) === (right ?? null)) return true;
  if (isDate(left)) return isDate(right) && compare(left, right) === 0;
  if (isSet(left)) return isSet(right) && left.size === right.size && [...left].every((item) => right.has(item));
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => areEqual(item, right[at]));
  const [a, b] = [asMap(left), asMap(right)];
  if (a && b) return a.size === b.size && [...a].every(([key, item]) => b.has(key) && areEqual(item, b.get(key)));
  return boundMethod(left, 'equals')?.(right) === true;
}

/** Groovy compares a string of one character with a number by its character code. */
export const asCharCode = (value: unknown, other: unknown): unknown =>
  typeof other === 'number' && typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : value;

/** Returns -1, 0 or 1. Null sorts before every other value. */
export function compare(first: unknown, second: unknown): number {
  const [left, right] = [asCharCode(first, second), asCharCode(second, first)];
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (left instanceof Level && right instanceof Level) return Math.sign(left.intLevel - right.intLevel);
  if ((typeof left !== 'object' && typeof left === typeof right) || (isDate(left) && isDate(right)))
    return Number(left! > right!) - Number(left! < right!);
  const compareTo = boundMethod(left, 'compareTo');
  if (!compareTo) throw new TypeError(`a ${typeOf(left)} cannot be compared with a ${typeOf(right)}`);
  return Math.sign(compareTo(right) as number);
}

export function checkIndex(index: number, length: number): number {
  if (Number.isInteger(index) && index >= 0 && index < length) return index;
  throw javaError('IndexOutOfBoundsException', `the index ${index} is out of bounds`);
}

export function requireNonNull<T>(value: T | null | undefined, message = 'an argument is null'): T {
  if (value === null || value === undefined) throw javaError('NullPointerException', message);
  return value;
}

import { isPlainObject, Level, toText } from '@decaflog/core';

/**
 * Java's methods for a JavaScript type, by name. Scripts are untyped, so each method states the arguments that it
 * expects, and a wrong one makes the script fail.
 */
export type Methods<T> = Readonly<Record<string, (self: T, ...args: never[]) => unknown>>;

export type Closure = (...args: unknown[]) => unknown;

/** An error that a script's `catch` knows by Java's name. */
export const javaError = (name: string, message = ''): Error => Object.assign(new Error(message), { name });

/** Also true of values that an application made in another realm. */
export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === 'Map';
export const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === 'Set';
export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

const tagOf = (value: unknown): unknown => (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];

/** A method of the value's own, by which a library object takes part in operators. */
function own(value: unknown, name: string): Closure | undefined {
  const method = typeof value === 'object' ? (value as Record<string, unknown> | null)?.[name] : undefined;
  return typeof method === 'function' ? (method.bind(value) as Closure) : undefined;
}

export class MapEntry {
  constructor(
    readonly key: unknown,
    readonly value: unknown,
  ) {}

  toString(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`;
  }
}

/** A Map as it is, and a plain object as a copy. */
export function asMap(value: unknown): Map<unknown, unknown> | undefined {
  if (isMap(value)) return value;
  return isPlainObject(value) ? new Map(Object.entries(value)) : undefined;
}

/** What a loop over `value` visits. */
export function itemsOf(value: unknown): unknown[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value;
  const map = asMap(value);
  if (map) return Array.from(map, ([key, item]) => new MapEntry(key, item));
  return Symbol.iterator in Object(value) ? [...(value as Iterable<unknown>)] : [value];
}

/** Groovy's truth: null, zero and whatever is empty are false. */
export function isTrue(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  const sized = isSet(value) ? value : asMap(value);
  return sized ? sized.size > 0 : own(value, 'asBoolean')?.() !== false;
}

/** As Groovy prints it. */
export function textOf(value: unknown): string {
  if (Array.isArray(value) || isSet(value)) return `[${Array.from(value, textOf).join(', ')}]`;
  if (!isMap(value)) return toText(value ?? null);
  return `[${Array.from(value, ([key, item]) => `${textOf(key)}:${textOf(item)}`).join(', ') || ':'}]`;
}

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

export function areEqual(left: unknown, right: unknown): boolean {
  if ((left ?? null) === (right ?? null)) return true;
  if (isDate(left)) return isDate(right) && compare(left, right) === 0;
  if (isSet(left)) return isSet(right) && left.size === right.size && [...left].every((item) => right.has(item));
  if (Array.isArray(left))
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => areEqual(item, right[at]));
  const [a, b] = [asMap(left), asMap(right)];
  if (a && b) return a.size === b.size && [...a].every(([key, item]) => b.has(key) && areEqual(item, b.get(key)));
  return own(left, 'equals')?.(right) === true;
}

/** Null comes before everything. */
export function compare(left: unknown, right: unknown): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (left instanceof Level && right instanceof Level) return Math.sign(left.intLevel - right.intLevel);
  if ((typeof left !== 'object' && typeof left === typeof right) || (isDate(left) && isDate(right)))
    return Number(left! > right!) - Number(left! < right!);
  const compareTo = own(left, 'compareTo');
  if (!compareTo) throw new TypeError(`a ${typeOf(left)} cannot be compared with a ${typeOf(right)}`);
  return Math.sign(compareTo(right) as number);
}

export function checkIndex(index: number, length: number): number {
  if (Number.isInteger(index) && index >= 0 && index < length) return index;
  throw javaError('IndexOutOfBoundsException', `the index ${index} is out of bounds`);
}

// Node's `inspect` has no hook for replacing nested values. So it is given a copy in which each request, Buffer, error
// and so on has already been replaced by its short form. Most values contain none of those, and are not copied.
import { types } from 'node:util';
import { errorProperties, readProperty } from './error-properties';
import { isLongText, longTextForm, withFewLines } from './long-text-form';
import { shortFormOf } from './serializers';
import { CUSTOM_INSPECT, isError, isObject } from './value-kinds';

/** The options with which `inspect` prints a value. `depth` and `maxArrayLength` limit how far it looks. */
export const ONE_LINE = { depth: 8, maxArrayLength: 1000, breakLength: Infinity, compact: true, maxStringLength: null };

/** Objects past this number are not checked, and so are not printed. */
const MAX_OBJECTS = 100_000;

/** Wraps a string so that `inspect` prints it without quotes. */
const unquoted = (text: string): object => ({ [CUSTOM_INSPECT]: () => text, toString: () => text, toJSON: () => text });
const CUT = unquoted('[...]');

interface Visit {
  /** The object, or the short form that replaces it. */
  readonly form: unknown;
  readonly depth: number;
  /** The members of `form` that may need replacing; undefined if it is printed as it is. */
  members?: unknown[] | undefined;
  copy?: unknown;
}

/** Returns a version of `value` that is safe to pass to `inspect`. */
export function withShortForms(value: unknown): unknown {
  if (!isObject(value)) return value;
  // The search is breadth first, so that an object which occurs several times is checked to the greatest depth at which
  // it is printed.
  const visits = new Map<unknown, Visit>([[value, { form: formOf(value), depth: 0 }]]);
  let changed = false;
  for (const [source, visit] of visits) {
    changed ||= visit.form !== source;
    if (visit.depth > ONE_LINE.depth || !isObject(visit.form)) continue;
    visit.members = membersOf(visit.form);
    for (const member of visit.members ?? []) {
      changed ||= isLongText(member);
      if (!isObject(member) || visits.has(member)) continue;
      if (visits.size >= MAX_OBJECTS) changed = true;
      else visits.set(member, { form: formOf(member), depth: visit.depth + 1 });
    }
  }
  return changed ? copyAll(value, visits) : value;
}

function formOf(value: object): unknown {
  const form = shortFormOf(value);
  if (typeof form === 'string') return unquoted(form);
  return isError(form) ? errorWithoutObjects(form) : form;
}

function errorWithoutObjects(error: Error): Error {
  const copy = Object.assign(new Error(), Object.fromEntries(errorProperties(error)));
  for (const key of ['name', 'message', 'stack', 'cause', 'errors']) {
    const value = withFewLines(readProperty(error, key));
    if (value !== undefined || key === 'stack')
      Object.defineProperty(copy, key, { value, enumerable: false, configurable: true, writable: true });
  }
  return copy;
}

function membersOf(value: object): unknown[] | undefined {
  try {
    // An object with a custom `inspect` method is not copied. It decides what to show, and may use private fields,
    // which a copy would lack.
    if (CUSTOM_INSPECT in value || ArrayBuffer.isView(value)) return undefined;
    const members: unknown[] = [];
    if (Array.isArray(value)) members.push(...value.slice(0, ONE_LINE.maxArrayLength));
    else if (types.isSet(value)) members.push(...firstOf(value));
    else if (types.isMap(value)) members.push(...firstOf(value).flat());
    else for (const key of printedKeys(value)) members.push(Object.getOwnPropertyDescriptor(value, key)?.value);
    return members.some((member) => isObject(member) || isLongText(member)) ? members : undefined;
  } catch {
    // An object that throws when it is read, such as a revoked proxy, reveals nothing to `inspect` either.
    return undefined;
  }
}

function printedKeys(value: object): PropertyKey[] {
  if (value instanceof Error) return Reflect.ownKeys(value);
  const symbols = Object.getOwnPropertySymbols(value);
  return [...Object.keys(value), ...symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))];
}

function firstOf<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === ONE_LINE.maxArrayLength) break;
  return first;
}

function copyAll(root: object, visits: ReadonlyMap<unknown, Visit>): unknown {
  // All copies are created before any is filled in, so that cycles can be reproduced.
  for (const visit of visits.values()) visit.copy = visit.members ? emptyLike(visit.form as object) : visit.form;
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return isLongText(value) ? longTextForm(value) : value;
    return visits.has(value) ? visits.get(value)!.copy : CUT;
  };
  for (const { form, members, copy } of visits.values())
    if (members) fill(copy as object, form as object, members, copyOf);
  return copyOf(root);
}

function emptyLike(source: object): object {
  if (Array.isArray(source)) return new Array<unknown>(source.length);
  if (types.isSet(source)) return new Set();
  if (types.isMap(source)) return new Map();
  if (isError(source)) return new Error();
  const copy = Object.create(Object.getPrototypeOf(source) as object | null) as object;
  // The console's %s and %j call these, and they may use private fields, which the copy lacks.
  for (const name of ['toString', 'toJSON']) {
    const method = readProperty(copy, name);
    if (typeof method === 'function' && method !== Object.prototype.toString)
      Object.defineProperty(copy, name, { value: () => withShortForms(method.call(source)), configurable: true });
  }
  return copy;
}

function fill(copy: object, source: object, members: readonly unknown[], copyOf: (value: unknown) => unknown): void {
  if (Array.isArray(copy)) members.forEach((member, index) => (copy[index] = copyOf(member)));
  else if (types.isSet(copy)) {
    for (const member of members) copy.add(copyOf(member));
    if ((source as Set<unknown>).size > ONE_LINE.maxArrayLength) copy.add(unquoted('...'));
  } else if (types.isMap(copy)) {
    for (let index = 0; index < members.length; index += 2)
      copy.set(copyOf(members[index]), copyOf(members[index + 1]));
    if ((source as Map<unknown, unknown>).size > ONE_LINE.maxArrayLength) copy.set(CUT, CUT);
  } else {
    for (const key of printedKeys(source)) {
      const property = Object.getOwnPropertyDescriptor(source, key)!;
      // `inspect` reads the message and the stack of an error, so those must remain strings.
      const isCopied = 'value' in property && (isObject(property.value) || !isError(source));
      Object.defineProperty(copy, key, isCopied ? { ...property, value: copyOf(property.value) } : property);
    }
  }
}

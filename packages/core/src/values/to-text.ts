import { inspect, types } from 'node:util';
import { replaceEach } from '../text/replace-each';
import { errorPropertiesText } from './error-properties';
import { inspectPlainData } from './inspect-plain-data';
import { inspectLongText, isLongText } from './long-text-form';
import { numberText } from './number-text';
import { shortFormOf } from './serializers';
import { failureText, isError, isObject } from './value-kinds';
import { ONE_LINE, withShortForms } from './with-short-forms';

const MAX_DEPTH = 32;
/**
 * The most items of arrays, sets and maps that one value may print. Shared references can make a small value print as a
 * huge one.
 */
export const MAX_ITEMS = 100_000;

/**
 * The objects that are being printed. Nested calls of `toText` share the list, so that a `toString` which logs `this`
 * does not recurse forever.
 */
const parents: object[] = [];
let itemsLeft = 0;

/** What `{}` prints for a value. Never throws, and never gives `[object Object]`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (parents.length === 0) itemsLeft = MAX_ITEMS;
  return describe(value);
}

/** A value as JavaScript's console shows it, on one line and with short forms at any depth. Never throws. */
export function inspectText(value: unknown): string {
  try {
    if (isLongText(value)) return inspectLongText(value);
    const plain = isObject(value) ? inspectPlainData(value) : undefined;
    return plain ?? replaceEach(inspect(withShortForms(value), ONE_LINE), /\n\s*/g, ' ');
  } catch (thrown) {
    return failureText(thrown);
  }
}

function describe(value: unknown): string {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return String(value);
  if (parents.includes(value) || parents.length >= MAX_DEPTH) return '[...]';
  parents.push(value);
  try {
    const plain = hasDefaultToString(value) ? inspectPlainData(value) : undefined;
    if (plain !== undefined) return counted(plain);
    const form = typeof value === 'function' ? value : shortFormOf(value);
    return form === value || isObject(form) ? describeObject(form as object) : String(form);
  } catch (thrown) {
    return failureText(thrown);
  } finally {
    parents.pop();
  }
}

function describeObject(value: object): string {
  if (Array.isArray(value) || types.isSet(value)) return `[${list(value, describe)}]`;
  if (types.isMap(value)) return `{${list(value, ([key, item]) => `${describe(key)}=${describe(item)}`)}}`;
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  const { toString } = value as { toString?: unknown };
  const hasOwnText = typeof toString === 'function' && toString !== Object.prototype.toString;
  if (hasOwnText && typeof value === 'object' && !ArrayBuffer.isView(value)) {
    const text = String(toString.call(value));
    if (!text.startsWith('[object ')) return isError(value) ? text + errorPropertiesText(value) : text;
  }
  return counted(inspectText(value));
}

/** If such a value is plain data, `describeObject` would end up inspecting it, so its checks can be skipped. */
const hasDefaultToString = (value: object): boolean =>
  !types.isProxy(value) && value.toString === Object.prototype.toString && !Array.isArray(value);

/** Counts the text towards `MAX_ITEMS`, as one item for every 64 characters. */
function counted(text: string): string {
  itemsLeft -= text.length >> 6;
  return text;
}

function list<T>(items: Iterable<T>, print: (item: T) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (itemsLeft-- <= 0) return [...texts, '...'].join(', ');
    texts.push(print(item));
  }
  return texts.join(', ');
}

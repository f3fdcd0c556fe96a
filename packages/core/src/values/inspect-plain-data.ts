// Most objects that are logged are plain data: object literals, arrays and simple class instances that hold strings,
// numbers, booleans and dates. This module writes those exactly as Node's `inspect` does on one line, several times
// faster. It gives up at the first thing that `inspect` would treat specially, such as a getter or a proxy.
import { inspect, types } from 'node:util';
import { containsAny } from '../text/contains-any';
import { LONG_TEXT } from '../text/replace-each';
import { MemberLabels, NOTHING, QUOTED, UNQUOTED, type Previous } from '../text/member-labels';
import { numberText } from './number-text';
import { hasSerializer, shortFormOf } from './serializers';
import { isAxiosResponse } from './short-forms/network-forms';
import { CUSTOM_INSPECT, isError } from './value-kinds';
import { ONE_LINE } from './with-short-forms';

/** Bounds the work that is wasted on a value that turns out not to be plain, such as one with a cycle. */
const MAX_OBJECTS = 1000;

/** Whether `inspect` may write an escape in the string, or choose other quotes. */
const hasSpecial = containsAny(/[\0-\x1f'\\\x7f-\x9f\ud800-\udfff]/);
const needsOnlyQuotes = (value: unknown): value is string => typeof value === 'string' && !hasSpecial(value);

const labels = new MemberLabels({
  open: '{ ',
  separator: ', ',
  close: ' }',
  empty: '{}',
  quote: "'",
  label: (key) =>
    /^[a-zA-Z]\w*$/.test(key) ? `${key}: ` : inspect({ [key]: 0 }, ONE_LINE).slice('{ '.length, -'0 }'.length),
});
/** The text before an item, by `2 * previous + isQuoted`, and the text after the last item, by `previous`. */
const BEFORE_ITEM = ['[ ', "[ '", ', ', ", '", "', ", "', '"];
const AFTER_ITEMS = ['[]', ' ]', "' ]"];

let objectsLeft = 0;

/** What `inspect` prints for the object with the options `ONE_LINE`, or undefined if it is not plain data. */
export function inspectPlainData(value: object): string | undefined {
  objectsLeft = MAX_OBJECTS;
  return objectText(value, 0);
}

function valueText(value: unknown, depth: number): string | undefined {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : numberText(value);
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (typeof value === 'object') return value === null ? 'null' : objectText(value, depth);
  if (typeof value === 'string') return value.length > LONG_TEXT ? undefined : inspect(value, ONE_LINE);
  if (typeof value === 'bigint') return `${value}n`;
  return value === undefined ? 'undefined' : undefined;
}

function objectText(value: object, depth: number): string | undefined {
  if (depth > ONE_LINE.depth || objectsLeft-- === 0 || types.isProxy(value)) return undefined;
  if (Object.getOwnPropertySymbols(value).length > 0 || hasSerializer(value)) return undefined;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Array.prototype) return Array.isArray(value) ? itemsText(value, depth + 1) : undefined;
  if (prototype === Date.prototype) return dateText(value);
  // This rules out the built-in classes, and `arguments`, which has the same prototype as an object literal.
  if (prototype === null || Object.prototype.toString.call(value) !== '[object Object]') return undefined;
  return prototype === Object.prototype ? membersText(value, depth + 1) : instanceText(value, prototype, depth + 1);
}

function instanceText(value: object, prototype: object, depth: number): string | undefined {
  const type = dataAt(prototype, 'constructor');
  if (typeof type !== 'function' || !(value instanceof type) || Object.hasOwn(value, 'constructor')) return undefined;
  if (CUSTOM_INSPECT in value || Symbol.toStringTag in value || isError(value) || shortFormOf(value) !== value)
    return undefined;
  const name = dataAt(type, 'name');
  const members = typeof name === 'string' && name !== '' ? membersText(value, depth) : undefined;
  // An object literal from another realm has a prototype of its own.
  return members === undefined || name === 'Object' ? members : `${name as string} ${members}`;
}

function membersText(object: object, depth: number): string | undefined {
  let text = '';
  let previous: Previous = NOTHING;
  for (const key in object) {
    // An axios response is the one object literal that has a short form.
    if (key === 'statusText' && isAxiosResponse(object)) return undefined;
    const value = dataAt(object, key);
    const isQuoted = needsOnlyQuotes(value);
    const shown = isQuoted ? value : valueText(value, depth);
    if (shown === undefined) return undefined;
    text = text + labels.before(key, previous, isQuoted) + shown;
    previous = isQuoted ? QUOTED : UNQUOTED;
  }
  return text + labels.end(previous);
}

function itemsText(items: readonly unknown[], depth: number): string | undefined {
  if (items.length > ONE_LINE.maxArrayLength || Object.keys(items).length !== items.length) return undefined;
  let text = '';
  let previous: Previous = NOTHING;
  for (let index = 0; index < items.length; index++) {
    const value = dataAt(items, index);
    const isQuoted = needsOnlyQuotes(value);
    const shown = isQuoted ? value : valueText(value, depth);
    if (shown === undefined) return undefined;
    text = text + BEFORE_ITEM[2 * previous + (isQuoted ? 1 : 0)]! + shown;
    previous = isQuoted ? QUOTED : UNQUOTED;
  }
  return text + AFTER_ITEMS[previous]!;
}

/** Stands for an accessor or a missing property. Like every symbol, it is not plain data. */
const NO_DATA = Symbol('no data');

function dataAt(owner: object, key: string | number): unknown {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  return property?.writable === undefined ? NO_DATA : property.value;
}

function dateText(value: object): string | undefined {
  const isPlainDate = types.isDate(value) && Object.keys(value).length === 0 && !Number.isNaN(value.getTime());
  return isPlainDate ? value.toISOString() : undefined;
}

import { comparator, mapper, predicate } from './closures';
import { isCase } from './is-case';
import { Range } from './range';
import { Stream } from './stream';
import { areEqual, checkIndex, isSet, isTrue, itemsOf, javaError, MapEntry, numberOf, textOf } from './values';
import type { Closure, Methods } from './values';

export const contains = (items: unknown[], wanted: unknown): boolean => items.some((item) => areEqual(item, wanted));
const collect = (items: unknown[], closure?: Closure): unknown[] => items.map(mapper(closure));
const sorted = (items: unknown[], closure?: Closure): unknown[] => items.toSorted(comparator(closure));
const take = (items: unknown[], count: number): unknown[] => items.slice(0, Math.max(count, 0));
const drop = (items: unknown[], count: number): unknown[] => items.slice(Math.max(count, 0));
const first = (items: unknown[]): unknown => items[checkIndex(0, items.length)];
const last = (items: unknown[]): unknown => items[checkIndex(items.length - 1, items.length)];
const copy = (items: unknown[]): unknown[] => [...items];
const reverse = (items: unknown[]): unknown[] => items.toReversed();
const stream = (items: unknown[]): unknown[] => Stream.from(items);
const operandItems = (other: unknown): unknown[] =>
  Array.isArray(other) || isSet(other) || other instanceof Range ? itemsOf(other) : [other];

function each(items: unknown[], closure: Closure): unknown[] {
  items.forEach(mapper(closure));
  return items;
}

export function unique(items: unknown[], closure?: Closure): unknown[] {
  const keys = collect(items, closure);
  return items.filter((_, index) => keys.findIndex((key) => areEqual(key, keys[index])) === index);
}

export function groupBy(items: unknown[], closure?: Closure): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  collect(items, closure).forEach((key, index) =>
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(items[index]),
  );
  return groups;
}

/** The number of items at the start for which the closure is true. */
export function prefixLength(items: unknown[], closure: Closure): number {
  const holds = predicate(closure);
  const index = items.findIndex((item) => !holds(item));
  return index < 0 ? items.length : index;
}

function inject(items: unknown[], ...args: unknown[]): unknown {
  const closure = args.pop() as Closure;
  return [...args, ...items].reduce((result, item) =>
    item instanceof MapEntry && closure.length === 3 ? closure(result, item.key, item.value) : closure(result, item),
  );
}

function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'string') return left + textOf(right);
  return Array.isArray(left) ? [...left, ...operandItems(right)] : numberOf(left) + numberOf(right);
}

/** The arguments are an initial value, a closure, both or neither. */
function sum(items: unknown[], ...args: unknown[]): unknown {
  const closure = typeof args.at(-1) === 'function' ? (args.pop() as Closure) : undefined;
  const terms = [...args, ...collect(items, closure)];
  return terms.length ? terms.reduce(add) : null;
}

function findResult(items: unknown[], ...args: unknown[]): unknown {
  const map = mapper(args.pop() as Closure | undefined);
  for (const item of items) {
    const result = map(item);
    if (result !== null) return result;
  }
  return args[0];
}

/** `java.util.Iterator`. */
export class JavaIterator {
  readonly #items: readonly unknown[];
  readonly #remove: ((index: number, item: unknown) => void) | undefined;
  #next = 0;
  #removed = 0;

  constructor(items: readonly unknown[], remove?: (index: number, item: unknown) => void) {
    this.#items = [...items];
    this.#remove = remove;
  }

  protected get remaining(): number {
    return this.#items.length - this.#next;
  }

  hasNext = (): boolean => this.remaining > 0;
  hasMoreElements = this.hasNext;
  asBoolean = this.hasNext;
  nextElement = (): unknown => this.next();
  forEachRemaining = (action: Closure): void => void each([...this], action);

  next(): unknown {
    if (!this.hasNext()) throw javaError('NoSuchElementException', 'the iterator has no more items');
    return this.#items[this.#next++];
  }

  remove(): void {
    if (!this.#remove) throw javaError('UnsupportedOperationException', 'this iterator cannot remove items');
    this.#remove(this.#next - 1 - this.#removed++, this.#items[this.#next - 1]);
  }

  *[Symbol.iterator](): Iterator<unknown> {
    while (this.hasNext()) yield this.next();
  }
}

/** Groovy has these for every value. Null has no items, and a value that is no collection is its own only item. */
export const ITERATION_METHODS: Methods<unknown[]> = {
  each,
  eachWithIndex(items, closure: Closure) {
    items.forEach((item, index) =>
      item instanceof MapEntry && closure.length === 3 ? closure(item.key, item.value, index) : closure(item, index),
    );
    return items;
  },
  any: (items, closure?: Closure) => items.some(predicate(closure)),
  every: (items, closure?: Closure) => items.every(predicate(closure)),
  find: (items, closure?: Closure) => items.find(predicate(closure)),
  findAll: (items, closure?: Closure) => items.filter(predicate(closure)),
  findIndexOf: (items, closure: Closure) => items.findIndex(predicate(closure)),
  findLastIndexOf: (items, closure: Closure) => items.findLastIndex(predicate(closure)),
  findIndexValues: (items, closure: Closure) => items.flatMap((item, at) => (predicate(closure)(item) ? at : [])),
  findResult,
  grep: (items, label?: unknown) => items.filter((item) => (label === undefined ? isTrue(item) : isCase(label, item))),
  collect,
  inject,
  iterator: (items) => new JavaIterator(items),
};

/** Methods for the items of any list, set, range, map or matcher. None of them changes the collection. */
export const ITEM_METHODS: Methods<unknown[]> = {
  size: (items) => items.length,
  isEmpty: (items) => items.length === 0,
  contains,
  containsAll: (items, ...others: unknown[]) => others.flatMap(operandItems).every((other) => contains(items, other)),
  disjoint: (items, others: unknown) => !itemsOf(others).some((other) => contains(items, other)),
  get: (items, index: number) => items[checkIndex(index, items.length)],
  indexOf: (items, wanted: unknown) => items.findIndex((item) => areEqual(item, wanted)),
  lastIndexOf: (items, wanted: unknown) => items.findLastIndex((item) => areEqual(item, wanted)),
  getIndices: (items) => new Range(0, items.length, true),
  ...{ first, head: first, getFirst: first, last, getLast: last, take, drop },
  tail: (items) => items.slice(1),
  init: (items) => items.slice(0, -1),
  takeRight: (items, count: number) => drop(items, items.length - count),
  dropRight: (items, count: number) => take(items, items.length - count),
  takeWhile: (items, closure: Closure) => take(items, prefixLength(items, closure)),
  dropWhile: (items, closure: Closure) => drop(items, prefixLength(items, closure)),
  subList: (items, from: number, to: number) => items.slice(checkIndex(from, checkIndex(to, items.length + 1) + 1), to),

  forEach: each,
  reverseEach: (items, closure: Closure) => reverse(each(reverse(items), closure)),
  findLast: (items, closure?: Closure) => items.findLast(predicate(closure)),
  findResults: (items, closure?: Closure) => collect(items, closure).filter((item) => item !== null),
  count: (items, wanted?: unknown) =>
    items.filter(
      typeof wanted === 'function'
        ? predicate(wanted as Closure)
        : (item) => wanted === undefined || areEqual(item, wanted),
    ).length,
  countBy: (items, closure?: Closure) =>
    new Map(Array.from(groupBy(items, closure), ([key, all]) => [key, all.length])),
  collectMany: (items, closure: Closure) => collect(items, closure).flatMap(itemsOf),
  collectEntries: (items, closure?: Closure) =>
    new Map(
      collect(items, closure)
        .flatMap((pair) => (Array.isArray(pair) ? new MapEntry(pair[0], pair[1]) : (itemsOf(pair) as MapEntry[])))
        .map(({ key, value }) => [key, value]),
    ),
  groupBy,
  split(items, closure: Closure) {
    const groups = groupBy(items, predicate(closure));
    return [groups.get(true) ?? [], groups.get(false) ?? []];
  },
  collate: (items, size: number) => items.flatMap((_, at) => (at % size ? [] : [items.slice(at, at + size)])),
  withIndex: (items, offset = 0) => items.map((item, index) => [item, index + offset]),
  indexed: (items, offset = 0) => new Map(items.map((item, index) => [index + offset, item])),
  transpose(items) {
    const rows = items.map(itemsOf);
    const length = rows.length && Math.min(...rows.map((row) => row.length));
    return Array.from({ length }, (_, column) => rows.map((row) => row[column]));
  },
  sum,
  average: (items, closure?: Closure) => numberOf(sum(collect(items, closure))) / items.length,
  min: (items, closure?: Closure) => sorted(items, closure)[0],
  max: (items, closure?: Closure) => items.toSorted((a, b) => comparator(closure)(b, a))[0],
  join: (items, separator = '') => items.map(textOf).join(separator),
  ...{ sort: sorted, toSorted: sorted, unique, toUnique: unique, reverse, reversed: reverse, asReversed: reverse },
  flatten: (items) => items.flatMap(operandItems).flat(Infinity),
  plus: (items, other: unknown) => [...items, ...operandItems(other)],
  minus: (items, other: unknown) => items.filter((item) => !contains(operandItems(other), item)),
  multiply: (items, times: number) => Array.from({ length: times }, () => items).flat(),
  intersect: (items, others: unknown) => items.filter((item) => contains(itemsOf(others), item)),
  ...{ toList: copy, toArray: copy, asList: copy, clone: copy, asImmutable: copy, asUnmodifiable: copy },
  toSet: (items) => new Set(items),
  ...{ stream, parallelStream: stream },
};

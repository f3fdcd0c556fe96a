import { isCase } from './is-case';
import { areEqual, checkIndex, compare, isTrue, itemsOf, javaError, MapEntry, numberOf, textOf } from './values';
import type { Closure, Methods } from './values';

/** Without a closure, the item itself. A closure of two parameters gets a map's key and value. */
function apply(closure: Closure | undefined): (item: unknown) => unknown {
  if (closure === undefined) return (item) => item;
  return (item) => (item instanceof MapEntry && closure.length === 2 ? closure(item.key, item.value) : closure(item));
}

export function test(closure: Closure | undefined): (item: unknown) => boolean {
  const judge = apply(closure);
  return (item) => isTrue(judge(item));
}

/** A closure of two parameters compares; one of one parameter gives the key. */
function order(closure: Closure | undefined): (a: unknown, b: unknown) => number {
  if (closure?.length === 2) return (a, b) => numberOf(closure(a, b));
  const key = apply(closure);
  return (a, b) => compare(key(a), key(b));
}

const contains = (items: unknown[], wanted: unknown): boolean => items.some((item) => areEqual(item, wanted));
const collect = (items: unknown[], closure?: Closure): unknown[] => items.map(apply(closure));
const findAll = (items: unknown[], closure?: Closure): unknown[] => items.filter(test(closure));
const any = (items: unknown[], closure?: Closure): boolean => items.some(test(closure));
const every = (items: unknown[], closure?: Closure): boolean => items.every(test(closure));
const sorted = (items: unknown[], closure?: Closure): unknown[] => items.toSorted(order(closure));
const take = (items: unknown[], count: number): unknown[] => items.slice(0, Math.max(count, 0));
const drop = (items: unknown[], count: number): unknown[] => items.slice(Math.max(count, 0));
const first = (items: unknown[]): unknown => items[checkIndex(0, items.length)];
const copy = (items: unknown[]): unknown[] => [...items];

function each(items: unknown[], closure: Closure): unknown[] {
  items.forEach(apply(closure));
  return items;
}

function unique(items: unknown[], closure?: Closure): unknown[] {
  const keys = collect(items, closure);
  return items.filter((_, index) => keys.findIndex((key) => areEqual(key, keys[index])) === index);
}

function groupBy(items: unknown[], closure: Closure): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  collect(items, closure).forEach((key, index) =>
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(items[index]),
  );
  return groups;
}

/** For the items of any list, set, range, map or matcher. None changes them. A stream is the list of its items. */
export const ITEM_METHODS: Methods<unknown[]> = {
  size: (items) => items.length,
  isEmpty: (items) => items.length === 0,
  contains,
  containsAll: (items, others: unknown) => itemsOf(others).every((other) => contains(items, other)),
  get: (items, index: number) => items[checkIndex(index, items.length)],
  indexOf: (items, wanted: unknown) => items.findIndex((item) => areEqual(item, wanted)),
  first,
  head: first,
  last: (items) => items[checkIndex(items.length - 1, items.length)],
  tail: (items) => items.slice(1),
  take,
  drop,
  takeRight: (items, count: number) => drop(items, items.length - count),
  dropRight: (items, count: number) => take(items, items.length - count),
  subList: (items, from: number, to: number) => items.slice(checkIndex(from, checkIndex(to, items.length + 1) + 1), to),

  each,
  forEach: each,
  eachWithIndex: (items, closure: Closure) => (items.forEach((item, index) => closure(item, index)), items),
  any,
  every,
  find: (items, closure?: Closure) => items.find(test(closure)),
  findAll,
  findIndexOf: (items, closure: Closure) => items.findIndex(test(closure)),
  findResults: (items, closure: Closure) => collect(items, closure).filter((item) => item !== null),
  grep: (items, label: unknown) => items.filter((item) => isCase(label, item)),
  count: (items, wanted?: unknown) =>
    items.filter(typeof wanted === 'function' ? test(wanted as Closure) : (item) => areEqual(item, wanted ?? item))
      .length,
  collect,
  collectMany: (items, closure: Closure) => collect(items, closure).flatMap(itemsOf),
  collectEntries: (items, closure?: Closure) =>
    new Map(
      collect(items, closure)
        .flatMap((pair) => (Array.isArray(pair) ? new MapEntry(pair[0], pair[1]) : (itemsOf(pair) as MapEntry[])))
        .map(({ key, value }) => [key, value]),
    ),
  groupBy,
  inject: (items, initial: unknown, closure: Closure) => items.reduce((sum, item) => closure(sum, item), initial),
  sum: (items, closure?: Closure) =>
    items.length ? collect(items, closure).reduce<number>((sum, item) => sum + numberOf(item), 0) : null,
  min: (items, closure?: Closure) => sorted(items, closure)[0],
  max: (items, closure?: Closure) => items.toSorted((a, b) => order(closure)(b, a))[0],
  join: (items, separator = '') => items.map(textOf).join(separator),
  sort: sorted,
  toSorted: sorted,
  unique,
  reverse: (items) => items.toReversed(),
  flatten: (items) => items.flat(Infinity),
  plus: (items, other: unknown) => [...items, ...(typeof other === 'string' ? [other] : itemsOf(other))],
  minus: (items, other: unknown) =>
    items.filter((item) => !contains(typeof other === 'string' ? [other] : itemsOf(other), item)),
  intersect: (items, others: unknown) => items.filter((item) => contains(itemsOf(others), item)),
  toList: copy,
  toArray: copy,
  asList: copy,
  toSet: (items) => new Set(items),

  stream: copy,
  filter: findAll,
  map: collect,
  anyMatch: any,
  allMatch: every,
  noneMatch: (items, closure: Closure) => !any(items, closure),
  sorted,
  distinct: (items) => unique(items),
  skip: drop,
  limit: take,
};

/** Tells whether the list changed. */
function keep(list: unknown[], stays: (item: unknown) => boolean): boolean {
  const kept = list.filter(stays);
  const changed = kept.length < list.length;
  list.length = 0;
  for (const item of kept) list.push(item);
  return changed;
}

function removeAll(list: unknown[], which: unknown): boolean {
  const goes = typeof which === 'function' ? test(which as Closure) : (item: unknown) => contains(itemsOf(which), item);
  return keep(list, (item) => !goes(item));
}

export const LIST_METHODS: Methods<unknown[]> = {
  add(list, ...args: unknown[]) {
    if (args.length > 1) list.splice(checkIndex(numberOf(args[0]), list.length + 1), 0, args[1]);
    else list.push(args[0]);
    return true;
  },
  leftShift: (list, item: unknown) => (list.push(item), list),
  addAll: (list, items: unknown) => [...itemsOf(items)].map((item) => list.push(item)).length > 0,
  set: (list, index: number, item: unknown) => list.splice(checkIndex(index, list.length), 1, item)[0],
  remove(list, which: unknown) {
    if (typeof which === 'number') return list.splice(checkIndex(which, list.length), 1)[0];
    const index = list.findIndex((item) => areEqual(item, which));
    return index >= 0 && list.splice(index, 1).length > 0;
  },
  removeAll,
  removeIf: removeAll,
  retainAll: (list, closure: Closure) => keep(list, test(closure)),
  clear: (list) => void (list.length = 0),
  sort: (list, how?: Closure | boolean, closure?: Closure) =>
    (how === false ? copy(list) : list).sort(order(typeof how === 'boolean' ? closure : how)),
};

export const SET_METHODS: Methods<Set<unknown>> = {
  add: (set, item: unknown) => set.size < set.add(item).size,
  leftShift: (set, item: unknown) => set.add(item),
  addAll: (set, items: unknown) => itemsOf(items).filter((item) => set.size < set.add(item).size).length > 0,
  remove: (set, item: unknown) => set.delete(item),
  clear: (set) => set.clear(),
};

type AnyMap = Map<unknown, unknown>;

function put(map: AnyMap, key: unknown, value: unknown): unknown {
  const old = map.get(key);
  map.set(key, value);
  return old;
}

function putAll(map: AnyMap, other: AnyMap): AnyMap {
  if (!(Symbol.iterator in other)) throw javaError('IllegalArgumentException', 'only a map can be added to a map');
  for (const [key, value] of other) map.set(key, value);
  return map;
}

export const MAP_METHODS: Methods<AnyMap> = {
  // Groovy's `get` with a default also stores it.
  get: (map, key: unknown, fallback?: unknown) =>
    (map.has(key) || fallback === undefined ? map : map.set(key, fallback)).get(key),
  getValue: (map, key: unknown) => map.get(key),
  getOrDefault: (map, key: unknown, fallback: unknown) => (map.has(key) ? map.get(key) : fallback),
  containsKey: (map, key: unknown) => map.has(key),
  containsValue: (map, value: unknown) => contains([...map.values()], value),
  keySet: (map) => new Set(map.keys()),
  values: (map) => [...map.values()],
  entrySet: itemsOf,
  toMap: (map) => new Map(map),
  findAll: (map, closure: Closure) => new Map([...map].filter((entry) => test(closure)(new MapEntry(...entry)))),
  plus: (map, other: AnyMap) => putAll(new Map(map), other),
  put,
  putAll,
  leftShift: putAll,
  putIfAbsent: (map, key: unknown, value: unknown) => map.get(key) ?? put(map, key, value),
  computeIfAbsent: (map, key: unknown, make: Closure) => map.get(key) ?? map.set(key, make(key)).get(key),
  remove(map, key: unknown) {
    const old = map.get(key);
    map.delete(key);
    return old;
  },
  clear: (map) => map.clear(),
};

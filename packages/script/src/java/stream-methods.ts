import { comparator, mapper, predicate } from './closures';
import { groupBy, prefixLength, unique } from './item-methods';
import { Range } from './range';
import { Optional, Stream } from './stream';
import { itemsOf, javaError, numberOf, textOf, varargs, type Closure, type Methods, type Statics } from './values';

/** `java.util.stream.Collector`. */
class Collector {
  constructor(readonly finish: (items: unknown[]) => unknown) {}
}

const total = (items: unknown[]): number => items.reduce<number>((sum, item) => sum + numberOf(item), 0);
const copy = (items: unknown[]): Stream => Stream.from(items);
const map = (items: unknown[], closure: Closure): Stream => Stream.from(items, mapper(closure));
const findFirst = (items: unknown[]): Optional => new Optional(items[0]);

/** The methods that only streams have. A list accepts them too. */
export const PIPELINE_METHODS: Methods<unknown[]> = {
  ...{ map, mapToInt: map, mapToLong: map, mapToDouble: map, mapToObj: map, findFirst, findAny: findFirst },
  ...{ boxed: copy, parallel: copy, sequential: copy },
  filter: (items, closure: Closure) => copy(items.filter(predicate(closure))),
  flatMap: (items, closure: Closure) => copy(items.map(mapper(closure)).flatMap(itemsOf)),
  anyMatch: (items, closure: Closure) => items.some(predicate(closure)),
  allMatch: (items, closure: Closure) => items.every(predicate(closure)),
  noneMatch: (items, closure: Closure) => !items.some(predicate(closure)),
  sorted: (items, closure?: Closure) => copy(items.toSorted(comparator(closure))),
  distinct: (items) => copy(unique(items)),
  skip: (items, count: number) => copy(items.slice(Math.max(count, 0))),
  limit: (items, count: number) => copy(items.slice(0, Math.max(count, 0))),
  reduce(items, ...args: unknown[]) {
    const combine = (args[1] ?? args[0]) as Closure;
    const reduce = (all: unknown[]): unknown => all.reduce((result, item) => combine(result, item));
    return args.length > 1 ? reduce([args[0], ...items]) : new Optional(items.length ? reduce(items) : null);
  },
};

/** The methods that mean something different on a stream than on a list. */
export const STREAM_METHODS: Methods<unknown[]> = {
  collect: (items, how: Collector | Closure) =>
    how instanceof Collector ? how.finish([...items]) : items.map(mapper(how)),
  peek: (items, action: Closure) => (items.forEach(mapper(action)), items),
  takeWhile: (items, closure: Closure) => copy(items.slice(0, prefixLength(items, closure))),
  dropWhile: (items, closure: Closure) => copy(items.slice(prefixLength(items, closure))),
  sum: total,
  average: (items) => new Optional(items.length ? total(items) / items.length : null),
  min: (items, closure?: Closure) => findFirst(items.toSorted(comparator(closure))),
  max: (items, closure?: Closure) => findFirst(items.toSorted((a, b) => comparator(closure)(b, a))),
};

export const STREAM_STATICS: Statics = {
  of: (...items: unknown[]) => copy(varargs(items)),
  ofNullable: (item: unknown) => new Optional(item).stream(),
  empty: () => copy([]),
  // Streams are evaluated eagerly, so only the form with a condition is possible.
  iterate(seed: unknown, hasNext: Closure, next?: Closure) {
    if (!next) throw javaError('UnsupportedOperationException', 'Stream.iterate needs a condition that ends it');
    const items = new Stream();
    for (let item = seed; predicate(hasNext)(item); item = next(item)) items.push(item);
    return items;
  },
  concat: (first: unknown[], second: unknown[]) => copy([...first, ...second]),
  range: (from: number, to: number) => copy(from < to ? [...new Range(from, to, true)] : []),
  rangeClosed: (from: number, to: number) => copy(from <= to ? [...new Range(from, to, false)] : []),
};

const toList = (): Collector => new Collector((items) => items);
const toSet = (): Collector => new Collector((items) => new Set(items));
const summing = (closure: Closure): Collector => new Collector((items) => total(map(items, closure)));
const finishGroups = (groups: Iterable<[unknown, unknown[]]>, inner: Collector): Map<unknown, unknown> =>
  new Map(Array.from(groups, ([key, items]) => [key, inner.finish(items)]));

function toMap(key: Closure, value: Closure, merge?: Closure): Collector {
  const refuse = (): never => {
    throw javaError('IllegalStateException', 'two items have the same key');
  };
  const combine = new Collector((items) => map(items, value).reduce((a, b) => (merge ?? refuse)(a, b)));
  return new Collector((items) => finishGroups(groupBy(items, key), combine));
}

export const COLLECTORS_STATICS: Statics = {
  ...{ toList, toUnmodifiableList: toList, toSet, toUnmodifiableSet: toSet, toMap },
  ...{ summingInt: summing, summingLong: summing, summingDouble: summing },
  toCollection: (create: Closure) => new Collector((items) => (Array.isArray(create()) ? items : create(items))),
  counting: () => new Collector((items) => items.length),
  joining: (separator = '', prefix = '', suffix = '') =>
    new Collector((items) => prefix + items.map(textOf).join(separator) + suffix),
  mapping: (closure: Closure, inner: Collector) => new Collector((items) => inner.finish(items.map(mapper(closure)))),
  groupingBy: (key: Closure, inner = toList()) => new Collector((items) => finishGroups(groupBy(items, key), inner)),
  partitioningBy: (test: Closure, inner = toList()) =>
    new Collector((items) => finishGroups([[false, []], [true, []], ...groupBy(items, predicate(test))], inner)),
};

import { compare, isTrue, MapEntry, numberOf, withArity, type Closure, type Methods, type Statics } from './values';

export type Comparator = (a: unknown, b: unknown) => number;

/** Without a closure, this returns the item itself. A closure with two parameters gets a map entry's key and value. */
export function mapper(closure: Closure | undefined): (item: unknown) => unknown {
  if (closure === undefined) return (item) => item;
  return (item) => (item instanceof MapEntry && closure.length === 2 ? closure(item.key, item.value) : closure(item));
}

export function predicate(closure: Closure | undefined): (item: unknown) => boolean {
  const map = mapper(closure);
  return (item) => isTrue(map(item));
}

/** A closure with two parameters compares two items. A closure with one parameter returns an item's sort key. */
export function comparator(closure?: Closure | null): Comparator {
  if (closure?.length === 2) return (a, b) => numberOf(closure(a, b));
  const key = mapper(closure ?? undefined);
  return (a, b) => compare(key(a), key(b));
}

function comparing(key: Closure, order?: Closure): Comparator {
  const compareKeys = comparator(order);
  return (a, b) => compareKeys(key(a), key(b));
}

function reversed(closure?: Closure): Comparator {
  const order = comparator(closure);
  return (a, b) => order(b, a);
}

function thenComparing(first: Closure, second: Closure, order?: Closure): Comparator {
  const [primary, secondary] = [comparator(first), order ? comparing(second, order) : comparator(second)];
  return (a, b) => primary(a, b) || secondary(a, b);
}

const call = (closure: Closure, ...args: unknown[]): unknown => closure(...args);
const negate =
  (closure: Closure): Closure =>
  (item) =>
    !isTrue(closure(item));
const andThen = (first: Closure, second: Closure): Closure =>
  withArity(first.length, (...args) => second(first(...args)));
const compose = (second: Closure, first: Closure): Closure => andThen(first, second);

/** A closure serves as each of Java's functional interfaces, so it has the methods of them all. */
export const CLOSURE_METHODS: Methods<Closure> = {
  ...{ call, apply: call, test: call, accept: call, get: call, run: call, compare: call },
  ...{ andThen, rightShift: andThen, compose, leftShift: compose, negate, reversed },
  ...{ thenComparing, thenComparingInt: thenComparing, thenComparingLong: thenComparing },
  and: (first, second: Closure) => (item: unknown) => isTrue(first(item)) && isTrue(second(item)),
  or: (first, second: Closure) => (item: unknown) => isTrue(first(item)) || isTrue(second(item)),
  curry: (closure, ...given: unknown[]) =>
    withArity(closure.length - given.length, (...args) => closure(...given, ...args)),
  rcurry: (closure, ...given: unknown[]) =>
    withArity(closure.length - given.length, (...args) => closure(...args, ...given)),
};

export const COMPARATOR_STATICS: Statics = {
  ...{ comparing, comparingInt: comparing, comparingLong: comparing, comparingDouble: comparing },
  naturalOrder: () => comparator(),
  reverseOrder: () => reversed(),
};

export const FUNCTION_STATICS: Statics = { identity: () => mapper(undefined), not: negate };

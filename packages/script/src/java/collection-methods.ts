import { comparator, predicate } from './closures';
import { contains, ITEM_METHODS, ITERATION_METHODS, JavaIterator, unique } from './item-methods';
import { areEqual, checkIndex, compare, itemsOf, javaError, numberOf, type Closure, type Methods } from './values';

/** `java.util.Stack`, and Log4j's context stack. Unlike in a list or a deque, the top is the last item. */
export class Stack extends Array<unknown> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }
}

/** `java.util.TreeSet`. */
export class TreeSet extends Set<unknown> {
  override add(item: unknown): this {
    return this.addAll([item]);
  }

  addAll(items: readonly unknown[]): this {
    const all = [...this, ...items].sort(compare);
    this.clear();
    for (const item of all) super.add(item);
    return this;
  }
}

function replaceItems(list: unknown[], items: unknown[]): unknown[] {
  list.length = 0;
  for (const item of items) list.push(item);
  return list;
}

/** Methods such as `removeAll` select items with either a closure or a collection. */
const selector = (which: unknown): ((item: unknown) => boolean) =>
  typeof which === 'function' ? predicate(which as Closure) : (item) => contains(itemsOf(which), item);

/** Returns whether the list changed. */
function retain(list: unknown[], which: unknown, selected: boolean): boolean {
  const [select, { length }] = [selector(which), list];
  const kept = list.filter((item) => select(item) === selected);
  return replaceItems(list, kept).length < length;
}

function removeElement(list: unknown[], wanted: unknown): boolean {
  const index = list.findIndex((item) => areEqual(item, wanted));
  return index >= 0 && list.splice(index, 1).length > 0;
}

function removeEnd(list: unknown[], index: 0 | -1): unknown {
  if (list.length === 0) throw javaError('NoSuchElementException', 'the list is empty');
  return list.splice(index, 1)[0];
}

const removeAt = (list: unknown[], index: number): unknown => list.splice(checkIndex(index, list.length), 1)[0];
const removeAll = (list: unknown[], which: unknown): boolean => retain(list, which, false);
const removeFirst = (list: unknown[]): unknown => removeEnd(list, 0);
const addFirst = (list: unknown[], item: unknown): boolean => list.unshift(item) > 0;
const addLast = (list: unknown[], item: unknown): boolean => list.push(item) > 0;
const peek = (list: unknown[]): unknown => list[0];
const poll = (list: unknown[]): unknown => list.shift();

/** The methods that change a list, including those of Java's queues and deques. */
export const LIST_METHODS: Methods<unknown[]> = {
  add(list, ...args: unknown[]) {
    if (args.length > 1) list.splice(checkIndex(numberOf(args[0]), list.length + 1), 0, args[1]);
    else list.push(args[0]);
    return true;
  },
  leftShift: (list, item: unknown) => (list.push(item), list),
  addAll: (list, items: unknown) => [...itemsOf(items)].map((item) => list.push(item)).length > 0,
  set: (list, index: number, item: unknown) => list.splice(checkIndex(index, list.length), 1, item)[0],
  remove: (list, which: unknown = 0) =>
    typeof which === 'number' ? removeAt(list, which) : removeElement(list, which),
  ...{ removeAt, removeElement, removeAll, removeIf: removeAll, removeFirst, pop: removeFirst },
  ...{ addFirst, offerFirst: addFirst, push: addFirst, addLast, offerLast: addLast, offer: addLast },
  ...{ peek, peekFirst: peek, poll, pollFirst: poll },
  peekLast: (list) => list.at(-1),
  pollLast: (list) => list.pop(),
  removeLast: (list) => removeEnd(list, -1),
  retainAll: (list, which: unknown) => retain(list, which, true),
  replaceAll: (list, closure: Closure) => void list.forEach((item, index) => (list[index] = closure(item))),
  clear: (list) => void (list.length = 0),
  iterator: (list) => new JavaIterator(list, (index) => list.splice(index, 1)),
  // Groovy's `sort` and `unique` change the list, unless their first argument is false.
  sort: (list, how?: Closure | boolean, closure?: Closure) =>
    (how === false ? [...list] : list).sort(comparator(typeof how === 'boolean' ? closure : how)),
  unique: (list, how?: Closure | boolean, closure?: Closure) =>
    replaceItems(how === false ? [] : list, unique(list, typeof how === 'boolean' ? closure : how)),
  reverse: (list, inPlace?: boolean) => (inPlace ? list.reverse() : list.toReversed()),
};

export const STACK_METHODS: Methods<unknown[]> = {
  ...LIST_METHODS,
  push: addLast,
  pop: (stack) => removeEnd(stack, -1),
  peek: (stack) => stack.at(-1),
  empty: (stack) => stack.length === 0,
  getDepth: (stack) => stack.length,
  copy: (stack) => Stack.from(stack),
  getImmutableStackOrNull: (stack) => Stack.from(stack),
};

function deleteFrom(set: Set<unknown>, which: unknown, selected: boolean): boolean {
  const select = selector(which);
  return [...set].filter((item) => select(item) === selected && set.delete(item)).length > 0;
}

/** A method that returns a list when it is called on a list, and a set when it is called on a set. */
const returningSet =
  (name: string) =>
  (set: Set<unknown>, ...args: never[]): Set<unknown> =>
    new Set((ITEM_METHODS[name] ?? ITERATION_METHODS[name])!([...set], ...args) as unknown[]);

export const SET_METHODS: Methods<Set<unknown>> = {
  add: (set, item: unknown) => set.size < set.add(item).size,
  leftShift: (set, item: unknown) => set.add(item),
  addAll: (set, items: unknown) => itemsOf(items).filter((item) => set.size < set.add(item).size).length > 0,
  remove: (set, item: unknown) => set.delete(item),
  removeAll: (set, which: unknown) => deleteFrom(set, which, true),
  removeIf: (set, which: unknown) => deleteFrom(set, which, true),
  retainAll: (set, which: unknown) => deleteFrom(set, which, false),
  clear: (set) => set.clear(),
  iterator: (set) => new JavaIterator([...set], (_, item) => set.delete(item)),
  ...Object.fromEntries(
    ['findAll', 'plus', 'minus', 'intersect', 'clone', 'asImmutable'].map((name) => [name, returningSet(name)]),
  ),
};

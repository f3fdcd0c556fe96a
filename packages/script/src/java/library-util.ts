import { SystemProperties } from '@decaflog/core';
import { combineHashes, hashCode } from '@decaflog/core/formats';
import { BASE64_STATICS, Crc32, MessageDigest, nameUUIDFromBytes, parseUuid } from './bytes';
import { comparator, COMPARATOR_STATICS, FUNCTION_STATICS } from './closures';
import { Stack, TreeSet } from './collection-methods';
import { contains, JavaIterator } from './item-methods';
import { LOCALES } from './library-lang';
import { putAll, TreeMap } from './map-methods';
import { LITERAL, Matcher, Pattern, PATTERN_FLAGS } from './pattern';
import { Random } from './random';
import { Optional, Stream } from './stream';
import { COLLECTORS_STATICS, STREAM_STATICS } from './stream-methods';
import { StringJoiner } from './string-builders';
import { STRING_METHODS } from './string-methods';
import { areEqual, asMap, checkIndex, itemsOf, javaTextOf, MapEntry, requireNonNull, textOf, varargs } from './values';
import type { Closure, Packages, Statics } from './values';

/** `AtomicBoolean`, `AtomicReference`, and the base of the atomic numbers. */
class Atomic<T> {
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get = (): T => this.#value;
  set = (value: T): void => void (this.#value = value);
  getAndSet = (value: T): T => [this.#value, (this.#value = value)][0]!;
  updateAndGet = (update: (value: T) => T): T => (this.#value = update(this.#value));
  compareAndSet = (expected: T, value: T): boolean => this.#value === expected && (this.set(value), true);
  asBoolean = (): boolean => Boolean(this.#value);

  toString(): string {
    return textOf(this.#value);
  }
}

class AtomicNumber extends Atomic<number> {
  addAndGet = (amount: number): number => this.updateAndGet((value) => value + amount);
  getAndAdd = (amount: number): number => this.addAndGet(amount) - amount;
  incrementAndGet = (): number => this.addAndGet(1);
  decrementAndGet = (): number => this.addAndGet(-1);
  getAndIncrement = (): number => this.getAndAdd(1);
  getAndDecrement = (): number => this.getAndAdd(-1);
  intValue = this.get;
  longValue = this.get;
}

class StringTokenizer extends JavaIterator {
  hasMoreTokens = this.hasNext;
  nextToken = this.nextElement;
  countTokens = (): number => this.remaining;
}

/** The argument of a collection's constructor is either a capacity or the items to copy. */
const initialItems = (items: unknown): unknown[] => (typeof items === 'number' ? [] : [...itemsOf(items)]);
const newSet = (items: unknown): Set<unknown> => new Set(initialItems(items));
const newMap = (entries: unknown): Map<unknown, unknown> => new Map(asMap(entries));
const mapOf = (...args: unknown[]) =>
  new Map(args.flatMap((key, at) => (at % 2 ? [] : [[key, args[at + 1]] as const])));
const sort = (list: unknown[], order?: Closure): void => void list.sort(comparator(order));
const extreme = (index: number) => (items: unknown, order?: Closure) => {
  const sorted = itemsOf(items).toSorted(comparator(order));
  return sorted.at(index + checkIndex(0, sorted.length));
};

function collectionClasses(): Record<string, Statics> {
  return {
    'List ArrayList LinkedList ArrayDeque Deque Queue Vector': {
      ...{ new: initialItems, copyOf: initialItems },
      of: (...items: unknown[]) => varargs(items),
    },
    Stack: { new: () => new Stack() },
    'Set HashSet LinkedHashSet EnumSet': {
      new: newSet,
      copyOf: newSet,
      of: (...items: unknown[]) => newSet(varargs(items)),
    },
    'TreeSet SortedSet': { new: (items: unknown) => new TreeSet().addAll(initialItems(items)) },
    'Map HashMap LinkedHashMap Hashtable Properties': {
      ...{ new: newMap, copyOf: newMap, of: mapOf },
      entry: (key: unknown, value: unknown) => new MapEntry(key, value),
      ofEntries: (...entries: MapEntry[]) => mapOf(...entries.flatMap(({ key, value }) => [key, value])),
    },
    TreeMap: { new: (entries: unknown) => putAll(new TreeMap(), newMap(entries)) },
    'Collection Iterator': {},
    Arrays: {
      ...{ sort, equals: areEqual, toString: textOf, deepToString: textOf },
      asList: (...items: unknown[]) => varargs(items),
      stream: (items: unknown[]) => Stream.from(items),
      copyOfRange: (items: unknown[], from: number, to: number) => items.slice(from, to),
    },
    Collections: {
      ...{ sort, min: extreme(0), max: extreme(-1), reverseOrder: COMPARATOR_STATICS.reverseOrder },
      ...{ emptyList: () => [], emptySet: () => new Set(), emptyMap: mapOf, singletonMap: mapOf },
      ...{ unmodifiableList: initialItems, unmodifiableSet: newSet, unmodifiableMap: newMap },
      singletonList: (item: unknown) => [item],
      singleton: (item: unknown) => new Set([item]),
      reverse: (list: unknown[]) => void list.reverse(),
      frequency: (items: unknown, wanted: unknown) => itemsOf(items).filter((item) => areEqual(item, wanted)).length,
      disjoint: (first: unknown, second: unknown) => !itemsOf(first).some((item) => contains(itemsOf(second), item)),
    },
  };
}

const hashOrZero = (value: unknown): number => (value === null ? 0 : hashCode(value));

export function utilPackages(): Packages {
  const random = new Random();
  return {
    'java.util': {
      ...collectionClasses(),
      Objects: {
        ...{ equals: areEqual, deepEquals: areEqual, requireNonNull },
        isNull: (value: unknown) => value === null,
        nonNull: (value: unknown) => value !== null,
        toString: (value: unknown, fallback?: string) => javaTextOf(value ?? fallback),
        requireNonNullElse: (value: unknown, fallback: unknown) => value ?? fallback,
        hashCode: hashOrZero,
        hash: (...values: unknown[]) => combineHashes(1, values.map(hashOrZero)),
      },
      Optional: {
        of: (value: unknown) => new Optional(requireNonNull(value)),
        ofNullable: (value: unknown) => new Optional(value),
        empty: () => new Optional(null),
      },
      Comparator: COMPARATOR_STATICS,
      Random: { new: (seed?: number) => new Random(seed) },
      UUID: { randomUUID: () => crypto.randomUUID(), nameUUIDFromBytes, fromString: parseUuid },
      Base64: BASE64_STATICS,
      StringJoiner: { new: (...args: [string, string?, string?]) => new StringJoiner(...args) },
      StringTokenizer: {
        new: (text: string, ...args: never[]) => new StringTokenizer(itemsOf(STRING_METHODS.tokenize!(text, ...args))),
      },
      Locale: {
        ...LOCALES,
        getDefault: () => ({
          language: SystemProperties.get('user.language'),
          country: SystemProperties.get('user.country') ?? '',
        }),
      },
    },
    'java.util.zip': { CRC32: { new: () => new Crc32() } },
    'java.security': { MessageDigest: { getInstance: (algorithm: string) => new MessageDigest(algorithm) } },
    'java.util.function': { 'Function Predicate BiFunction BiPredicate Consumer Supplier': FUNCTION_STATICS },
    'java.util.stream': { 'Stream IntStream LongStream': STREAM_STATICS, Collectors: COLLECTORS_STATICS },
    'java.util.regex': {
      Pattern: {
        ...{ ...PATTERN_FLAGS, LITERAL, compile: Pattern.compile, quote: Pattern.quote },
        matches: (regex: string, text: unknown) => Pattern.compile(regex).matcher(text).matches(),
      },
      Matcher: {
        getLastMatcher: () => Matcher.last,
        quoteReplacement: (text: string) => text.replace(/[\\$]/g, '\\$&'),
      },
    },
    'java.util.concurrent': {
      ConcurrentHashMap: { new: newMap, newKeySet: () => new Set() },
      'CopyOnWriteArrayList ConcurrentLinkedQueue': { new: initialItems },
      ThreadLocalRandom: { current: () => random },
    },
    'java.util.concurrent.atomic': {
      'AtomicInteger AtomicLong': { new: (value = 0) => new AtomicNumber(value) },
      AtomicBoolean: { new: (value = false) => new Atomic(value) },
      AtomicReference: { new: (value = null) => new Atomic(value) },
    },
  };
}

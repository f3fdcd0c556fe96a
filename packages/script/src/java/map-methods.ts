import { comparator, predicate } from './closures';
import { contains, groupBy } from './item-methods';
import { areEqual, asMap, compare, itemsOf, javaError, MapEntry, varargs, type Closure, type Methods } from './values';

type AnyMap = Map<unknown, unknown>;

/** `java.util.TreeMap`. */
export class TreeMap extends Map<unknown, unknown> {
  override set(key: unknown, value: unknown): this {
    const later = this.has(key) ? [] : [...this].filter(([other]) => compare(other, key) > 0);
    super.set(key, value);
    for (const entry of later) if (this.delete(entry[0])) super.set(...entry);
    return this;
  }
}

/** The result of Groovy's `withDefault`. Reading a missing key stores a default value for it. */
class MapWithDefault extends Map<unknown, unknown> {
  readonly #create: Closure;

  constructor(entries: AnyMap, create: Closure) {
    super(entries);
    this.#create = create;
  }

  override get(key: unknown): unknown {
    if (!this.has(key)) this.set(key, this.#create(key));
    return super.get(key);
  }
}

const entriesOf = (map: AnyMap): MapEntry[] => itemsOf(map) as MapEntry[];
const toMap = (entries: unknown[]): AnyMap => new Map((entries as MapEntry[]).map(({ key, value }) => [key, value]));
const copy = (map: AnyMap): AnyMap => new Map(map);
const getOrDefault = (map: AnyMap, key: unknown, fallback: unknown): unknown => map.get(key) ?? fallback;
const sort = (map: AnyMap, closure: Closure = (entry) => (entry as MapEntry).key): AnyMap =>
  toMap(entriesOf(map).sort(comparator(closure)));

function put(map: AnyMap, key: unknown, value: unknown): unknown {
  const old = map.get(key);
  map.set(key, value);
  return old;
}

export function putAll(map: AnyMap, other: unknown): AnyMap {
  const entries = asMap(other);
  if (!entries) throw javaError('IllegalArgumentException', 'only a map can be added to a map');
  for (const [key, value] of entries) map.set(key, value);
  return map;
}

/** As in Java's `compute` and `merge`, a null value removes the entry. */
function store(map: AnyMap, key: unknown, value: unknown): unknown {
  if (value === null) map.delete(key);
  else map.set(key, value);
  return value;
}

function deleteEntries(map: AnyMap, closure: Closure, selected: boolean): boolean {
  const select = predicate(closure);
  return entriesOf(map).filter((entry) => select(entry) === selected && map.delete(entry.key)).length > 0;
}

export const MAP_METHODS: Methods<AnyMap> = {
  // Groovy's `get` with a default value also stores that value.
  get: (map, key: unknown, fallback?: unknown) =>
    (map.has(key) || fallback === undefined ? map : map.set(key, fallback)).get(key),
  getValue: (map, key: unknown) => map.get(key),
  getOrDefault: (map, key: unknown, fallback: unknown) => (map.has(key) ? map.get(key) : fallback),
  getProperty: getOrDefault,
  containsKey: (map, key: unknown) => map.has(key),
  containsValue: (map, value: unknown) => contains([...map.values()], value),
  keySet: (map) => new Set(map.keys()),
  stringPropertyNames: (map) => new Set(map.keys()),
  values: (map) => [...map.values()],
  entrySet: entriesOf,
  firstKey: (map) => [...map.keys()][0],
  lastKey: (map) => [...map.keys()].at(-1),
  ...{ toMap: copy, clone: copy, asImmutable: copy, asUnmodifiable: copy, sort, toSorted: sort },
  withDefault: (map, create: Closure) => new MapWithDefault(map, create),
  subMap: (map, ...keys: unknown[]) =>
    new Map(varargs(keys).flatMap((key) => (map.has(key) ? [[key, map.get(key)] as const] : []))),
  findAll: (map, closure: Closure) => toMap(entriesOf(map).filter(predicate(closure))),
  groupBy: (map, closure: Closure) =>
    new Map(Array.from(groupBy(entriesOf(map), closure), ([key, entries]) => [key, toMap(entries)])),
  take: (map, count: number) => toMap(entriesOf(map).slice(0, count)),
  drop: (map, count: number) => toMap(entriesOf(map).slice(count)),
  plus: (map, other: unknown) => putAll(copy(map), other),
  minus: (map, other: AnyMap) => new Map([...map].filter(([key, value]) => !areEqual(other.get(key), value))),
  intersect: (map, other: AnyMap) => new Map([...map].filter(([key, value]) => areEqual(other.get(key), value))),

  ...{ put, setProperty: put, putAll, leftShift: putAll },
  putIfAbsent: (map, key: unknown, value: unknown) => map.get(key) ?? put(map, key, value),
  replace: (map, key: unknown, value: unknown) => (map.has(key) ? put(map, key, value) : null),
  compute: (map, key: unknown, make: Closure) => store(map, key, make(key, map.get(key) ?? null)),
  computeIfAbsent: (map, key: unknown, make: Closure) => map.get(key) ?? store(map, key, make(key)),
  computeIfPresent: (map, key: unknown, make: Closure) =>
    map.has(key) ? store(map, key, make(key, map.get(key))) : null,
  merge: (map, key: unknown, value: unknown, combine: Closure) =>
    store(map, key, map.has(key) ? combine(map.get(key), value) : value),
  remove(map, key: unknown) {
    const old = map.get(key);
    map.delete(key);
    return old;
  },
  removeAll: (map, closure: Closure) => deleteEntries(map, closure, true),
  retainAll: (map, closure: Closure) => deleteEntries(map, closure, false),
  clear: (map) => map.clear(),
};

import { SERIALIZED, serializedError, shortFormOf } from '../../messages/serializers';
import { isError, isObject } from '../../messages/value-kinds';
import { containerOf, type Container, type Entry } from './containers';

/** Getters can make up objects without end. Those past this number are masked whole, since they were not checked. */
const MAX_OBJECTS = 100_000;

/** Gives the value itself if it holds no secret, and else a copy in which only the way to each secret is new. */
export type Redactor = <T>(value: T) => T;

interface Visit {
  /** The object, or the short form that layouts print in its place. */
  source: object;
  readonly parents: Visit[];
  container?: Container;
  entries: Entry[];
  /** What its `toJSON` gives, which may show fields that are private. */
  json?: Visit;
  /** What a user's serializer gives for an error. */
  serialized?: Visit;
  copy?: object;
}

export function createRedactor(keys: readonly string[], mask: string): Redactor {
  const secrets = new Set(keys.map((key) => key.toLowerCase()));
  const isSecret = (key: unknown): boolean => typeof key === 'string' && secrets.has(key.toLowerCase());
  return <T>(value: T) => (isObject(value) ? (redact(value, isSecret, mask) as T) : value);
}

/** Works through sets that grow as it goes, where recursion would overflow the stack on a deep object. */
function redact(root: object, isSecret: (key: unknown) => boolean, mask: string): object {
  const visits = new Map<unknown, Visit>([[root, { source: root, parents: [], entries: [] }]]);
  const tainted = new Set<Visit>();

  function reach(source: object, parent: Visit): Visit | undefined {
    if (!visits.has(source) && visits.size < MAX_OBJECTS) visits.set(source, { source, parents: [], entries: [] });
    const visit = visits.get(source);
    visit?.parents.push(parent);
    return visit;
  }

  for (const visit of visits.values()) {
    const json = open(visit);
    if (isObject(json) && json !== visit.source) visit.json = reach(json, visit);
    const serialized = isError(visit.source) ? serializedError(visit.source) : visit.source;
    if (serialized !== visit.source) visit.serialized = reach(serialized, visit);
    for (const entry of visit.entries) {
      if (!isSecret(entry[0]) && (!isObject(entry[1]) || reach(entry[1], visit))) continue;
      entry[1] = mask;
      tainted.add(visit);
    }
  }
  if (tainted.size === 0) return root;

  for (const visit of tainted) {
    visit.copy = visit.container!.empty(visit.source);
    for (const parent of visit.parents) tainted.add(parent);
  }
  const copyOf = (value: unknown): unknown => visits.get(value)?.copy ?? value;
  for (const { container, copy, entries, source, json, serialized } of tainted) {
    const filling = entries.map(([key, value]): Entry => [key, copyOf(value)]);
    container!.fill(copy!, filling, source);
    if (json) Object.defineProperty(copy, 'toJSON', { value: () => copyOf(json.source), configurable: true });
    if (serialized) Object.defineProperty(copy, SERIALIZED, { value: serialized.copy ?? serialized.source });
  }
  for (const { container, copy } of tainted) container!.finish?.(copy!);
  return copyOf(root) as object;
}

/** Reads the entries, and gives the result of `toJSON` if there is one. */
function open(visit: Visit): unknown {
  try {
    const form = shortFormOf(visit.source);
    if (!isObject(form)) return undefined;
    visit.source = form;
    visit.container = containerOf(form);
    if (!visit.container) return undefined;
    visit.entries = visit.container.entries(visit.source);
    return (visit.source as { toJSON?: () => unknown }).toJSON?.();
  } catch {
    // What cannot be read here, such as a revoked proxy, cannot be printed either.
    return undefined;
  }
}

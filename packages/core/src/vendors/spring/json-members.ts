// Assembles a record from groups of members, and applies the `include`, `exclude` and `rename` settings to it.
// Spring Boot fails, and loses the event, if two members have the same name. Here the later one gets `_` appended.
import type { JsonNode, JsonObject } from '../../text/json-node';
import { unusedName } from '../../text/unique-keys';

/** Deeper names stay dotted, so that a context key from outside cannot make a record nest without limit. */
const MAX_NESTING = 32;

export type Member = readonly [name: string, value: JsonNode];

/** Each of these names a member by its dotted path, such as `log.level`. */
export interface PathSettings {
  /** If not empty, only these members are written. A nested member needs its parents listed too. */
  readonly include: ReadonlySet<string>;
  readonly exclude: ReadonlySet<string>;
  readonly rename: ReadonlyMap<string, string>;
}

/** Turns `order.id` and `order.kind` into the members of one object `order`. */
export function nest(members: readonly Member[]): JsonObject {
  const root: JsonObject = new Map();
  // Only the objects made here take further members. Any other object is a value of the application's.
  const branches = new Set<JsonNode | undefined>();
  for (const [name, value] of members) {
    const words = name.replace(/\.$/, '').split('.');
    const last = words.splice(Math.min(words.length - 1, MAX_NESTING)).join('.');
    let parent = root;
    for (const word of words) {
      const free = unusedName(word, { has: (each) => parent.has(each) && !branches.has(parent.get(each)) });
      if (!parent.has(free)) branches.add(parent.set(free, new Map()).get(free));
      parent = parent.get(free) as JsonObject;
    }
    parent.set(unusedName(last, parent), value);
  }
  return root;
}

function customize(members: Iterable<Member>, settings: PathSettings, parentPath: string): Member[] {
  const { include, exclude, rename } = settings;
  return [...members].flatMap(([name, value]): Member[] => {
    const path = parentPath + name;
    if (exclude.has(path) || (include.size > 0 && !include.has(path))) return [];
    const inner = value instanceof Map ? merge([], customize(value, settings, `${path}.`), []) : value;
    return [[rename.get(path) ?? name, inner]];
  });
}

/** The members of `before` and `after` belong to the layout, so they keep their names if `context` has the same. */
function merge(before: Iterable<Member>, context: Iterable<Member>, after: Iterable<Member>): JsonObject {
  const record: JsonObject = new Map();
  const reserved = new Map(after);
  const taken = { has: (name: string) => record.has(name) || reserved.has(name) };
  for (const [name, value] of before) record.set(unusedName(name, record), value);
  for (const [name, value] of context) record.set(unusedName(name, taken), value);
  for (const [name, value] of after) record.set(unusedName(name, record), value);
  return record;
}

export function recordBuilder(settings: PathSettings): typeof merge {
  if (settings.include.size + settings.exclude.size + settings.rename.size === 0) return merge;
  return (before, context, after) =>
    merge(customize(before, settings, ''), customize(context, settings, ''), customize(after, settings, ''));
}

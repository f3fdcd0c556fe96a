import type { Entry } from './containers';
import type { SecretKeys } from './secret-keys';

/** The entries of `source` whose values are secret, by their own key or by a name that stands beside them. */
export function secretEntries(source: object, entries: readonly Entry[], keys: SecretKeys): Entry[] {
  if (keys.isEmpty) return [];
  const isNamedBeside = Array.isArray(source) ? inRawHeaders(source, keys) : inRecord(entries, keys);
  return entries.filter((entry) => keys.has(entry[0]) || isNamedBeside(entry));
}

/** Names and values take turns in Node's `rawHeaders`, and in a pair such as those of `Object.entries`. */
function inRawHeaders(items: readonly unknown[], keys: SecretKeys): (entry: Entry) => boolean {
  return ([key]) => {
    const index = typeof key === 'string' ? Number(key) : NaN;
    return items.length % 2 === 0 && index % 2 === 1 && keys.has(items[index - 1]);
  };
}

function inRecord(entries: readonly Entry[], keys: SecretKeys): (entry: Entry) => boolean {
  const valueOf = (key: string): unknown => entries.find((entry) => entry[0] === key)?.[1];
  return ([key, value]) => {
    // Headers in the form of HAR files and of browsers' tools.
    if (key === 'value') return keys.has(valueOf('name')) || keys.has(valueOf('key'));
    // The `user:password` of what `url.parse` gives, and of a request's options.
    return key === 'auth' && typeof value === 'string' && (valueOf('hostname') ?? valueOf('host')) !== undefined;
  };
}

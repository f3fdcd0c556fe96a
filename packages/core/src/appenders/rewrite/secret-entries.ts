import type { Entry } from './containers';
import type { SecretKeys } from './secret-keys';

/** Returns the entries of `source` whose values are secret, because of their own key or a name stored next to them. */
export function secretEntries(source: object, entries: readonly Entry[], keys: SecretKeys): Entry[] {
  if (keys.isEmpty) return [];
  const isNamedBeside = Array.isArray(source) ? inRawHeaders(source, keys) : inRecord(entries, keys);
  return entries.filter((entry) => keys.has(entry[0]) || isNamedBeside(entry));
}

/** Names and values alternate in Node's `rawHeaders`, and in a pair such as those of `Object.entries`. */
function inRawHeaders(items: readonly unknown[], keys: SecretKeys): (entry: Entry) => boolean {
  return ([key]) => {
    const index = typeof key === 'string' ? Number(key) : NaN;
    return items.length % 2 === 0 && index % 2 === 1 && keys.has(items[index - 1]);
  };
}

function inRecord(entries: readonly Entry[], keys: SecretKeys): (entry: Entry) => boolean {
  const valueOf = (key: string): unknown => entries.find((entry) => entry[0] === key)?.[1];
  return ([key, value]) => {
    // HAR files and browser tools write a header as `{ name, value }`.
    if (key === 'value') return keys.has(valueOf('name')) || keys.has(valueOf('key'));
    // `auth` is `user:password` in the result of `url.parse` and in the options of an HTTP request.
    return key === 'auth' && typeof value === 'string' && (valueOf('hostname') ?? valueOf('host')) !== undefined;
  };
}

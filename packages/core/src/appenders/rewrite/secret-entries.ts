// Decides whether an entry's value is secret, because of its own key or of a name that is stored next to it.
import type { SecretKeys } from './secret-keys';

/** Names and values alternate in Node's `rawHeaders`, and in a pair such as those of `Object.entries`. */
export function isSecretItem(items: readonly unknown[], key: unknown, keys: SecretKeys): boolean {
  if (keys.isEmpty) return false;
  const index = typeof key === 'string' ? Number(key) : NaN;
  return keys.has(key) || (items.length % 2 === 0 && index % 2 === 1 && keys.has(items[index - 1]));
}

/** `sibling` returns the value of another key of the same object. */
export function isSecretMember(
  key: unknown,
  value: unknown,
  sibling: (key: string) => unknown,
  keys: SecretKeys,
): boolean {
  if (keys.isEmpty) return false;
  if (keys.has(key)) return true;
  // HAR files and browser tools write a header as `{ name, value }`.
  if (key === 'value') return keys.has(sibling('name')) || keys.has(sibling('key'));
  // `auth` is `user:password` in the result of `url.parse` and in the options of an HTTP request.
  return key === 'auth' && typeof value === 'string' && (sibling('hostname') ?? sibling('host')) !== undefined;
}

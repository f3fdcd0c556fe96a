/** The names in a comma-separated attribute. */
export const splitKeys = (list: string): string[] =>
  list
    .replace(/,+$/, '')
    .split(',')
    .map((key) => key.trim());

/**
 * Returns a test that accepts only the keys in `includes` if that is given, and otherwise all keys except `excludes`.
 */
export function keyFilter(includes: string | undefined, excludes: string | undefined): (key: string) => boolean {
  const list = includes ?? excludes;
  if (list === undefined) return () => true;
  const keys = new Set(splitKeys(list));
  return (key) => keys.has(key) === (includes !== undefined);
}

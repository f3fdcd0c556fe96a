/** The names in a comma-separated attribute. */
export const splitKeys = (list: string): string[] =>
  list
    .replace(/,+$/, '')
    .split(',')
    .map((key) => key.trim());

/** Accepts the keys of `includes` if that is given, else all but those of `excludes`. */
export function keyFilter(includes: string | undefined, excludes: string | undefined): (key: string) => boolean {
  const list = includes ?? excludes;
  if (list === undefined) return () => true;
  const keys = new Set(splitKeys(list));
  return (key) => keys.has(key) === (includes !== undefined);
}

import { splitKeys } from '../../layouts/key-filter';

export type KeySelector = (key: string) => boolean;

const entriesOf = (list = ''): string[] => splitKeys(list).filter(Boolean);

const toRegex = (pattern: string): string =>
  pattern.replace(/\*+|[\\^$.?+()[\]{}|]/g, (sign) => (sign[0] === '*' ? '.*' : sign === '?' ? '.' : `\\${sign}`));

const anyOf = (patterns: readonly string[]): RegExp | undefined =>
  patterns.length > 0 ? new RegExp(`^(?:${patterns.map(toRegex).join('|')})$`, 'su') : undefined;

/**
 * Selects keys by two comma-separated lists of patterns, in which `*` is any text and `?` is one character. Exclusion
 * wins, and without `included` all other keys are selected. Returns undefined if both lists are empty.
 */
export function selectByPatterns(included: string | undefined, excluded: string | undefined): KeySelector | undefined {
  const [includes, excludes] = [anyOf(entriesOf(included)), anyOf(entriesOf(excluded))];
  if (!includes && !excludes) return undefined;
  return (key) => (includes?.test(key) ?? true) && !excludes?.test(key);
}

/** Selects the keys of a comma-separated list. `*` selects all keys, but only if it is the whole list. */
export function selectByNames(list: string | undefined): KeySelector | undefined {
  const names = entriesOf(list);
  if (names.length === 0) return undefined;
  return names.join() === '*' ? () => true : (key) => names.includes(key);
}

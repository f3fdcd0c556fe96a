import { Pattern } from './pattern';
import { Range } from './range';
import { areEqual, asMap, isSet, isTrue, itemsOf, textOf } from './values';

/** A class is a label too. It is recognized by this method, because importing `JavaClass` would create an import cycle. */
export const MATCHES_CASE = Symbol('matches case');

/** Whether `candidate` matches a `case` label. Groovy applies the same test to the right side of `in`. */
export function isCase(label: unknown, candidate: unknown): boolean {
  if (typeof label === 'string') return candidate !== null && label === textOf(candidate);
  if (typeof label === 'function') return isTrue(label(candidate));
  if (label instanceof Pattern) return candidate !== null && label.matcher(candidate).matches();
  if (label instanceof Range) return label.contains(candidate);
  if (MATCHES_CASE in Object(label))
    return (label as { [MATCHES_CASE](value: unknown): boolean })[MATCHES_CASE](candidate);
  if (Array.isArray(label) || isSet(label)) return itemsOf(label).some((item) => areEqual(item, candidate));
  const map = asMap(label);
  return map ? isTrue(map.get(candidate)) : areEqual(label, candidate);
}

import { isInstance, JavaClass } from './classes';
import { Pattern } from './pattern';
import { Range } from './range';
import { areEqual, asMap, isSet, isTrue, itemsOf, textOf } from './values';

/** Whether `candidate` fits a `case` label, or the right side of `in`. */
export function isCase(label: unknown, candidate: unknown): boolean {
  if (typeof label === 'string') return candidate !== null && label === textOf(candidate);
  if (typeof label === 'function') return isTrue(label(candidate));
  if (label instanceof Pattern) return candidate !== null && label.matcher(candidate).matches();
  if (label instanceof Range) return label.contains(candidate);
  if (label instanceof JavaClass) return isInstance(candidate, label.name);
  if (Array.isArray(label) || isSet(label)) return itemsOf(label).some((item) => areEqual(item, candidate));
  const map = asMap(label);
  return map ? isTrue(map.get(candidate)) : areEqual(label, candidate);
}

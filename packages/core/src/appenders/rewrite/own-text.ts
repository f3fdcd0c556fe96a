// An object's own methods can print data that is in none of its properties, such as a private field or a URL's query.
import { types } from 'node:util';
import { inspectText } from '../../values/to-text';
import { CUSTOM_INSPECT, isError } from '../../values/value-kinds';

type Methods = Record<PropertyKey, unknown>;

/** Returns the output of the object's custom `toString` and `inspect` methods, if it has any. It never throws. */
export function ownTexts(value: object): string[] {
  const texts: string[] = [];
  try {
    if (CUSTOM_INSPECT in value && !isError(value)) texts.push(inspectText(value));
    const { toString } = value as Methods;
    if (typeof toString !== 'function' || toString === Object.prototype.toString) return texts;
    if (Array.isArray(value) || types.isDate(value) || ArrayBuffer.isView(value)) return texts;
    const text = String(toString.call(value));
    const isDefault = text.startsWith('[object ') || (isError(value) && text === Error.prototype.toString.call(value));
    if (!isDefault) texts.unshift(text);
  } catch {
    // The method would throw for a layout too, so nothing can leak through it.
  }
  return texts;
}

/** Wraps the `toString` and `toJSON` methods of `copy` so that the strings they return are masked. */
export function maskOwnTexts(copy: object, maskText: (text: string) => string): void {
  for (const name of ['toString', 'toJSON']) {
    const method = (copy as Methods)[name];
    if (typeof method !== 'function') continue;
    const value = (): unknown => {
      const result: unknown = method.call(copy);
      return typeof result === 'string' ? maskText(result) : result;
    };
    Object.defineProperty(copy, name, { value, enumerable: false, configurable: true });
  }
  // Without that method, `inspect` prints the masked properties.
  if (CUSTOM_INSPECT in copy)
    Object.defineProperty(copy, CUSTOM_INSPECT, { value: undefined, enumerable: false, configurable: true });
}

import { serializedError } from './serializers';
import { shortened } from './short-forms/strings';

type ErrorProperty = [key: string, value: string | number | boolean];

/** These properties are printed separately wherever an error is printed. */
const PRINTED_ELSEWHERE = new Set(['name', 'message', 'stack', 'cause']);
const MAX_PROPERTIES = 32;

/**
 * An error's own string, number and boolean properties, such as `code` and `status`. Objects are omitted, because HTTP
 * and database clients attach their requests and settings to errors, credentials included. Never throws.
 */
export function errorProperties(error: Error): ErrorProperty[] {
  const source = serializedError(error);
  const properties: ErrorProperty[] = [];
  for (const key of ownKeys(source)) {
    const value = PRINTED_ELSEWHERE.has(key) ? undefined : readProperty(source, key);
    // Strings are shortened, because one may be a whole response or all the output of a child process.
    if (typeof value === 'string') properties.push([key, shortened(value)]);
    else if (typeof value === 'number' || typeof value === 'boolean') properties.push([key, value]);
    else if (typeof value === 'bigint') properties.push([key, String(value)]);
    if (properties.length === MAX_PROPERTIES) break;
  }
  return properties;
}

/** What follows an error's message in text: ` {code=ENOENT, errno=-2}` on one line, or nothing. */
export function errorPropertiesText(error: Error): string {
  const properties = errorProperties(error);
  if (properties.length === 0) return '';
  const text = properties.map(([key, value]) => `${key}=${value}`).join(', ');
  return ` {${text.replace(/[\0-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1))}}`;
}

/** Reads a property, and returns undefined if its getter throws. */
export function readProperty(owner: object, key: string): unknown {
  try {
    return (owner as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}

function ownKeys(owner: object): string[] {
  try {
    return Object.keys(owner);
  } catch {
    return [];
  }
}

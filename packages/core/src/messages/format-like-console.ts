import { types } from 'node:util';
import { jsonOf } from './write-json';
import { countMatches, replaceEach } from '../text/replace-each';
import { inspectText, toText } from '../values/to-text';
import { isObject } from '../values/value-kinds';

const SPECIFIER = /%[sdifjoO%]/g;

/**
 * Fills the specifiers of the first value as `console.log` does, and adds the other values after spaces. Unlike there,
 * no value vanishes: `%c` is text, and `%d` of what is no number prints the value in place of `NaN`. Never throws.
 */
export function formatLikeConsole([format, ...values]: readonly unknown[]): string {
  let next = 0;
  function fill(specifier: string): string {
    if (specifier === '%%') return '%';
    return next < values.length ? convert(specifier, values[next++]) : specifier;
  }
  const start =
    typeof format === 'string' && values.length > 0 ? replaceEach(format, SPECIFIER, fill) : consoleText(format);
  return [start, ...values.slice(next).map(consoleText)].join(' ');
}

/**
 * Whether a specifier takes the value at `index`, which is an error or a plain object. `%d`, `%i` and `%f` take
 * neither, since beside those they are more likely part of an encoded URL in a template literal.
 */
export function specifierTakes(format: string, index: number): boolean {
  if (!format.includes('%')) return false;
  let at = 0;
  return countMatches(format, SPECIFIER, (found) => found !== '%%' && at++ === index && !'dif'.includes(found[1]!)) > 0;
}

/** The text for a number's specifier, or the value's own if `parse` makes no number of it. */
function numberOrText(value: unknown, parse: (value: unknown) => number): string {
  try {
    const number = typeof value === 'bigint' ? NaN : parse(value);
    if (!Number.isNaN(number)) return consoleText(number);
  } catch {
    // A symbol, or an object that refuses.
  }
  return consoleText(value);
}

function convert(specifier: string, value: unknown): string {
  if (specifier === '%s') return consoleText(value);
  if (specifier === '%d') return numberOrText(value, Number);
  if (specifier === '%i') return numberOrText(value, (given) => parseInt(String(given)));
  if (specifier === '%f') return numberOrText(value, (given) => parseFloat(String(given)));
  if (specifier === '%j') return value === undefined ? 'undefined' : jsonOf(value);
  return inspectText(value);
}

/** Collections and numbers look as they do on the console. Any other value keeps its own `toString`, as with `{}`. */
function consoleText(value: unknown): string {
  if (!isObject(value)) return typeof value === 'bigint' || Object.is(value, -0) ? inspectText(value) : toText(value);
  try {
    if (Array.isArray(value) || types.isMap(value) || types.isSet(value)) return inspectText(value);
  } catch {
    // A revoked proxy, as `toText` will say.
  }
  return toText(value);
}

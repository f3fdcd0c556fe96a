import { types } from 'node:util';
import { jsonOf } from './json-writer';
import { countMatches, replaceEach } from '../text/replace-each';
import { inspectText, toText } from '../values/to-text';
import { isObject } from '../values/value-kinds';

const SPECIFIER = /%[sdifjoO%]/g;

/**
 * Fills the specifiers of the first value as `console.log` does, and appends the other values after spaces. Unlike
 * `console.log`, it loses no value: `%c` is ordinary text, and `%d` prints a non-numeric value instead of `NaN`. Never
 * throws.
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
 * Whether a specifier consumes the value at `index`, which is an error or a plain object. `%d`, `%i` and `%f` do not:
 * with such a value they are more likely to be part of a percent-encoded URL in a template literal.
 */
export function specifierTakes(format: string, index: number): boolean {
  if (!format.includes('%')) return false;
  let at = 0;
  return countMatches(format, SPECIFIER, (found) => found !== '%%' && at++ === index && !'dif'.includes(found[1]!)) > 0;
}

/** Formats a value for a numeric specifier. If `parse` cannot make a number of it, the value is printed as it is. */
function numberOrText(value: unknown, parse: (value: unknown) => number): string {
  try {
    const number = typeof value === 'bigint' ? NaN : parse(value);
    if (!Number.isNaN(number)) return consoleText(number);
  } catch {
    // The value is a symbol, or an object whose conversion throws.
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
    // The value is a revoked proxy. `toText` prints the failure.
  }
  return toText(value);
}

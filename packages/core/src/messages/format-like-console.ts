import { types } from 'node:util';
import { jsonOf } from './json-writer';
import { countMatches, LONG_TEXT, replaceEach } from '../text/replace-each';
import { inspectText, toText } from '../values/to-text';
import { isObject } from '../values/value-kinds';

const LETTERS = 'sdifjoO%';
const SPECIFIER = new RegExp(`%[${LETTERS}]`, 'g');
/** Each specifier, by the code of its letter. */
const SPECIFIERS = new Map(Array.from(LETTERS, (letter) => [letter.charCodeAt(0), `%${letter}`]));

/**
 * Fills the specifiers of the first value as `console.log` does, and appends the other values after spaces. Unlike
 * `console.log`, it loses no value: `%c` is ordinary text, and `%d` prints a non-numeric value instead of `NaN`. Never
 * throws.
 */
export function formatLikeConsole(all: readonly unknown[]): string {
  const format = all[0];
  let next = 1;
  function fill(specifier: string): string {
    if (specifier === '%%') return '%';
    return next < all.length ? convert(specifier, all[next++]) : specifier;
  }
  let text = typeof format === 'string' && all.length > 1 ? replaceSpecifiers(format, fill) : consoleText(format);
  while (next < all.length) text += ' ' + consoleText(all[next++]);
  return text;
}

/** A scan is several times faster than `replace` with a function, but takes too much memory for a long string. */
function replaceSpecifiers(format: string, fill: (specifier: string) => string): string {
  if (format.length > LONG_TEXT) return replaceEach(format, SPECIFIER, fill);
  let text = '';
  let from = 0;
  for (let at = format.indexOf('%'); at >= 0; at = format.indexOf('%', Math.max(from, at + 1))) {
    const specifier = SPECIFIERS.get(format.charCodeAt(at + 1));
    if (specifier === undefined) continue;
    text = text + format.slice(from, at) + fill(specifier);
    from = at + 2;
  }
  return text + format.slice(from);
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

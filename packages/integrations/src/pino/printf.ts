import { countMatches, replaceEach } from '@decaflog/core/pure';
import { jsonOf, toText } from '@decaflog/decaflog/tooling';

const SPECIFIER = /%[sdifjoO%]/g;

/** Formats values with pino's specifiers. The first value is the format. Extra values are appended, after spaces. */
export function printf([format, ...values]: readonly unknown[]): string {
  let next = 0;
  const filled = replaceEach(toText(format), SPECIFIER, (specifier) => {
    if (specifier === '%%') return '%';
    return next < values.length ? convert(specifier, values[next++]) : specifier;
  });
  return [filled, ...values.slice(next).map(toText)].join(' ');
}

function convert(specifier: string, value: unknown): string {
  try {
    if (specifier === '%s' || typeof value === 'bigint') return toText(value);
    if (specifier === '%d' || specifier === '%f' || specifier === '%i') {
      const number = specifier === '%i' ? Math.floor(Number(value)) : Number(value);
      return Number.isNaN(number) ? toText(value) : String(number);
    }
    if (typeof value === 'string') return `'${value}'`;
    return typeof value === 'object' ? jsonOf(value) : toText(value);
  } catch {
    // A symbol, for example, cannot be converted to a number.
    return toText(value);
  }
}

export const countSpecifiers = (format: string): number =>
  countMatches(format, SPECIFIER, (specifier) => specifier !== '%%');

import { toText } from '@decaflog/decaflog/tooling';

const SPECIFIER = /%[sdifjoO%]/g;

/** Fills pino's specifiers. The first value is the format; values that are left over are dropped, as pino does. */
export function printf([format, ...values]: readonly unknown[]): string {
  let next = 0;
  return toText(format).replace(SPECIFIER, (specifier) => {
    if (specifier === '%%') return '%';
    return next < values.length ? convert(specifier, values[next++]) : specifier;
  });
}

function convert(specifier: string, value: unknown): string {
  try {
    if (specifier === '%s' || typeof value === 'bigint') return toText(value);
    if (specifier === '%d' || specifier === '%f') return String(Number(value));
    if (specifier === '%i') return String(Math.floor(Number(value)));
    return typeof value === 'string' ? `'${value}'` : (JSON.stringify(value) ?? toText(value));
  } catch {
    // A cycle or a symbol.
    return toText(value);
  }
}

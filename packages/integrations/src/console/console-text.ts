import { countMatches } from '@decaflog/core/pure';
import { withShortForms } from '@decaflog/decaflog/tooling';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { formatWithOptions } from 'node:util';

const ONE_LINE = { breakLength: Infinity, compact: true };

/** Formats values as `console.log` does, but with each object on one line and with short forms for HTTP objects. */
export const formatValues = (values: readonly unknown[]): string =>
  formatWithOptions(ONE_LINE, ...values.map(withShortForms));

/** Returns whether the last value is consumed by a specifier, such as `%s`, in the first value. */
export function formatTakesLast([format, ...values]: readonly unknown[]): boolean {
  if (typeof format !== 'string') return false;
  return countMatches(format, /%[sdifjoOc%]/g, (specifier) => specifier !== '%%') >= values.length;
}

export type PrintingMethod = 'table' | 'dir' | 'count' | 'countReset' | 'time' | 'timeLog' | 'timeEnd';

/**
 * Returns a function that captures the output of one of Node's own console methods, or returns undefined if there is
 * none. A private Console instance keeps the counters and timers.
 */
export function createPrinter(): (method: PrintingMethod, values: readonly unknown[]) => string | undefined {
  let printed: string | undefined;
  let hidden: Console | undefined;
  function write(text: string, _: unknown, done: () => void): void {
    printed = text.slice(0, -1);
    done();
  }
  return (method, values) => {
    hidden ??= new Console({ colorMode: false, stdout: new Writable({ decodeStrings: false, write }) });
    printed = undefined;
    Reflect.apply(hidden[method], hidden, values.map(withShortForms));
    return printed;
  };
}

import { countMatches } from '@decaflog/core/pure';
import { withShortForms } from '@decaflog/decaflog/tooling';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { formatWithOptions } from 'node:util';

const ONE_LINE = { breakLength: Infinity, compact: true };

/** What `console.log` would print, with each object on one line, and requests and the like in their short forms. */
export const formatValues = (values: readonly unknown[]): string =>
  formatWithOptions(ONE_LINE, ...values.map(withShortForms));

/** Whether a specifier such as `%s` in the first value takes the last one. */
export function formatTakesLast([format, ...values]: readonly unknown[]): boolean {
  if (typeof format !== 'string') return false;
  return countMatches(format, /%[sdifjoOc%]/g, (specifier) => specifier !== '%%') >= values.length;
}

export type PrintingMethod = 'table' | 'dir' | 'count' | 'countReset' | 'time' | 'timeLog' | 'timeEnd';

/** Gives what Node's own method prints, if anything. A hidden console keeps the counters and timers. */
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

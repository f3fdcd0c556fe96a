import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { formatWithOptions } from 'node:util';

const ONE_LINE = { breakLength: Infinity, compact: true };

/** What `console.log` would print, with each object on one line. */
export const formatValues = (values: readonly unknown[]): string => formatWithOptions(ONE_LINE, ...values);

/** Whether a specifier such as `%s` in the first value takes the last one. */
export function formatTakesLast([format, ...values]: readonly unknown[]): boolean {
  if (typeof format !== 'string') return false;
  return (format.match(/%[sdifjoOc%]/g) ?? []).filter((specifier) => specifier !== '%%').length >= values.length;
}

export type PrintingMethod = 'table' | 'dir' | 'count' | 'countReset' | 'time' | 'timeLog' | 'timeEnd';

let printed: string | undefined;
let hidden: Console | undefined;

/** What Node's own method prints, if anything. The hidden console keeps the counters and timers. */
export function printedBy(method: PrintingMethod, values: readonly unknown[]): string | undefined {
  hidden ??= new Console({
    colorMode: false,
    stdout: new Writable({
      decodeStrings: false,
      write(text: string, _, done) {
        printed = text.slice(0, -1);
        done();
      },
    }),
  });
  printed = undefined;
  Reflect.apply(hidden[method], hidden, values);
  return printed;
}

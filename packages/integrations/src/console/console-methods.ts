import { FormattedMessage, isError, logVia } from '@decaflog/decaflog/tooling';
import { Level, type Logger } from 'decaflog';
import { createPrinter, formatTakesLast, formatValues, type PrintingMethod } from './console-text';

export type Method = (...values: unknown[]) => void;
type Render = (values: readonly unknown[]) => string;

/** Implements a console method. `entry` is the function that the application called, which locates the call site. */
type Handler = (entry: Method, values: unknown[]) => void;

/** Creates handlers for the console's methods. Each set has its own group indentation, counters and timers. */
export function consoleMethods(loggerOf: () => Logger): Record<string, Handler> {
  const printedBy = createPrinter();
  let indent = '';

  function emit(entry: Method, level: Level, render: Render, values: unknown[], thrown?: Error): void {
    const margin = indent;
    const indented: Render = margin ? (all) => margin + render(all).replaceAll('\n', `\n${margin}`) : render;
    logVia(loggerOf(), entry, level, new FormattedMessage(indented, values), thrown);
  }

  const at =
    (level: Level): Handler =>
    (entry, values) => {
      const last = values.at(-1);
      if (!isError(last)) return emit(entry, level, formatValues, values);
      if (values.length === 1) return emit(entry, level, ([error]) => String(error), values, last);
      if (formatTakesLast(values)) emit(entry, level, formatValues, values);
      else emit(entry, level, formatValues, values.slice(0, -1), last);
    };

  /** These methods have no state, so formatting can be deferred until redaction has seen the values. */
  const stateless =
    (method: PrintingMethod): Handler =>
    (entry, values) =>
      emit(entry, Level.INFO, (all) => printedBy(method, all) ?? '', values);

  const stateful =
    (method: PrintingMethod): Handler =>
    (entry, values) => {
      const text = printedBy(method, values.slice(0, 1));
      const more = method === 'timeLog' ? values.slice(1) : [];
      if (text !== undefined) emit(entry, Level.INFO, formatValues, ['%s', text, ...more]);
    };

  const group: Handler = (entry, values): void => {
    if (values.length > 0) handlers.log(entry, values);
    indent += '  ';
  };

  const handlers = {
    log: at(Level.INFO),
    info: at(Level.INFO),
    dirxml: at(Level.INFO),
    debug: at(Level.DEBUG),
    warn: at(Level.WARN),
    error: at(Level.ERROR),
    trace(entry, values) {
      const trace = Object.defineProperty(new Error(), 'name', { value: 'Trace' });
      Error.captureStackTrace(trace, entry);
      emit(entry, Level.TRACE, formatValues, values, trace);
    },
    assert(entry, [holds, ...values]): void {
      if (holds) return;
      const heading = typeof values[0] === 'string' ? `Assertion failed: ${values.shift()}` : 'Assertion failed';
      handlers.error(entry, [heading, ...values]);
    },
    table: stateless('table'),
    dir: stateless('dir'),
    count: stateful('count'),
    countReset: stateful('countReset'),
    time: stateful('time'),
    timeLog: stateful('timeLog'),
    timeEnd: stateful('timeEnd'),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
  } satisfies Partial<Record<keyof Console, Handler>>;

  return handlers;
}

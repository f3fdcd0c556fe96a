import type { Logger } from 'decaflog';
import { consoleMethods } from './console/console-methods';

/**
 * Wraps a logger in an object with the methods of `console`, for a library that expects a console. Arguments are
 * formatted as `console.log` formats them, so `{}` is not a placeholder.
 * @example
 * createDebug.log = asConsole(getLogger('debug')).debug;
 */
export function asConsole(logger: Logger): Console {
  if (typeof logger?.isEnabled !== 'function') throw new TypeError('asConsole takes a logger from getLogger');
  const handlers = consoleMethods(() => logger);
  const methods = Object.entries(handlers).map(([name, handle]) => {
    const entry = (...values: unknown[]): void => handle(entry, values);
    return [name, entry];
  });
  // These methods control a terminal or a debugger, so they have nothing to log.
  const silent = ['clear', 'profile', 'profileEnd', 'timeStamp'].map((name) => [name, (): void => {}]);
  return { Console: console.Console, ...Object.fromEntries([...methods, ...silent]) } as Console;
}

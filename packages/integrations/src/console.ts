import type { Logger } from 'decaflog';
import { consoleMethods } from './console/console-methods';

/**
 * An object with the console's methods and calling forms, for a library that takes one. In its texts `{}` is plain text.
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
  // These steer a terminal or a debugger, and print nothing.
  const silent = ['clear', 'profile', 'profileEnd', 'timeStamp'].map((name) => [name, (): void => {}]);
  return { Console: console.Console, ...Object.fromEntries([...methods, ...silent]) } as Console;
}

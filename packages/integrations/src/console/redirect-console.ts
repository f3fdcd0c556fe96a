import { isDispatching } from '@decaflog/decaflog/tooling';
import { getLogger } from 'decaflog';
import { consoleMethods, type Method } from './console-methods';

/** True while a console call is being logged, including while the first call loads the configuration. */
let logging = false;

/** Replaces the methods of the global console with methods that log. */
export function redirectConsole(): void {
  const methods = console as unknown as Record<string, Method>;
  for (const [name, handle] of Object.entries(consoleMethods(() => getLogger('console')))) {
    const original = methods[name]!;
    const entry: Method = (...values) => {
      // If an appender prints to the console, logging that output would call the same appender again.
      if (logging || isDispatching()) return original(...values);
      logging = true;
      try {
        handle(entry, values);
      } catch {
        // An appender with `ignoreExceptions="false"` failed, but callers of the console do not expect exceptions.
        original(...values);
      } finally {
        logging = false;
      }
    };
    methods[name] = Object.defineProperty(entry, 'name', { value: name });
  }
}

import { isDispatching } from '@decaflog/decaflog/tooling';
import { getLogger } from 'decaflog';
import { consoleMethods, type Method } from './console-methods';

/** Also true while the first call loads the configuration. */
let logging = false;

/** Replaces the methods of the global console with ones that log. */
export function routeConsole(): void {
  const methods = console as unknown as Record<string, Method>;
  for (const [name, handle] of Object.entries(consoleMethods(() => getLogger('console')))) {
    const original = methods[name]!;
    const entry: Method = (...values) => {
      // What an appender prints is output. To log it would call that appender again.
      if (logging || isDispatching()) return original(...values);
      logging = true;
      try {
        handle(entry, values);
      } catch {
        // An appender with `ignoreExceptions="false"` failed, and no caller of the console expects an exception.
        original(...values);
      } finally {
        logging = false;
      }
    };
    methods[name] = Object.defineProperty(entry, 'name', { value: name });
  }
}

import { activeRecord } from './load-record';

/**
 * Returns a function that loads a module on its first call and caches it, because a deployment may replace the package
 * on disk later. Make that first call while a configuration is loading, not while an event is being logged. A failure
 * is added to the active LoadRecord but is not cached, so the next call tries again.
 */
export function lazyModule<T>(name: string, load: () => T): () => T {
  let loaded: T | undefined;
  return function get(): T {
    try {
      return (loaded ??= load());
    } catch (cause) {
      // Keep only the first line. The rest of Node's message is the require stack.
      const message = `${name} cannot be loaded: ${String((cause as Error).message).split('\n')[0]}`;
      activeRecord()?.failures.push({ message, retry: get });
      throw new Error(message, { cause });
    }
  };
}

/** Loads modules that a later event may need. A failure is ignored here: that event will try again and report it. */
export function preload(...loaders: readonly (() => unknown)[]): void {
  for (const load of loaders) {
    try {
      load();
    } catch {
      // Continue with the remaining loaders.
    }
  }
}

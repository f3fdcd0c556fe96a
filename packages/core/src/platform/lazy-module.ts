import { activeRecord } from './load-record';

/**
 * A module that is read from disk at the first call, and never again: a deployment may have replaced the package by
 * then. That call belongs in the loading of a configuration, not in an event. A failure is recorded and not remembered.
 */
export function lazyModule<T>(name: string, load: () => T): () => T {
  let loaded: T | undefined;
  return function get(): T {
    try {
      return (loaded ??= load());
    } catch (cause) {
      // Node's message goes on with the stack of requiring files.
      const message = `${name} cannot be loaded: ${String((cause as Error).message).split('\n')[0]}`;
      activeRecord()?.failures.push({ message, retry: get });
      throw new Error(message, { cause });
    }
  };
}

/** Loads now what a later event may need. If that fails, the event that does need it tries again and tells why. */
export function preload(...loaders: readonly (() => unknown)[]): void {
  for (const load of loaders) {
    try {
      load();
    } catch {
      // The others may still load.
    }
  }
}

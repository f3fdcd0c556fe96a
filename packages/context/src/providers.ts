import { ContextData, type ContextEntries } from './context-data';

/**
 * Returns context entries for the event that is being logged. Returning the same frozen object each time is faster,
 * because the merged result is then cached.
 */
export type ContextDataProvider = () => ContextEntries | undefined;

interface Source {
  readonly provide: ContextDataProvider;
  last?: { entries: ContextEntries; own: ContextData; merged: ContextData };
}

let sources: readonly Source[] = [];

/**
 * Adds context data from another source, such as a tracing library, to every event. Both filters and layouts see it. If
 * ThreadContext has an entry with the same key, that entry takes precedence. Returns a function that removes the
 * provider.
 * @example
 * registerContextDataProvider(() => ({ tenant: tenants.getStore() }));
 */
export function registerContextDataProvider(provide: ContextDataProvider): () => void {
  if (typeof provide !== 'function') throw new TypeError('registerContextDataProvider takes a function');
  const source: Source = { provide };
  sources = [...sources, source];
  return () => void (sources = sources.filter((other) => other !== source));
}

/** Returns `own` merged with the entries of all registered providers. */
export function withProvided(own: ContextData, onFailure: (thrown: unknown) => void): ContextData {
  return sources.length === 0 ? own : withAll(own, onFailure);
}

function withAll(own: ContextData, onFailure: (thrown: unknown) => void): ContextData {
  for (let index = 0; index < sources.length; index++) {
    try {
      own = merge(sources[index]!, own);
    } catch (thrown) {
      onFailure(thrown);
    }
  }
  return own;
}

function merge(source: Source, own: ContextData): ContextData {
  const entries = source.provide();
  if (!entries) return own;
  const { last } = source;
  if (last?.entries === entries && last.own === own) return last.merged;
  const merged = ContextData.EMPTY.with(entries).with(own);
  source.last = Object.isFrozen(entries) ? { entries, own, merged } : undefined;
  return merged;
}

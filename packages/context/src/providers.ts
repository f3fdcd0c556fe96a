import { ContextData, type ContextEntries } from './context-data';

/** Gives entries for the event that is being logged. Returning the same frozen object again saves work. */
export type ContextDataProvider = () => ContextEntries | undefined;

interface Source {
  readonly provide: ContextDataProvider;
  last?: { entries: ContextEntries; own: ContextData; merged: ContextData };
}

let sources: readonly Source[] = [];

/**
 * Adds context data from elsewhere, such as a tracing library, to every event, for filters and layouts alike.
 * An entry of ThreadContext wins over a provided one. Returns a function that removes the provider.
 * @example
 * registerContextDataProvider(() => ({ tenant: tenants.getStore() }));
 */
export function registerContextDataProvider(provide: ContextDataProvider): () => void {
  if (typeof provide !== 'function') throw new TypeError('registerContextDataProvider takes a function');
  const source: Source = { provide };
  sources = [...sources, source];
  return () => void (sources = sources.filter((other) => other !== source));
}

/** `own` with what the providers add. */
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

/** Results are reused for this long, so that many rollovers at the same time need only one search. */
const FRESH_SECONDS = 1;
/** The results of a slow search are reused for longer: this many times the duration of the search. */
const REUSE_FACTOR = 20;
/** File timestamps come from a coarse clock, and can be behind `Date.now()` by this much. */
const CLOCK_LAG_MILLIS = 20;

/** The results of a search, grouped by key. */
export type SearchResults<T> = Map<string, T[]>;

export function addResult<T>(results: SearchResults<T>, key: string, value: T): void {
  const known = results.get(key);
  if (known) known.push(value);
  else results.set(key, [value]);
}

/**
 * Caches a slow search for open files, so that one search answers many queries. A cached match is always verified
 * before it is returned. The search is repeated for a file that was modified after the search began, so it can miss
 * only a writer that has written nothing to the file since then.
 */
export class CachedSearch<T> {
  #results: SearchResults<T> = new Map();
  #begunAt = 0;
  #expiresAt = -Infinity;
  #running:
    { readonly search: Generator<void, SearchResults<T>>; readonly begunAt: number; seconds: number } | undefined;

  /** `search` must yield wherever it can be paused, and must not throw. */
  constructor(private readonly search: () => Generator<void, SearchResults<T>>) {}

  /**
   * Returns a result for `key` that `isStillValid` confirms. `modifiedAt` is the modification time of the file in
   * question.
   */
  *find(key: string, modifiedAt: number, isStillValid: (result: T) => boolean): Generator<void, T | undefined> {
    for (let isOwnSearch = false; ;) {
      const found = this.#results.get(key)?.find(isStillValid);
      if (found !== undefined || isOwnSearch || this.#covers(modifiedAt)) return found;
      isOwnSearch = this.#running === undefined;
      const running = (this.#running ??= { search: this.search(), begunAt: Date.now(), seconds: 0 });
      // Every caller advances the shared search itself, so none can be left waiting for a task that was abandoned.
      while (this.#running === running) {
        const start = process.uptime();
        const step = running.search.next();
        running.seconds += process.uptime() - start;
        if (step.done) this.#finish(step.value, running.begunAt, running.seconds);
        else yield;
      }
    }
  }

  #covers(modifiedAt: number): boolean {
    // A timestamp in the future is ignored. Otherwise every query for such a file would start a new search.
    const isNewer = modifiedAt >= this.#begunAt - CLOCK_LAG_MILLIS && modifiedAt <= Date.now() + 1000;
    return process.uptime() < this.#expiresAt && !isNewer;
  }

  #finish(results: SearchResults<T>, begunAt: number, seconds: number): void {
    this.#running = undefined;
    this.#results = results;
    this.#begunAt = begunAt;
    this.#expiresAt = process.uptime() + Math.max(FRESH_SECONDS, seconds * REUSE_FACTOR);
  }
}

/** What is found is used for this long, so that many rollovers at once cost one search. */
const FRESH_SECONDS = 1;
/** Or for so many times as long as the search took, where there are thousands of files. */
const REST_PER_SEARCH = 20;
/** File times come from a coarse clock. */
const CLOCK_LAG_MILLIS = 20;

/** What a search found, by key. */
export type Findings<T> = Map<string, T[]>;

export function addFinding<T>(findings: Findings<T>, key: string, value: T): void {
  const known = findings.get(key);
  if (known) known.push(value);
  else findings.set(key, [value]);
}

/**
 * A slow search for open files, whose result serves many questions. It is repeated for a file that was written after
 * the search began, so it can miss only a writer that has put no event into the file since then.
 */
export class Survey<T> {
  #findings: Findings<T> = new Map();
  #begunAt = 0;
  #expiresAt = -Infinity;
  #running: { readonly search: Generator<void, Findings<T>>; readonly begunAt: number; seconds: number } | undefined;

  /** `search` yields where it may pause, and must not throw. */
  constructor(private readonly search: () => Generator<void, Findings<T>>) {}

  /** A finding under `key` that `isStillSo` confirms, about a file that was last written at `modifiedAt`. */
  *find(key: string, modifiedAt: number, isStillSo: (finding: T) => boolean): Generator<void, T | undefined> {
    for (let isOwnSearch = false; ;) {
      const found = this.#findings.get(key)?.find(isStillSo);
      if (found !== undefined || isOwnSearch || this.#covers(modifiedAt)) return found;
      isOwnSearch = this.#running === undefined;
      const running = (this.#running ??= { search: this.search(), begunAt: Date.now(), seconds: 0 });
      // Whoever needs the result drives the search on, so nobody waits for work that was abandoned.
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
    // A time in the future says nothing, and would have each such file cause a search.
    const isNewer = modifiedAt >= this.#begunAt - CLOCK_LAG_MILLIS && modifiedAt <= Date.now() + 1000;
    return process.uptime() < this.#expiresAt && !isNewer;
  }

  #finish(findings: Findings<T>, begunAt: number, seconds: number): void {
    this.#running = undefined;
    this.#findings = findings;
    this.#begunAt = begunAt;
    this.#expiresAt = process.uptime() + Math.max(FRESH_SECONDS, seconds * REST_PER_SEARCH);
  }
}

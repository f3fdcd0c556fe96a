/**
 * A map that keeps at least the `size` most recently used keys, and at most twice as many. Old keys are dropped a whole
 * generation at a time, so that reading a recent key does not have to reorder anything.
 */
export class RecentMap<V> {
  #current = new Map<string, V>();
  #previous = new Map<string, V>();

  constructor(private readonly size: number) {}

  /** Reading does not count as a use. */
  get(key: string): V | undefined {
    return this.#current.get(key) ?? this.#previous.get(key);
  }

  set(key: string, value: V): void {
    if (this.#current.set(key, value).size < this.size) return;
    this.#previous = this.#current;
    this.#current = new Map();
  }

  delete(key: string): void {
    this.#current.delete(key);
    this.#previous.delete(key);
  }
}

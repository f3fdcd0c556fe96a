const MAX_REMEMBERED = 16_384;

/** Undefined is the key of events that have none. */
export type Key = string | undefined;

const byAppender = new Map<string, UsedKeys>();

/**
 * The keys whose routes have been opened before, so that `append="false"` truncates each file only once. After a
 * reload, the new Routing appender of the same name inherits them.
 */
export class UsedKeys {
  readonly #keys = new Set<Key>();
  #holders = 0;

  private constructor(private readonly name: string) {}

  static acquire(name: string): UsedKeys {
    const keys = byAppender.get(name) ?? new UsedKeys(name);
    byAppender.set(name, keys);
    keys.#holders++;
    return keys;
  }

  release(): void {
    if (--this.#holders === 0) byAppender.delete(this.name);
  }

  /** Returns whether the key was used before. Once there are too many to remember, every key counts as used. */
  use(key: Key): boolean {
    if (this.#keys.size >= MAX_REMEMBERED || this.#keys.has(key)) return true;
    this.#keys.add(key);
    return false;
  }
}

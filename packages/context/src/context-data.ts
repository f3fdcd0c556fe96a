/** Context entries as a caller passes them: a plain object or a Map. */
export type ContextEntries = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

/**
 * An immutable map, sorted by key because Log4j prints it in that order. At this size two small arrays are faster than
 * a hash table, and they make `__proto__` an ordinary key.
 */
export class ContextData {
  static readonly EMPTY: ContextData = new ContextData([], [], true);

  private constructor(
    readonly keys: readonly string[],
    readonly values: readonly unknown[],
    /** True only if no value is an object. A layout can then reuse its output for this snapshot for the next event. */
    readonly flat: boolean,
  ) {}

  get size(): number {
    return this.keys.length;
  }

  get(key: string): unknown {
    const keys = this.keys;
    for (let index = 0; index < keys.length; index++) if (keys[index] === key) return this.values[index];
    return undefined;
  }

  has(key: string): boolean {
    return this.keys.includes(key);
  }

  /** Returns a copy with these entries added or replaced. A value whose entries cannot be listed adds nothing. */
  with(entries: ContextEntries | ContextData): ContextData {
    try {
      return typeof entries === 'object' && entries !== null ? this.withEntries(entries) : this;
    } catch {
      return this;
    }
  }

  private withEntries(entries: ContextEntries | ContextData): ContextData {
    if (entries instanceof ContextData) {
      if (this.size === 0) return entries;
      return this.merge(entries.keys, (_, index) => entries.values[index]);
    }
    if (isMap(entries)) {
      const values = [...entries.values()];
      return this.merge(Array.from(entries.keys(), String), (_, index) => values[index]);
    }
    return this.merge(Object.keys(entries), (key) => read(entries, key));
  }

  without(key: string): ContextData {
    const index = this.keys.indexOf(key);
    if (index < 0) return this;
    return new ContextData(this.keys.toSpliced(index, 1), this.values.toSpliced(index, 1), this.flat);
  }

  toObject(): Record<string, unknown> {
    return Object.fromEntries(this.keys.map((key, index) => [key, this.values[index]]));
  }

  // This is not a #private method because TypeScript 6 would then compile EMPTY to code that reads the class before the
  // class is defined.
  private merge(added: readonly string[], valueOf: (key: string, index: number) => unknown): ContextData {
    if (added.length === 0) return this;
    const keys = this.keys.slice();
    const values = this.values.slice();
    let flat = this.flat;
    for (let index = 0; index < added.length; index++) {
      const key = added[index]!;
      const value = valueOf(key, index);
      if ((typeof value === 'object' && value !== null) || typeof value === 'function') flat = false;
      let at = keys.length;
      while (at > 0 && keys[at - 1]! > key) at--;
      if (at > 0 && keys[at - 1] === key) at--;
      else {
        for (let from = keys.length; from > at; from--) {
          keys[from] = keys[from - 1]!;
          values[from] = values[from - 1];
        }
      }
      keys[at] = key;
      values[at] = value;
    }
    return new ContextData(keys, values, flat);
  }
}

function isMap(entries: ContextEntries): entries is ReadonlyMap<string, unknown> {
  return (entries as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Map';
}

function read(entries: Readonly<Record<string, unknown>>, key: string): unknown {
  try {
    return entries[key];
  } catch {
    return '[unreadable]';
  }
}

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
    const added = entries instanceof ContextData ? entries : ContextData.from(entries);
    if (added.keys.length === 0) return this;
    return this.keys.length === 0 ? added : this.merge(added);
  }

  without(key: string): ContextData {
    const index = this.keys.indexOf(key);
    if (index < 0) return this;
    return new ContextData(this.keys.toSpliced(index, 1), this.values.toSpliced(index, 1), this.flat);
  }

  /** @internal A copy with another value for each key. It counts as `flat` only if the original does. */
  withValues(values: readonly unknown[]): ContextData {
    return new ContextData(this.keys, values, this.flat);
  }

  toObject(): Record<string, unknown> {
    return Object.fromEntries(this.keys.map((key, index) => [key, this.values[index]]));
  }

  // These are not #private methods because TypeScript 6 would then compile EMPTY to code that reads the class before
  // the class is defined.

  private static from(entries: ContextEntries): ContextData {
    // Two keys of a Map, such as 1 and '1', can have the same text. The later one wins.
    const record = isMap(entries)
      ? Object.fromEntries(Array.from(entries, ([key, value]) => [String(key), value]))
      : entries;
    const keys = Object.keys(record);
    const values = new Array<unknown>(keys.length);
    let flat = true;
    // An insertion sort, in place.
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const value = read(record, key);
      if ((typeof value === 'object' && value !== null) || typeof value === 'function') flat = false;
      let at = index;
      for (; at > 0 && keys[at - 1]! > key; at--) {
        keys[at] = keys[at - 1]!;
        values[at] = values[at - 1];
      }
      keys[at] = key;
      values[at] = value;
    }
    return new ContextData(keys, values, flat);
  }

  private merge(added: ContextData): ContextData {
    const ownCount = this.keys.length;
    const addedCount = added.keys.length;
    const keys = new Array<string>(ownCount + addedCount);
    const values = new Array<unknown>(ownCount + addedCount);
    let count = 0;
    for (let own = 0, other = 0; own < ownCount || other < addedCount; count++) {
      if (other === addedCount || (own < ownCount && this.keys[own]! < added.keys[other]!)) {
        keys[count] = this.keys[own]!;
        values[count] = this.values[own++];
      } else {
        if (own < ownCount && this.keys[own] === added.keys[other]) own++;
        keys[count] = added.keys[other]!;
        values[count] = added.values[other++];
      }
    }
    if (count < keys.length) keys.length = values.length = count;
    return new ContextData(keys, values, this.flat && added.flat);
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

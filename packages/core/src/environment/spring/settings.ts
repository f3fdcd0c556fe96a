/** Spring treats `my.log-dir`, `my.logDir` and `my.log_dir` as the same key. */
const relax = (key: string): string => key.replace(/[-_]/g, '').toLowerCase();

/** The values of one source: a document in a settings file, for example, or the command line. */
export class Settings {
  readonly #written: ReadonlyMap<string, string>;
  readonly #relaxed: ReadonlyMap<string, string>;

  constructor(entries: readonly (readonly [key: string, value: string])[]) {
    this.#written = new Map(entries);
    this.#relaxed = new Map(entries.map(([key, value]) => [relax(key), value]));
  }

  /** The keys as they were written. */
  get keys(): string[] {
    return [...this.#written.keys()];
  }

  get(key: string): string | undefined {
    return this.#written.get(key) ?? this.#relaxed.get(relax(key));
  }
}

/** Turns nested objects into dotted keys. A list gets a key for each index, and one for all items joined by commas. */
export function flatten(value: unknown, key = '', entries: [string, string][] = []): [string, string][] {
  if (Array.isArray(value)) {
    value.forEach((item, index) => flatten(item, `${key}[${index}]`, entries));
    if (value.every((item) => typeof item !== 'object')) entries.push([key, value.join(',')]);
  } else if (typeof value === 'object' && value !== null) {
    for (const [name, item] of Object.entries(value)) flatten(item, key ? `${key}.${name}` : name, entries);
  } else {
    entries.push([key, String(value ?? '')]);
  }
  return entries;
}

/** Reads a list that is written either with commas, or as `key[0]`, `key[1]` and so on. */
export function readList(source: Pick<Settings, 'get'>, key: string): string[] {
  const whole = source.get(key);
  const items = whole?.split(',') ?? [];
  for (let item; whole === undefined && (item = source.get(`${key}[${items.length}]`)) !== undefined;) items.push(item);
  return items.map((item) => item.trim()).filter(Boolean);
}

/**
 * The part of `key` after `prefix`, which names an entry of a map: `com.acme` in `logging.level.com.acme`. As in
 * Spring, characters other than letters, digits, `-` and `_` are dropped unless they are in square brackets.
 */
export function nameBelow(prefix: string, key: string): string | undefined {
  const expected = prefix.split('.');
  const words = key.match(/\[[^\]]*\]|[^.[]+/g) ?? [];
  if (words.length <= expected.length || expected.some((word, at) => relax(word) !== relax(words[at]!)))
    return undefined;
  return words
    .slice(expected.length)
    .map((word) => (word.startsWith('[') ? word.slice(1, -1) : word.replace(/[^\w-]/g, '')))
    .join('.');
}

/** Syntax that only a regular expression would have. Taken as a key, it would match nothing. */
const REGEX_SYNTAX = /^\^|^\.[*+]|\(\?|\\/;

/** The `keys` of a redaction policy. If the list is ambiguous, the keys of every reading are secret. */
export class SecretKeys {
  readonly #names = new Set<string>();
  readonly #patterns: string[] = [];
  /** The last two parts of each key such as `user.password`. */
  readonly #paths: [holder: string, key: string][] = [];

  /** Throws if the list is clearly a mistake, such as an unresolved lookup or a regular expression. */
  constructor(list: string) {
    if (list.includes('${')) throw new Error('a lookup in "keys" has no value');
    for (const entry of list.toLowerCase().split(',')) {
      // A space may separate two keys or be part of one, so both readings are added.
      this.#add(entry.trim());
      for (const word of entry.split(/[\s;|]+/)) this.#addWord(word);
    }
  }

  get isEmpty(): boolean {
    return this.#names.size + this.#patterns.length === 0;
  }

  get hasPaths(): boolean {
    return this.#paths.length > 0;
  }

  has(key: unknown): boolean {
    const name = nameOf(key);
    if (name === undefined) return false;
    return this.#names.has(name) || (this.#patterns.length > 0 && this.#matchesPattern(name));
  }

  /**
   * Whether a configured path matches `key` in an object stored under `holder`. An unknown holder matches every path.
   */
  hasPath(holder: string | undefined, key: unknown): boolean {
    const name = nameOf(key);
    if (name === undefined) return false;
    return this.#paths.some(
      (path) =>
        matchesWildcards(path[1], name) && (holder === undefined || matchesWildcards(path[0], holder.toLowerCase())),
    );
  }

  #matchesPattern(name: string): boolean {
    return this.#patterns.some((pattern) => matchesWildcards(pattern, name));
  }

  #addWord(word: string): void {
    if (REGEX_SYNTAX.test(word))
      throw new Error(`the key ${word} looks like a regular expression; write * for any characters, as in *password*`);
    this.#add(word);
    const parts = word.split(/[.[\]"']+/).filter(Boolean);
    // `user.*` masks everything in `user`, which is the same as masking `user`.
    while (parts.length > 1 && /^\*+$/.test(parts.at(-1)!)) parts.pop();
    const [key = '', holder = '*'] = parts.reverse();
    if (/^(\*+|\$|\d+)$/.test(holder)) this.#add(key);
    else this.#paths.push([holder, key]);
  }

  #add(key: string): void {
    if (!/[*?]/.test(key)) {
      if (/[^\s;|]/.test(key)) this.#names.add(key);
    } else if (!this.#patterns.includes(key)) this.#patterns.push(key);
  }
}

function nameOf(key: unknown): string | undefined {
  return (typeof key === 'string' ? key : typeof key === 'symbol' ? key.description : undefined)?.toLowerCase();
}

/** Matches `*` (any characters) and `?` (one character). A regular expression could be very slow on a hostile key. */
function matchesWildcards(pattern: string, name: string): boolean {
  let [inPattern, inName, afterStar, starEnd] = [0, 0, -1, 0];
  while (inName < name.length) {
    if (pattern[inPattern] === '*') [afterStar, starEnd] = [++inPattern, inName];
    else if (pattern[inPattern] === '?' || pattern[inPattern] === name[inName]) {
      inPattern++;
      inName++;
    } else if (afterStar >= 0) [inPattern, inName] = [afterStar, ++starEnd];
    else return false;
  }
  while (pattern[inPattern] === '*') inPattern++;
  return inPattern === pattern.length;
}

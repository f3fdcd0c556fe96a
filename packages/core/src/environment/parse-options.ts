export interface Options {
  readonly values: ReadonlyMap<string, string>;
  /** Messages about likely quoting mistakes. They name only the keys, because a value may be a password. */
  readonly problems: readonly string[];
  /** The number of other JVM options, such as `-Xmx1g`, which are ignored. */
  readonly foreign: number;
}

/** An apostrophe inside a name, as in `C:\Users\O'Brien`, does not start a quoted string. */
const QUOTED = String.raw`"[^"]*"|(?:(?<![\p{L}\p{N}])|(?<=(?:^|\s)-D)|(?!'\p{L}))'[^']*'`;

// These are created on demand, because `\p` makes V8 load Unicode tables and most programs set no options.
const quotedStrings = (): RegExp => new RegExp(QUOTED, 'gu');
const words = (): RegExp => new RegExp(`(?:${QUOTED}|\\S)+`, 'gu');

/**
 * Parses the `-Dkey=value` options in DECAFLOG_OPTS. A value with spaces needs quotes. A backslash is not an escape
 * character, so that Windows paths work.
 */
export function parseOptions(text: string): Options {
  const values = new Map<string, string>();
  const problems: string[] = [];
  let foreign = 0;
  /** The key of the previous word, if that word was a `-D` option. */
  let previous: string | undefined;
  for (const [word] of text.matchAll(words())) {
    const bare = word.replace(quotedStrings(), (quoted) => quoted.slice(1, -1));
    const [, key, value = ''] = /^-D([^=]+)=?([^]*)$/.exec(bare) ?? [];
    const problem = key === undefined ? strayWord(bare, previous) : badQuotes(word, value, key);
    if (problem) problems.push(`DECAFLOG_OPTS: ${problem}`);
    if (key !== undefined) values.set(key, value);
    else if (!problem) foreign++;
    previous = key;
  }
  return { values, problems, foreign };
}

function strayWord(word: string, previous: string | undefined): string | undefined {
  if (/^["'\\]+-D/.test(word)) return 'an option is ignored, since a quote before its -D is escaped or never closed';
  if (previous === undefined || /^(-[^\s]|@)/.test(word)) return undefined;
  return `the value of -D${previous} ends at a space, and the rest is ignored; write -D${previous}="…" to keep spaces`;
}

function badQuotes(word: string, value: string, key: string): string | undefined {
  if (/^[^=]*=\\["']/.test(word))
    return `the value of -D${key} starts with a backslash, which escapes nothing here; write -D${key}="…"`;
  if (/\s-D[\w.-]+=/.test(value))
    return `the quotes of -D${key} enclose further options, which become part of its value; quote each value by itself`;
  if (/"|^[^=]*='/.test(word.replace(quotedStrings(), '_')))
    return `a quote in -D${key} is never closed, and stays in its value`;
  return undefined;
}

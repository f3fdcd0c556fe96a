import { compileJavaRegex, javaGroups, javaReplacer, TextBuilder } from '@decaflog/core/formats';
import { Stream } from './stream';
import { asJavaArray, checkIndex, javaError, requireNonNull, textOf, type Closure } from './values';

const MAX_CACHED = 200;
const cache = new Map<string, Pattern>();

/** Java's flag constants. `LETTERS` has the inline flag for each of them, in the same order. */
export const PATTERN_FLAGS = {
  UNIX_LINES: 1,
  CASE_INSENSITIVE: 2,
  COMMENTS: 4,
  MULTILINE: 8,
  DOTALL: 32,
  UNICODE_CASE: 64,
  UNICODE_CHARACTER_CLASS: 256,
};
const LETTERS = 'dixmsuU';
export const LITERAL = 16;

export const toPattern = (value: unknown): Pattern =>
  value instanceof Pattern ? value : Pattern.compile(textOf(value));

/** `java.util.regex.Pattern`. */
export class Pattern {
  readonly #regex: string;
  readonly #flags: number;
  /** The regex with its flags written inline. */
  readonly source: string;
  readonly anywhere: RegExp;
  #whole: RegExp | undefined;

  private constructor(regex: string, flags: number) {
    const letters = Object.values(PATTERN_FLAGS).map((bit, at) => (flags & bit ? LETTERS[at] : ''));
    const body = flags & LITERAL ? Pattern.quote(regex) : regex;
    this.#regex = regex;
    this.#flags = flags;
    this.source = flags & ~LITERAL ? `(?${letters.join('')})${body}` : body;
    try {
      this.anywhere = compileJavaRegex(this.source, { global: true });
    } catch (error) {
      throw javaError('PatternSyntaxException', (error as Error).message);
    }
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  /** Patterns are cached, because a script compiles its patterns again for every event. */
  static compile(regex: string, flags = 0): Pattern {
    const key = `${flags}:${regex}`;
    let pattern = cache.get(key);
    if (!pattern) {
      if (cache.size >= MAX_CACHED) cache.clear();
      cache.set(key, (pattern = new Pattern(regex, flags)));
    }
    return pattern;
  }

  get whole(): RegExp {
    return (this.#whole ??= compileJavaRegex(this.source, { whole: true }));
  }

  matcher(text: unknown): Matcher {
    return new Matcher(this, textOf(requireNonNull(text, 'the text to match is null')));
  }

  split(text: string, limit = 0): string[] {
    const parts: string[] = [];
    let from = 0;
    for (const matcher = this.matcher(text); (limit <= 0 || parts.length < limit - 1) && matcher.find();) {
      if (matcher.end() === 0) continue;
      parts.push(text.slice(from, matcher.start()));
      from = matcher.end();
    }
    parts.push(text.slice(from));
    while (limit === 0 && text && parts.at(-1) === '') parts.pop();
    return asJavaArray(parts);
  }

  splitAsStream = (text: string): Stream => Stream.from(this.split(text));
  asPredicate = (): Closure => (text) => this.matcher(text).find();
  asMatchPredicate = (): Closure => (text) => this.matcher(text).matches();
  flags = (): number => this.#flags;
  pattern = (): string => this.#regex;

  toString(): string {
    return this.#regex;
  }
}

/** `java.util.regex.Matcher`, with the methods that Groovy adds. */
export class Matcher {
  /** Groovy's `Matcher.lastMatcher`: the matcher that was last used as a condition. */
  static last: Matcher | undefined;
  readonly #pattern: Pattern;
  #text: string;
  #match: RegExpExecArray | null = null;
  #next = 0;

  constructor(pattern: Pattern, text: string) {
    this.#pattern = pattern;
    this.#text = text;
  }

  find(from = this.#next): boolean {
    const regex = this.#pattern.anywhere;
    regex.lastIndex = from;
    this.#match = regex.exec(this.#text);
    // After an empty match the search moves on by one whole character.
    const skip = this.#match?.[0] ? 0 : (this.#text.codePointAt(regex.lastIndex) ?? 0) > 0xffff ? 2 : 1;
    this.#next = this.#match ? regex.lastIndex + skip : this.#text.length + 1;
    return this.#match !== null;
  }

  matches(): boolean {
    return (this.#match = this.#pattern.whole.exec(this.#text)) !== null;
  }

  lookingAt(): boolean {
    return this.find(0) && this.start() === 0;
  }

  asBoolean(): boolean {
    Matcher.last = this;
    return this.find(0);
  }

  reset(text = this.#text): this {
    [this.#match, this.#next, this.#text] = [null, 0, text];
    return this;
  }

  group(group: number | string = 0): string | null {
    return this.#found()[this.#indexOf(group)] ?? null;
  }

  groupCount(): number {
    return javaGroups(this.#pattern.anywhere).numbered.length - 1;
  }

  hasGroup(): boolean {
    return this.groupCount() > 0;
  }

  pattern(): Pattern {
    return this.#pattern;
  }

  start(group: number | string = 0): number {
    return this.#span(group)[0];
  }

  end(group: number | string = 0): number {
    return this.#span(group)[1];
  }

  toMatchResult(): Matcher {
    const result = new Matcher(this.#pattern, this.#text);
    result.#match = this.#match;
    return result;
  }

  results(): Stream {
    const results = new Stream();
    while (this.find()) results.push(this.toMatchResult());
    return results;
  }

  size(): number {
    return [...this].length;
  }

  getCount(): number {
    return this.size();
  }

  getAt(index: number): unknown {
    const all = [...this];
    return all[checkIndex(index < 0 ? index + all.length : index, all.length)];
  }

  replaceAll(replacement: string | Closure): string {
    if (typeof replacement === 'string') return javaReplacer(this.#pattern.anywhere, replacement)(this.#text);
    const result = new TextBuilder();
    let from = 0;
    for (this.reset(); this.find(); from = this.end())
      result.add(this.#text.slice(from, this.start()) + textOf(replacement(this.#current())));
    return result.toString() + this.#text.slice(from);
  }

  replaceFirst(replacement: string | Closure): string {
    if (typeof replacement === 'string')
      return javaReplacer(compileJavaRegex(this.#pattern.source), replacement)(this.#text);
    if (!this.find(0)) return this.#text;
    return this.#text.slice(0, this.start()) + textOf(replacement(this.#current())) + this.#text.slice(this.end());
  }

  *[Symbol.iterator](): Iterator<unknown> {
    for (this.reset(); this.find();) yield this.#current();
  }

  /** Groovy represents a match as its text or, if the regex has groups, as a list of that text and the groups. */
  #current(): unknown {
    const length = this.groupCount() + 1;
    return length === 1 ? this.group() : Array.from({ length }, (_, group) => this.group(group));
  }

  #indexOf(group: number | string): number {
    const { numbered, named } = javaGroups(this.#pattern.anywhere);
    const index = typeof group === 'string' ? named.get(group) : numbered[group];
    if (index === undefined) throw javaError('IndexOutOfBoundsException', `there is no group ${group}`);
    return index;
  }

  /** A match does not record where its groups are, so for a group it is repeated with JavaScript's `d` flag. */
  #span(group: number | string): readonly [number, number] {
    const { index, 0: text } = this.#found();
    if (group === 0) return [index, index + text.length];
    const { source, flags } = text.length === this.#text.length ? this.#pattern.whole : this.#pattern.anywhere;
    const withIndices = Object.assign(new RegExp(source, `${flags}dy`), { lastIndex: index });
    return withIndices.exec(this.#text)?.indices?.[this.#indexOf(group)] ?? [-1, -1];
  }

  #found(): RegExpExecArray {
    if (this.#match) return this.#match;
    throw javaError('IllegalStateException', 'there is no match');
  }
}

import { compileJavaRegex, javaGroups, javaReplacer, TextBuilder } from '@decaflog/core/formats';
import { checkIndex, javaError, textOf, type Closure } from './values';

const MAX_CACHED = 200;
const cache = new Map<string, Pattern>();

/** Java's constants, and their inline letters. */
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

export const toPattern = (value: unknown): Pattern =>
  value instanceof Pattern ? value : Pattern.compile(textOf(value));

/** `java.util.regex.Pattern`. */
export class Pattern {
  readonly #source: string;
  readonly anywhere: RegExp;
  #whole: RegExp | undefined;

  private constructor(source: string) {
    this.#source = source;
    this.anywhere = compileJavaRegex(source, { global: true });
  }

  /** A script names its pattern anew for each event. */
  static compile(regex: string, flags = 0): Pattern {
    const letters = flags ? Object.values(PATTERN_FLAGS).map((bit, at) => (flags & bit ? LETTERS[at] : '')) : undefined;
    const source = letters ? `(?${letters.join('')})${regex}` : regex;
    let pattern = cache.get(source);
    if (!pattern) {
      if (cache.size >= MAX_CACHED) cache.clear();
      cache.set(source, (pattern = new Pattern(source)));
    }
    return pattern;
  }

  get whole(): RegExp {
    return (this.#whole ??= compileJavaRegex(this.#source, { whole: true }));
  }

  matcher(text: unknown): Matcher {
    return new Matcher(this, textOf(text));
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
    return parts;
  }

  pattern(): string {
    return this.#source;
  }

  toString(): string {
    return this.#source;
  }
}

/** `java.util.regex.Matcher`, with what Groovy adds. */
export class Matcher {
  readonly #pattern: Pattern;
  readonly #text: string;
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
    return this.find(0);
  }

  reset(): this {
    [this.#match, this.#next] = [null, 0];
    return this;
  }

  group(group: number | string = 0): string | null {
    const { numbered, named } = javaGroups(this.#pattern.anywhere);
    const place = typeof group === 'string' ? named.get(group) : numbered[group];
    if (place === undefined) throw javaError('IndexOutOfBoundsException', `there is no group ${group}`);
    return this.#found()[place] ?? null;
  }

  groupCount(): number {
    return javaGroups(this.#pattern.anywhere).numbered.length - 1;
  }

  start(): number {
    return this.#found().index;
  }

  end(): number {
    return this.start() + this.#found()[0].length;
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

  replaceFirst(replacement: string): string {
    return javaReplacer(compileJavaRegex(this.#pattern.pattern()), replacement)(this.#text);
  }

  *[Symbol.iterator](): Iterator<unknown> {
    for (this.reset(); this.find();) yield this.#current();
  }

  /** As Groovy gives a match: its text, or with groups a list of it and them. */
  #current(): unknown {
    const length = this.groupCount() + 1;
    return length === 1 ? this.group() : Array.from({ length }, (_, group) => this.group(group));
  }

  #found(): RegExpExecArray {
    if (this.#match) return this.#match;
    throw javaError('IllegalStateException', 'there is no match');
  }
}

import type { JavaGroups } from './java-regex';
import { literal, otherCases, patternOf, readClass, readNamedClass, VERTICAL } from './classes';
import { UNICODE_WORD } from './properties';
import { RegexReader } from './reader';

interface Translation {
  /** The source for a RegExp with the `u` flag. */
  readonly pattern: string;
  readonly groups: JavaGroups;
  /** True if the RegExp also needs the `i` flag, which is the only way to make a back-reference ignore case. */
  readonly ignoreCase: boolean;
  /** True if the expression contains `\G`. */
  readonly continues: boolean;
}

const LINE_ENDS = '\\n\\r\\x85\\u2028\\u2029';
const NOT_WITHIN_CRLF = '(?!(?<=\\r)\\n)';
const ZERO_WIDTH = /^(?:\(\?<?[=!]|\^$|\$$|$)/;

/** Translates an expression from Java's dialect to JavaScript's. `previousEnd` is the pattern to use for `\G`. */
export function translateRegex(source: string, flags: string, previousEnd: string): Translation {
  return new Translator(source, flags, previousEnd).translate();
}

/**
 * A possessive quantifier is translated to an extra group around its operand, so the final group numbers are not known
 * until the end. Until then a group is written as `(«id»` and a reference to it as `\«id»`. These cannot be confused
 * with literals, because a literal « or » is always written as an escape.
 */
class Translator {
  readonly #reader: RegexReader;
  readonly #names = new Map<string, number>();
  #groups = 0;
  #helpers = 0;
  #behind = false;
  /** True if an earlier part of the expression can consume a character. */
  #advanced = false;
  #continues = false;
  #ignoreCase = false;
  #caseMatters = false;

  constructor(
    source: string,
    flags: string,
    private readonly previousEnd: string,
  ) {
    this.#reader = new RegexReader(source);
    this.#reader.setFlags(flags);
  }

  translate(): Translation {
    const draft = this.#alternatives();
    if (this.#reader.peek() !== undefined) this.#reader.fail('a ")" closes nothing');
    if (this.#ignoreCase && this.#caseMatters)
      this.#reader.fail('a back-reference can ignore case only if all of the expression does', 0);
    const indexes = new Map<string, number>();
    const pattern = draft
      .replace(/\(«(\w+)»/g, (_, id: string) => (indexes.set(id, indexes.size + 1), '('))
      .replace(/\\«(\w+)»/g, (_, id: string) => (indexes.has(id) ? `(?:\\${indexes.get(id)})` : '[]'));
    const numbered = Array.from({ length: this.#groups + 1 }, (_, group) => indexes.get(`${group}`) ?? 0);
    const named = new Map([...this.#names].map(([name, group]) => [name, numbered[group]!]));
    return { pattern, groups: { numbered, named }, ignoreCase: this.#ignoreCase, continues: this.#continues };
  }

  #alternatives(): string {
    const reader = this.#reader;
    const before = this.#advanced;
    let after = before;
    let pattern = '';
    while (reader.peek() !== undefined && reader.peek() !== ')') {
      if (reader.eat('|')) {
        pattern += '|';
        this.#advanced = before;
      } else {
        const atom = this.#atom();
        if (atom !== undefined) pattern += this.#quantified(atom);
        after ||= this.#advanced;
      }
    }
    this.#advanced = after;
    return pattern;
  }

  #quantified(atom: string): string {
    const reader = this.#reader;
    if (!reader.peek()) return atom;
    const [count, least, most] = reader.take(/[*+?]|\{(\d+)(?:,(\d*))?\}/y) ?? [];
    if (count === undefined)
      return reader.peek() === '{' ? reader.fail('a "{" starts no repetition; write \\{ for the character') : atom;
    if (most && Number(most) < Number(least)) reader.fail(`the repetition ${count} runs backwards`);
    const repeated = (ZERO_WIDTH.test(atom) ? `(?:${atom})` : atom) + count;
    if (reader.eat('+')) return this.#atomic(repeated);
    return reader.eat('?') ? `${repeated}?` : repeated;
  }

  /**
   * Emulates an atomic group with a look-ahead and a back-reference, since matching never backtracks into the former.
   */
  #atomic(pattern: string): string {
    if (this.#behind) return `(?:${pattern})`;
    const id = `h${this.#helpers++}`;
    return `(?:(?=(«${id}»${pattern}))\\«${id}»)`;
  }

  /** Translates one atom. Returns undefined for a group that only sets flags, such as `(?i)`. */
  #atom(): string | undefined {
    const reader = this.#reader;
    const next = reader.peek()!;
    if (next === '{') return '';
    if (next && '*+?'.includes(next)) reader.fail(`"${next}" has nothing to repeat`);
    if (reader.eat('(')) return reader.nested(() => this.#group());
    const anchor = next ? this.#anchor() : undefined;
    if (anchor !== undefined) return anchor;
    this.#advanced = true;
    if (reader.eat('.')) return reader.has('s') ? '[^]' : reader.has('d') ? '[^\\n]' : `[^${LINE_ENDS}]`;
    if (reader.eat('\\R')) return `(?:\\r\\n|[${VERTICAL}])`;
    if (reader.eat('\\X')) reader.fail('a grapheme cluster, \\X, is not supported', reader.at - 2);
    const named = readNamedClass(reader);
    if (named) return patternOf(named);
    return (next === '\\' ? this.#backReference() : undefined) ?? this.#characters();
  }

  #characters(): string {
    const reader = this.#reader;
    if (reader.eat('[')) {
      this.#caseMatters ||= !reader.has('i');
      return patternOf(readClass(reader));
    }
    const code = reader.character();
    this.#caseMatters ||= !reader.has('i') && /\p{Cased}/u.test(String.fromCodePoint(code));
    const others = otherCases(code, code, reader);
    return others ? `[${literal(code)}${others}]` : literal(code);
  }

  #anchor(): string | undefined {
    const reader = this.#reader;
    const start = reader.at;
    const anchor = reader.take(/[$^]|\\(?:b\{g\}|[AzZGbB])/y)?.[0];
    const lines = reader.has('m');
    const [lineEnd, guard] = reader.has('d') ? ['\\n', ''] : [`[${LINE_ENDS}]`, NOT_WITHIN_CRLF];
    switch (anchor) {
      case undefined:
        return undefined;
      case '^':
        return lines ? `(?=[^])(?<=^|${lineEnd})${guard}` : '^';
      case '\\A':
        return '^';
      case '\\z':
        return '$';
      case '$':
      case '\\Z':
        if (lines && anchor === '$') return `(?=${lineEnd}|$)${guard}`;
        return `(?=(?:${guard && '\\r\\n|'}${lineEnd})?$)${guard}`;
      case '\\G':
        if (this.previousEnd !== '^' && (this.#advanced || this.#behind))
          reader.fail('\\G is supported only where a match starts', start);
        this.#continues = true;
        return this.previousEnd;
      case '\\b':
      case '\\B': {
        // As in Java 18 and earlier, an accented letter counts as a word character here, although `\w` does not match
        // it.
        const word = `[${reader.has('U') ? UNICODE_WORD : '\\p{L}\\p{Nd}\\p{Mn}_'}]`;
        return `(?${anchor === '\\b' ? '=' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
      }
      default:
        return reader.fail('a grapheme boundary, \\b{g}, is not supported', start);
    }
  }

  #backReference(): string | undefined {
    const reader = this.#reader;
    const start = reader.at;
    const [, digit, name] = reader.take(/\\(?:([1-9])|k<([a-zA-Z][a-zA-Z\d]*)>)/y) ?? [];
    if (!digit && !name) return undefined;
    let group = name ? (this.#names.get(name) ?? reader.fail(`no group is named "${name}"`, start)) : Number(digit);
    // Java reads as many digits as form the number of an existing group.
    while (digit && /\d/.test(reader.source[reader.at] ?? '')) {
      const longer = group * 10 + Number(reader.source[reader.at]);
      if (longer > this.#groups) break;
      group = longer;
      reader.at++;
    }
    if (reader.has('i')) this.#ignoreCase = true;
    else this.#caseMatters = true;
    return `\\«${group}»`;
  }

  #group(): string | undefined {
    const reader = this.#reader;
    const start = reader.at - 1;
    const outer = { flags: reader.flags, behind: this.#behind, advanced: this.#advanced };
    const [, kind, name, on, off, end] =
      reader.take(/\?(?:(<?[=!]|>)|<([a-zA-Z][a-zA-Z\d]*)>|([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)]))/y) ?? [];
    let open = `(?${kind ?? ':'}`;
    if (end) {
      reader.setFlags(on!, off);
      if (end === ')') return undefined;
    } else if (!kind) {
      if (!name && reader.peek() === '?') reader.fail('"(?" starts no kind of group that Java has', start);
      if (name && this.#names.has(name)) reader.fail(`two groups are named "${name}"`, start);
      open = `(«${++this.#groups}»`;
      if (name) this.#names.set(name, this.#groups);
    }
    const looks = kind !== undefined && kind !== '>';
    if (looks) this.#behind = kind.startsWith('<');
    const body = this.#alternatives();
    if (!reader.eat(')')) reader.fail('a "(" is never closed', start);
    reader.flags = outer.flags;
    this.#behind = outer.behind;
    if (looks) this.#advanced = outer.advanced;
    return kind === '>' ? this.#atomic(body) : `${open}${body})`;
  }
}

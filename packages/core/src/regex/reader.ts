const FLAGS = 'idmsuxU';
const MAX_DEPTH = 100;
const CONTROLS: Readonly<Record<string, number>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

/** A cursor in the source of a regular expression, together with the flags that apply at its position. */
export class RegexReader {
  at = 0;
  flags = '';
  /** The end of the current `\Q…\E` section, in which all characters are literal. */
  #quotedUntil = 0;
  #depth = 0;

  constructor(readonly source: string) {}

  fail(problem: string, at = this.at): never {
    throw new SyntaxError(`${problem} at character ${Math.min(at + 1, this.source.length)} of the regular expression`);
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  setFlags(on: string, off = ''): void {
    for (const flag of on + off) if (!FLAGS.includes(flag)) this.fail(`the flag "${flag}" is not supported`);
    const implied = (flags: string): string => flags.replace('U', 'Uu');
    const set = this.flags + implied(on);
    this.flags = [...FLAGS].filter((flag) => set.includes(flag) && !implied(off).includes(flag)).join('');
  }

  /** Returns the next character without consuming it. The result is `''` if it is quoted, and undefined at the end. */
  peek(): string | undefined {
    while (this.at >= this.#quotedUntil) {
      if (this.#quotedUntil > 0) {
        this.#quotedUntil = 0;
        this.take(/\\E/y);
      } else if (this.take(/\\Q/y)) {
        const end = this.source.indexOf('\\E', this.at);
        this.#quotedUntil = end < 0 ? this.source.length : end;
      } else if (!this.has('x') || !this.take(/[ \t-\r]+|#[^\n\r\x85\u2028\u2029]*/y)) return this.source[this.at];
    }
    return '';
  }

  /** Consumes `syntax` if it comes next, and returns whether it did. */
  eat(syntax: string): boolean {
    if (this.peek() !== syntax[0] || !this.source.startsWith(syntax, this.at)) return false;
    this.at += syntax.length;
    return true;
  }

  /** Consumes and returns a match of the sticky expression `token` at the current position, if there is one. */
  take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.at;
    const match = token.exec(this.source) ?? undefined;
    if (match) this.at = token.lastIndex;
    return match;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) this.fail(`brackets are nested more than ${MAX_DEPTH} deep`);
    const result = read();
    this.#depth--;
    return result;
  }

  /** Reads one literal or escaped character, and returns its code point. */
  character(): number {
    return this.eat('\\') ? this.#escaped() : this.#codePoint();
  }

  #codePoint(): number {
    const code = this.source.codePointAt(this.at) ?? this.fail('a character is missing');
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  #escaped(): number {
    const start = this.at - 1;
    const pair = this.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
    if (pair) return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0)!;
    const hex = this.take(/x\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})/y);
    if (hex) {
      const code = parseInt(hex[1] ?? hex[2] ?? hex[3]!, 16);
      return code > 0x10ffff ? this.fail(`\\${hex[0]} is beyond Unicode`, start) : code;
    }
    const octal = this.take(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1]!, 8);
    if (this.take(/c/y)) return this.#codePoint() ^ 64;
    if (this.take(/N\{/y)) this.fail('a character by its name, \\N{…}, is not supported; write \\x{…}', start);
    const letter = this.take(/[a-zA-Z\d]/y)?.[0];
    if (letter === undefined) return this.#codePoint();
    return CONTROLS[letter] ?? this.fail(`\\${letter} is not a valid escape`, start);
  }
}

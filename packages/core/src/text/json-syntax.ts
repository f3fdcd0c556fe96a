// The one JSON parser, used for log4j2.json, JsonTemplateLayout's templates and the mutable filter's document. They
// cannot use JSON.parse, which rejects comments, reorders keys such as "1", rounds numbers and gives no positions. This
// returns a syntax tree with offsets, and each caller converts it into the values that it needs.

/** A parsed value. `start` is the offset of its first character. */
export type JsonSyntax = { readonly start: number } & (
  | { readonly type: 'object'; readonly members: readonly JsonMember[] }
  | { readonly type: 'array'; readonly items: readonly JsonSyntax[] }
  // `text` is the content of a string, or the source text of a number, a boolean or null.
  | { readonly type: 'string' | 'number' | 'boolean' | 'null'; readonly text: string }
);

/** A member of an object. Members are kept in source order, including those with a repeated key. */
export interface JsonMember {
  readonly key: string;
  readonly keyStart: number;
  readonly keyEnd: number;
  readonly value: JsonSyntax;
}

/** A syntax error. `offset` is where the parser stopped. */
export type JsonMistake = { readonly offset: number } & (
  | { readonly kind: 'unexpected'; readonly expected: string }
  | { readonly kind: 'trailing-comma'; readonly expected: string; readonly commaOffset: number }
  | { readonly kind: 'unclosed-string'; readonly start: number }
  | { readonly kind: 'unclosed-comment' | 'control-character' | 'bad-escape' | 'too-deep' }
);

interface JsonOptions {
  readonly maxDepth: number;
  /**
   * Also accepts what templates may contain: any Unicode white space, numbers such as `01` and `1.`, control characters
   * in strings, and strings that continue on the next line.
   */
  readonly lenient?: boolean;
  /** Creates the error that is thrown for a mistake, so that each caller can report it in its own way. */
  toError(mistake: JsonMistake): Error;
}

const STRICT = {
  space: /[ \t\r\n]*/y,
  number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y,
  characters: /[^"\\\0-\x1f]*/y,
};
const LENIENT = { space: /\s*/y, number: /-?\d+(?:\.\d*)?(?:[eE][+-]?\d{1,9})?/y, characters: /[^"\\]*/y };

const LINE_COMMENT = /\/\/[^\r\n]*/y;
const KEYWORD = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

const A_KEY = 'a key in double quotes';
const A_VALUE = 'a value';

/** Parses JSON that may contain line comments and block comments. */
export function parseJsonSyntax(text: string, options: JsonOptions): JsonSyntax {
  return new Parser(text, options).document();
}

class Parser {
  #offset = 0;
  readonly #tokens: typeof STRICT;

  constructor(
    private readonly text: string,
    private readonly options: JsonOptions,
  ) {
    this.#tokens = options.lenient ? LENIENT : STRICT;
  }

  document(): JsonSyntax {
    const root = this.#value(0);
    if (this.#peek() !== undefined) this.#expected('the end of the document');
    return root;
  }

  #value(depth: number): JsonSyntax {
    const first = this.#peek();
    const start = this.#offset;
    if (depth > this.options.maxDepth) this.#fail({ kind: 'too-deep', offset: start });
    if (first === '"') return { type: 'string', start, text: this.#string() };
    if (this.#take('{')) return { type: 'object', start, members: this.#list('}', () => this.#member(depth + 1)) };
    if (this.#take('[')) return { type: 'array', start, items: this.#list(']', () => this.#value(depth + 1)) };
    const keyword = this.#match(KEYWORD);
    if (keyword) return { type: keyword === 'null' ? 'null' : 'boolean', start, text: keyword };
    return { type: 'number', start, text: this.#match(this.#tokens.number) || this.#expected(A_VALUE) };
  }

  #member(depth: number): JsonMember {
    if (this.#peek() !== '"') this.#expected(A_KEY);
    const keyStart = this.#offset;
    const key = this.#string();
    const keyEnd = this.#offset;
    if (!this.#take(':')) this.#expected('":"');
    return { key, keyStart, keyEnd, value: this.#value(depth) };
  }

  #list<T>(closer: '}' | ']', readItem: () => T): T[] {
    if (this.#take(closer)) return [];
    const items = [readItem()];
    while (!this.#take(closer)) {
      const commaOffset = this.#offset;
      if (!this.#take(',')) this.#expected(`"," or "${closer}"`);
      if (this.#peek() === closer) {
        const expected = closer === '}' ? A_KEY : A_VALUE;
        this.#fail({ kind: 'trailing-comma', offset: this.#offset, expected, commaOffset });
      }
      items.push(readItem());
    }
    return items;
  }

  #string(): string {
    const start = this.#offset++;
    let value = '';
    for (;;) {
      // Only the lenient pattern matches line breaks. They are removed because Log4j joins the lines of a template.
      value += this.#match(this.#tokens.characters).replace(/[\r\n]/g, '');
      const offset = this.#offset;
      const next = this.text[offset];
      if (next === '"') break;
      if (next === undefined || next === '\n' || next === '\r') this.#fail({ kind: 'unclosed-string', offset, start });
      if (next !== '\\') this.#fail({ kind: 'control-character', offset });
      value += JSON.parse(`"${this.#match(ESCAPE) || this.#fail({ kind: 'bad-escape', offset })}"`) as string;
    }
    this.#offset++;
    return value;
  }

  /** Skips white space and comments, and returns the next character without consuming it. */
  #peek(): string | undefined {
    do this.#match(this.#tokens.space);
    while (this.#match(LINE_COMMENT) || this.#skipBlockComment());
    return this.text[this.#offset];
  }

  #skipBlockComment(): boolean {
    if (!this.text.startsWith('/*', this.#offset)) return false;
    const end = this.text.indexOf('*/', this.#offset + 2);
    if (end < 0) this.#fail({ kind: 'unclosed-comment', offset: this.#offset });
    this.#offset = end + 2;
    return true;
  }

  #take(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#offset++;
    return true;
  }

  /** Consumes and returns what the sticky `pattern` matches, which may be nothing. */
  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.#offset += found.length;
    return found;
  }

  #expected(expected: string): never {
    this.#fail({ kind: 'unexpected', offset: this.#offset, expected });
  }

  #fail(mistake: JsonMistake): never {
    throw this.options.toError(mistake);
  }
}

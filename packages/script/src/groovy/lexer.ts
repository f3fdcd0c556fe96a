import { ScriptError } from '../script-error';

export interface Token {
  readonly type: 'word' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
  /** The offset in the source. */
  readonly at: number;
  /** Whether the token follows a line break that can end a statement. */
  readonly newLine: boolean;
  /** For a string: its literal parts, and the tokens of each expression between them. */
  readonly parts?: readonly (string | readonly Token[])[];
}

export const MAX_DEPTH = 100;

const SPACE = /(?:[^\S\n]|\\\n|\/\/.*|^#!.*|\/\*[^]*?\*\/)*/y;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const NUMBER = /0x[\da-f_]+[lig]?|0b[01_]+[lig]?|\d[\d_]*(?:\.\d[\d_]*)?(?:e[+-]?\d+)?[ligfd]?/iy;
const SYMBOL =
  /!in(?:stanceof)?\b|==~|===|!==|<=>|<\.\.|\.\.<|\.\.\.|\*\*=|<<=|(?<=\S)\?\[|\?\.(?!\d)|\*\.|\.[.&@]|::|\?[:=]|->|=~|\*\*|\+\+|--|&&|\|\||<<|[-+*/%=!<>&|^]=|[-+*/%=!<>&|^~?:.,;(){}[\]@]/y;
const QUOTE = /'''|"""|['"]|\$\//y;
const PATH_PART = /[\p{L}_][\p{L}\p{N}_]*/uy;
const ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(\n)|([btnfrs\\'"$]))/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ' };
const BEFORE_OPERAND = ['return', 'yield', 'case', 'in', 'else', 'assert'];

/** Splits Groovy with Unix line ends into tokens. Without `interpolate`, a `$` in a string is plain text, as in Java. */
export function tokenize(source: string, interpolate: boolean): Token[] {
  return new Lexer(source, interpolate).tokens(0);
}

class Lexer {
  #at = 0;

  constructor(
    private readonly source: string,
    private readonly interpolate: boolean,
  ) {}

  /** Reads to the end of the source or, inside a string (`depth` > 0), to the brace that closes `${`. */
  tokens(depth: number): Token[] {
    if (depth > MAX_DEPTH) this.#fail('strings are nested too deeply');
    const tokens: Token[] = [];
    const open: string[] = [];
    for (;;) {
      let broken = false;
      for (this.#take(SPACE); this.#take(/\n/y); this.#take(SPACE)) broken = true;
      const at = this.#at;
      const newLine = broken && (open.at(-1) ?? '{') === '{';
      if (at >= this.source.length && depth > 0) this.#fail('a "${" is never closed');
      if (at >= this.source.length || (depth > 0 && open.length === 0 && this.#take(/\}/y)))
        return [...tokens, { type: 'end', text: '', at, newLine }];
      const token = { at, newLine, ...this.#token(tokens.at(-1), depth) };
      if (token.type === 'symbol' && ['(', '[', '?[', '{'].includes(token.text)) open.push(token.text);
      if (token.type === 'symbol' && ')]}'.includes(token.text)) open.pop();
      tokens.push(token);
    }
  }

  #token(previous: Token | undefined, depth: number): Pick<Token, 'type' | 'text' | 'parts'> {
    if (this.source.startsWith('/*', this.#at)) this.#fail('a comment is never closed');
    const quote = this.#take(QUOTE) ?? (endsOperand(previous) ? undefined : this.#take(/\//y));
    if (quote) return { type: 'string', text: 'a string', parts: this.#string(quote[0], depth) };
    const word = this.#take(WORD);
    if (word) return { type: 'word', text: word[0] };
    const number = this.#take(NUMBER);
    if (number) return { type: 'number', text: number[0] };
    const symbol = this.#take(SYMBOL) ?? this.#fail(`"${this.source[this.#at]}" has no meaning here`);
    return { type: 'symbol', text: symbol[0] };
  }

  #string(quote: string, depth: number): (string | Token[])[] {
    const start = this.#at - quote.length;
    const oneLine = quote === '"' || quote === "'";
    const parts: (string | Token[])[] = [];
    let text = '';
    const close = quote === '$/' ? '/$' : quote;
    while (!this.source.startsWith(close, this.#at)) {
      const char = this.source[this.#at];
      if (char === undefined || (oneLine && char === '\n')) this.#fail('a string is never closed', start);
      // In a dollar-slashy string, a dollar sign escapes a dollar sign or a slash.
      if (quote === '$/' && this.#take(/\$[$/]/y)) {
        text += this.source[this.#at - 1];
        continue;
      }
      const tokens = char === '$' && this.interpolate && quote[0] !== "'" ? this.#placeholder(quote, depth) : undefined;
      if (tokens) {
        parts.push(text, tokens);
        text = '';
      } else if (char === '\\' && !quote.endsWith('/')) text += this.#escape();
      else if (quote === '/' && this.#take(/\\\//y)) text += '/';
      else text += this.source[this.#at++];
    }
    this.#at += quote.length;
    return [...parts, text];
  }

  /** `${expression}` or `$name.property`. */
  #placeholder(quote: string, depth: number): Token[] | undefined {
    if (this.#take(/\$\{/y)) return this.tokens(depth + 1);
    if (!this.#take(/\$(?=[\p{L}_])/uy))
      return quote.endsWith('/')
        ? undefined
        : this.#fail('a "$" in double quotes must start a value; write \\$ for a dollar sign');
    const tokens: Token[] = [];
    const add = (type: Token['type'], text: string) => tokens.push({ type, text, at: this.#at, newLine: false });
    do add('word', this.#take(PATH_PART)![0]);
    while (this.#take(/\.(?=[\p{L}_])/uy) && add('symbol', '.'));
    add('end', '');
    return tokens;
  }

  #escape(): string {
    const [, hex, octal, lineBreak, char = ''] =
      this.#take(ESCAPE) ?? this.#fail(`\\${this.source[this.#at + 1] ?? ''} is no escape; write \\\\ for a backslash`);
    if (hex ?? octal) return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal!, 8));
    return lineBreak ? '' : (ESCAPED[char] ?? char);
  }

  #take(token: RegExp): RegExpExecArray | undefined {
    token.lastIndex = this.#at;
    const match = token.exec(this.source);
    if (match) this.#at = token.lastIndex;
    return match ?? undefined;
  }

  #fail(message: string, at = this.#at): never {
    throw ScriptError.at(this.source, at, message);
  }
}

/** After an operand, a slash divides. Anywhere else it opens a string. */
function endsOperand(token: Token | undefined): boolean {
  if (token?.type === 'symbol') return [')', ']', '}', '++', '--'].includes(token.text);
  return token !== undefined && !BEFORE_OPERAND.includes(token.text);
}

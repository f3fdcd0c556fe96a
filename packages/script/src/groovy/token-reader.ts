import { ScriptError } from '../script-error';
import { MAX_DEPTH, type Token } from './lexer';

const UNSUPPORTED = 'class interface enum trait package synchronized this super goto @ .@'.split(' ');
const RESERVED = [
  ...UNSUPPORTED,
  ...'as assert break case catch continue def default do else false final finally for if import in'.split(' '),
  ...'instanceof new null return static switch throw true try while'.split(' '),
];
const PRIMITIVES = 'boolean byte char double float int long short void'.split(' ');

/** A cursor over a list of tokens. It also parses the small constructs that need no syntax tree, such as types. */
export class TokenReader {
  index = 0;
  #depth = 0;

  constructor(
    private readonly source: string,
    public tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)]!;
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  is(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  /** Like `is`, but false if a line break has ended the statement. */
  continuesWith(...texts: string[]): boolean {
    return !this.peek().newLine && this.is(...texts);
  }

  eat(...texts: string[]): string | undefined {
    return this.is(...texts) ? this.next().text : undefined;
  }

  expect(text: string): void {
    if (!this.eat(text)) this.unexpected(`"${text}"`);
  }

  fail(message: string, at = this.peek().at): never {
    throw ScriptError.at(this.source, at, message);
  }

  unexpected(wanted: string): never {
    const { type, text } = this.peek();
    if (UNSUPPORTED.includes(text)) this.fail(`"${text}" is not part of the supported Groovy`);
    this.fail(`expected ${wanted}, but found ${type === 'end' ? 'the end' : type === 'string' ? text : `"${text}"`}`);
  }

  isName(): boolean {
    return this.peek().type === 'word' && !this.is(...RESERVED);
  }

  name(): string {
    return this.isName() ? this.next().text : this.unexpected('a name');
  }

  atStatementEnd(): boolean {
    return this.peek().newLine || this.is(';', '}', '');
  }

  /** Reads comma-separated items, followed by `close`. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.eat(close)) {
      items.push(item());
      if (!this.eat(',') && !this.is(close)) this.unexpected(`"," or "${close}"`);
    }
    return items;
  }

  /** Calls `read`, and restores the position if it returns undefined. */
  tryRead<T>(read: () => T | undefined): T | undefined {
    const start = this.index;
    const result = read();
    if (result === undefined) this.index = start;
    return result;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH * 3) this.fail('the script is nested too deeply');
    const result = read();
    this.#depth--;
    return result;
  }

  /** Whether `->` comes before the next brace or semicolon, as it does after the parameters of a closure. */
  isArrowAhead(): boolean {
    let ahead = 0;
    while (!['->', '{', '}', ';', ''].includes(this.peek(ahead).text)) ahead++;
    return this.peek(ahead).text === '->';
  }

  /** The lexer keeps `>` signs apart, because they may close type arguments. This joins adjacent ones into a shift. */
  shiftOperator(): string | undefined {
    const { at } = this.peek();
    return this.is('>') ? /^>>>?(?!=)/.exec(this.source.slice(at, at + 4))?.[0] : undefined;
  }

  /** Reads a type if one comes next. As in Groovy, a class name is recognized by its capital letter. */
  type(): string | undefined {
    return this.tryRead(() => {
      if (!this.isName()) return undefined;
      let name = this.next().text;
      while (this.is('.') && this.peek(1).type === 'word') name += this.next().text + this.next().text;
      if (!PRIMITIVES.includes(name) && !/(^|\.)\p{Lu}[^.]*$/u.test(name)) return undefined;
      this.skipTypeArguments();
      for (; this.is('[') && this.peek(1).text === ']'; this.index += 2) name = 'List';
      return name;
    });
  }

  /** Reads what precedes the name in a declaration. Returns the type, `def`, or undefined if this is not a declaration. */
  declaredType(): string | undefined {
    let modified = false;
    while (this.peek(1).type === 'word' && this.eat('def', 'var', 'final', 'static', 'private', 'public'))
      modified = true;
    const type = this.tryRead(() => {
      const found = this.type();
      return (this.isName() || this.is('...')) && !this.peek().newLine ? found : undefined;
    });
    return type ?? (modified ? 'def' : undefined);
  }

  skipTypeArguments(): void {
    this.tryRead(() => this.#typeArguments());
  }

  #typeArguments(): true | undefined {
    if (!this.eat('<')) return undefined;
    for (let open = 1; open > 0;) {
      const { type, text } = this.next();
      if (text === '<' || text === '>') open += text === '<' ? 1 : -1;
      else if (type !== 'word' && !['.', ',', '?', '[', ']'].includes(text)) return undefined;
    }
    return true;
  }
}

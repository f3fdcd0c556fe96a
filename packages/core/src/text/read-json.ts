import { JsonNumber, type JsonNode, type JsonObject } from './json-node';

const MAX_DEPTH = 100;
const SPACE = /\s*/y;
const WORD = /true|false|null/y;
const NUMBER = /-?\d+(?:\.\d*)?(?:[eE][+-]?\d{1,9})?/y;
const PLAIN_TEXT = /[^"\\]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

export class JsonSyntaxError extends Error {
  constructor(
    readonly line: number,
    readonly column: number,
    cause: string,
  ) {
    super(`line ${line}, column ${column}: ${cause}`);
  }
}

/** Reads a template. JSON.parse would reorder keys such as `"1"`, round numbers, and not say where a mistake is. */
export function readJson(text: string): JsonNode {
  return new Reader(text).document();
}

class Reader {
  #at = 0;

  constructor(readonly text: string) {}

  document(): JsonNode {
    const node = this.#value(0);
    this.#match(SPACE);
    if (this.#at < this.text.length) this.#expected('the end');
    return node;
  }

  #value(depth: number): JsonNode {
    if (depth > MAX_DEPTH) this.#fail(`it is nested deeper than the limit of ${MAX_DEPTH}`);
    if (this.#skip('"')) return this.#string();
    if (this.#skip('{')) return this.#object(depth + 1);
    if (this.#skip('[')) {
      const items: JsonNode[] = [];
      this.#list(']', () => items.push(this.#value(depth + 1)));
      return items;
    }
    const word = this.#match(WORD);
    if (word) return JSON.parse(word) as boolean | null;
    return new JsonNumber(javaSpelling(this.#match(NUMBER) || this.#expected('a value')));
  }

  #object(depth: number): JsonObject {
    const object: JsonObject = new Map();
    this.#list('}', () => {
      if (!this.#skip('"')) this.#expected('a key in double quotes');
      const key = this.#string();
      if (object.has(key)) this.#fail(`the key "${key}" stands twice in one object`);
      if (!this.#skip(':')) this.#expected('":"');
      object.set(key, this.#value(depth));
    });
    return object;
  }

  #list(close: string, readItem: () => void): void {
    if (this.#skip(close)) return;
    do readItem();
    while (this.#skip(','));
    if (!this.#skip(close)) this.#expected(`"," or "${close}"`);
  }

  #string(): string {
    let value = '';
    for (;;) {
      // Log4j joins a template's lines, so a string may go on in the next one.
      value += this.#match(PLAIN_TEXT).replace(/[\r\n]/g, '');
      if (this.#skip('"')) return value;
      if (this.#at === this.text.length) this.#expected('a closing quote');
      value += JSON.parse(`"${this.#match(ESCAPE) || this.#fail('a backslash must be doubled here')}"`) as string;
    }
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.#at += found.length;
    return found;
  }

  #skip(char: string): boolean {
    this.#match(SPACE);
    if (this.text[this.#at] !== char) return false;
    this.#at++;
    return true;
  }

  #expected(what: string): never {
    const found = this.text[this.#at];
    this.#fail(`expected ${what}, but ${found === undefined ? 'the text ends' : `found ${JSON.stringify(found)}`}`);
  }

  #fail(cause: string): never {
    const lines = this.text.slice(0, this.#at).split(/\r\n?|\n/);
    throw new JsonSyntaxError(lines.length, lines.at(-1)!.length + 1, cause);
  }
}

/** A number as Java's BigDecimal prints it: `1.50` stays, `1e3` becomes `1E+3`. */
function javaSpelling(number: string): string {
  const [, minus, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)\.?(\d+)?(?:e(.+))?$/i.exec(number)!;
  const digits = (whole! + fraction).replace(/^0+(?=\d)/, '');
  const sign = digits === '0' ? '' : minus!;
  const scale = fraction.length - Number(exponent);
  const magnitude = digits.length - 1 - scale;
  if (scale === 0) return sign + digits;
  if (scale > 0 && magnitude >= -6) {
    const padded = digits.padStart(scale + 1, '0');
    return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  }
  return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}E${magnitude > 0 ? '+' : ''}${magnitude}`;
}

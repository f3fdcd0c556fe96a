import type { Token } from './lexer';
import { parseExpression, parseValue } from './parse-expression';
import { literal, type Expression } from './syntax-tree';
import type { TokenReader } from './token-reader';

type Entry = [key: Expression | undefined, value: Expression];

export function parseNumber(text: string): number {
  const digits = text.replace(/^0x/i.test(text) ? /_|[lig]$/gi : /_|[ligfd]$/gi, '');
  return /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

export function parseString(reader: TokenReader, { parts = [], at }: Token): Expression {
  const { tokens, index } = reader;
  const values = parts.map((part) => {
    if (typeof part === 'string') return literal(part);
    Object.assign(reader, { tokens: part, index: 0 });
    // `${-> value}` is evaluated when the string is used. Here it is evaluated at once.
    reader.eat('->');
    const value = reader.is('') ? literal(null) : parseExpression(reader);
    return reader.is('') ? value : reader.unexpected('"}"');
  });
  Object.assign(reader, { tokens, index });
  return values.length === 1 ? values[0]! : { kind: 'template', parts: values, at };
}

/** Reads one item of a list, a map or an argument list: `value`, `*values`, `key: value` or `*: map`. */
export function parseItem(reader: TokenReader): Expression | Entry {
  if (reader.eat('*'))
    return reader.eat(':') ? [undefined, parseExpression(reader)] : { kind: 'spread', items: parseExpression(reader) };
  const bareKey = reader.peek().type === 'word' && reader.peek(1).text === ':';
  const first = bareKey ? literal(reader.next().text) : parseValue(reader);
  return reader.eat(':') ? [first, parseValue(reader)] : first;
}

const isEntry = (item: Expression | Entry): item is Entry => Array.isArray(item);

/** Groovy collects named arguments into a map, which becomes the first argument. */
export function toArguments(items: (Expression | Entry)[]): Expression[] {
  const entries = items.filter(isEntry);
  const values = items.flatMap((item) => (isEntry(item) ? [] : item));
  return entries.length ? [{ kind: 'map', entries }, ...values] : values;
}

export function parseArguments(reader: TokenReader): Expression[] {
  reader.expect('(');
  return toArguments(reader.list(')', () => parseItem(reader)));
}

/** Reads a list or a map, after its opening bracket. */
export function parseCollection(reader: TokenReader): Expression {
  if (reader.eat(':')) {
    reader.expect(']');
    return { kind: 'map', entries: [] };
  }
  const items = reader.list(']', () => parseItem(reader));
  if (!items.some(isEntry)) return { kind: 'list', items: toArguments(items) };
  if (!items.every(isEntry)) reader.fail('a list cannot hold entries of a map', reader.peek(-1).at);
  return { kind: 'map', entries: items };
}

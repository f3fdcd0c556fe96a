import { parseCommand, parseExpression, parseParameters, parseParenthesized, parseValue } from './parse-expression';
import { literal, type Case, type Catch, type Expression, type Statement } from './syntax-tree';
import type { TokenReader } from './token-reader';

/** Reads statements up to one of `ends`, which is not consumed. */
export function parseStatements(reader: TokenReader, ...ends: string[]): Statement[] {
  const statements: Statement[] = [];
  for (;;) {
    if (reader.eat(';')) continue;
    if (reader.is(...ends, '')) return statements;
    statements.push(parseStatement(reader));
    const closed = ['}', ';'].includes(reader.peek(-1).text);
    if (!closed && !reader.atStatementEnd() && !reader.is(...ends)) reader.unexpected('the end of the statement');
  }
}

export function parseBlock(reader: TokenReader): Statement[] {
  reader.expect('{');
  const statements = parseStatements(reader, '}');
  reader.expect('}');
  return statements;
}

function parseBody(reader: TokenReader): Statement[] {
  if (reader.is('{')) return parseBlock(reader);
  const body = reader.is(';') ? [] : [parseStatement(reader)];
  reader.eat(';');
  return body;
}

const parseStatement = (reader: TokenReader): Statement => reader.nested(() => parseByKeyword(reader));

function parseByKeyword(reader: TokenReader): Statement {
  const { at } = reader.peek();
  if (reader.isName() && reader.peek(1).text === ':') {
    const label = reader.name();
    reader.next();
    return { ...parseStatement(reader), label };
  }
  if (reader.is('@')) return parseField(reader, at);
  // `yield` is also a valid name for a variable.
  if (
    reader.is('yield') &&
    (reader.peek(1).type !== 'symbol' || ['(', '[', '!'].includes(reader.peek(1).text)) &&
    reader.peek(1).type !== 'end'
  )
    return (reader.next(), { kind: 'yield', at, value: parseExpression(reader) });
  const keyword = reader.eat(...'import if for while do try return throw assert break continue'.split(' '));
  switch (keyword) {
    case 'import':
      return parseImport(reader, at);
    case 'if': {
      const [test, then] = [parseParenthesized(reader), parseBody(reader)];
      return { kind: 'if', at, test, then, otherwise: reader.eat('else') ? parseBody(reader) : [] };
    }
    case 'for':
      return parseFor(reader, at);
    case 'while': {
      const test = parseParenthesized(reader);
      return { kind: 'loop', at, setup: [], test, steps: [], body: parseBody(reader), bodyFirst: false };
    }
    case 'do': {
      const body = parseBody(reader);
      reader.expect('while');
      return { kind: 'loop', at, setup: [], test: parseParenthesized(reader), steps: [], body, bodyFirst: true };
    }
    case 'try':
      return parseTry(reader, at);
    case 'return':
      return { kind: keyword, at, value: reader.atStatementEnd() ? literal(null) : parseCommand(reader) };
    case 'throw':
    case 'assert': {
      const value = parseExpression(reader);
      if (keyword === 'assert' && reader.eat(':', ',')) parseExpression(reader);
      return { kind: keyword, at, value };
    }
    case 'break':
    case 'continue':
      return { kind: keyword, at, target: reader.isName() && !reader.peek().newLine ? reader.name() : undefined };
    default:
      return parseDeclaration(reader, at) ?? { kind: 'expression', at, value: parseCommand(reader) };
  }
}

/** `@Field`, the only annotation that is supported, declares a variable that the script's methods can use. */
function parseField(reader: TokenReader, at: number): Statement {
  const isField = reader.tryRead(() => (reader.eat('@') && /(^|\.)Field$/.test(reader.type() ?? '')) || undefined);
  const declaration = isField ? parseDeclaration(reader, at) : undefined;
  return declaration?.kind === 'declare' ? { ...declaration, field: true } : reader.unexpected('a declaration');
}

/** `(a, b) = list`. */
function parseMultipleAssignment(reader: TokenReader, at: number): Statement | undefined {
  const names = reader.tryRead(() => {
    const found = reader.eat('(') ? parseParameters(reader, ')') : undefined;
    return found && reader.eat('=') ? found.map(({ name }) => name) : undefined;
  });
  return names && { kind: 'unpack', at, names, value: parseExpression(reader), declares: false };
}

function parseImport(reader: TokenReader, at: number): Statement {
  const member = reader.eat('static') !== undefined;
  const names = [reader.name()];
  while (names.at(-1) !== '*' && reader.eat('.'))
    names.push(reader.eat('*') ?? (reader.peek().type === 'word' ? reader.next().text : reader.name()));
  const alias = reader.eat('as') ? reader.name() : names.at(-1)!;
  return { kind: 'import', at, path: names.join('.'), alias, member };
}

function parseDeclaration(reader: TokenReader, at: number): Statement | undefined {
  if (reader.eat(...(reader.peek(1).text === '(' ? ['def'] : []))) {
    reader.expect('(');
    const names = (parseParameters(reader, ')') ?? reader.unexpected('names')).map(({ name }) => name);
    reader.expect('=');
    return { kind: 'unpack', at, names, value: parseExpression(reader), declares: true };
  }
  const type = reader.declaredType();
  if (type === undefined) return parseMultipleAssignment(reader, at);
  if (reader.peek(1).text === '(' && !reader.peek(1).newLine) {
    const name = reader.name();
    reader.expect('(');
    const parameters = parseParameters(reader, ')', true) ?? reader.unexpected('parameters');
    return { kind: 'method', at, name, closure: { kind: 'closure', parameters, body: parseBlock(reader) } };
  }
  const variables: [string, Expression | undefined][] = [];
  do variables.push([reader.name(), reader.eat('=') ? parseCommand(reader, parseValue) : undefined]);
  while (reader.eat(','));
  return { kind: 'declare', at, type: type === 'def' ? undefined : type, variables };
}

function parseFor(reader: TokenReader, at: number): Statement {
  reader.expect('(');
  const name = reader.tryRead(() => {
    reader.declaredType();
    const variable = reader.isName() ? reader.name() : undefined;
    return reader.eat('in', ':') ? variable : undefined;
  });
  if (name !== undefined) {
    const items = parseExpression(reader);
    reader.expect(')');
    return { kind: 'each', at, name, items, body: parseBody(reader) };
  }
  const setup = reader.is(';') ? [] : [parseStatement(reader)];
  reader.expect(';');
  const test = reader.is(';') ? literal(true) : parseExpression(reader);
  reader.expect(';');
  const steps = reader.list(')', () => parseExpression(reader));
  return { kind: 'loop', at, setup, test, steps, body: parseBody(reader), bodyFirst: false };
}

function parseTry(reader: TokenReader, at: number): Statement {
  const body = parseBlock(reader);
  const catches: Catch[] = [];
  while (reader.eat('catch')) {
    reader.expect('(');
    reader.eat('final');
    const types: string[] = [];
    for (let type = reader.type(); type; type = reader.eat('|') && reader.type()) types.push(type);
    const name = reader.name();
    reader.expect(')');
    catches.push({ types, name, body: parseBlock(reader) });
  }
  return { kind: 'try', at, body, catches, cleanup: reader.eat('finally') ? parseBlock(reader) : [] };
}

/** Reads what follows the keyword `switch`. Cases are written as `case x:` or as `case x ->`. */
export function parseSwitch(reader: TokenReader): Expression {
  const subject = parseParenthesized(reader);
  const cases: Case[] = [];
  reader.expect('{');
  while (!reader.eat('}')) {
    const tests: Expression[] | undefined = reader.eat('default') ? undefined : [];
    if (tests) {
      reader.expect('case');
      do tests.push(parseExpression(reader));
      while (reader.eat(','));
    }
    const fallsThrough = (reader.eat(':', '->') ?? reader.unexpected('":"')) === ':';
    const inBraces = reader.is('{') ? parseBlock(reader) : [];
    cases.push({ tests, fallsThrough, body: [...inBraces, ...parseStatements(reader, 'case', 'default', '}')] });
  }
  return { kind: 'switch', subject, cases };
}

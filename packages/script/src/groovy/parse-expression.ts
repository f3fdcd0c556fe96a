import type { Token } from './lexer';
import { parseBlock, parseStatements, parseSwitch } from './parse-statement';
import { literal, type Access, type Assignable, type Expression, type Parameter } from './syntax-tree';
import type { TokenReader } from './token-reader';

/** The loosest first. */
const PRECEDENCE = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['=~', '==~'],
  ['==', '!=', '<=>', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', '!in', 'instanceof', '!instanceof', 'as'],
  ['<<', '..', '..<'],
  ['+', '-'],
  ['*', '/', '%'],
];
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
/** A longer row of operators or calls would exhaust the stack when it is compiled. */
const MAX_CHAIN = 1000;

/** An expression, or a call without parentheses such as `result.add item`. */
export function parseCommand(reader: TokenReader): Expression {
  const callee = parseExpression(reader, parseCommand);
  const { type, newLine } = reader.peek();
  const argumentFollows =
    type === 'string' || type === 'number' || reader.isName() || reader.is('new', '!', ...CONSTANTS.keys());
  if (newLine || !argumentFollows || (callee.kind !== 'name' && callee.kind !== 'property')) return callee;
  const args = [parseExpression(reader)];
  while (reader.eat(',')) args.push(parseExpression(reader));
  return call(callee, args);
}

export function parseExpression(reader: TokenReader, assigned = parseValue): Expression {
  return reader.nested(() => {
    const left = parseConditional(reader);
    const operator = reader.eat('=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '?=');
    if (!operator) return left;
    const combine = operator === '?=' ? '?:' : operator.slice(0, -1) || undefined;
    return { kind: 'assign', target: assignable(reader, left), operator: combine, value: assigned(reader) };
  });
}

/** An expression, or a lambda in Java's style. */
function parseValue(reader: TokenReader): Expression {
  const parameters = reader.attempt(() => {
    const names = reader.eat('(') ? parseParameters(reader, ')') : reader.isName() ? [plain(reader.name())] : undefined;
    return reader.eat('->') ? names : undefined;
  });
  if (!parameters) return parseExpression(reader);
  if (reader.is('{')) return { kind: 'closure', parameters, body: parseBlock(reader) };
  const { at } = reader.peek();
  return { kind: 'closure', parameters, body: [{ kind: 'expression', at, value: parseExpression(reader) }] };
}

const plain = (name: string): Parameter => ({ name, fallback: undefined });

/** Parameters and then `close`; undefined if something else comes. Only a method's may have defaults. */
export function parseParameters(reader: TokenReader, close: string, defaults = false): Parameter[] | undefined {
  return reader.attempt(() => {
    const parameters: Parameter[] = [];
    if (reader.eat(close)) return parameters;
    do {
      reader.declaredType();
      if (!reader.isName()) return undefined;
      const name = reader.name();
      parameters.push({ name, fallback: defaults && reader.eat('=') ? parseExpression(reader) : undefined });
    } while (reader.eat(','));
    return reader.eat(close) ? parameters : undefined;
  });
}

function assignable(reader: TokenReader, target: Expression): Assignable {
  if (target.kind === 'name' || target.kind === 'property' || target.kind === 'index') return target;
  return reader.fail('only a variable, a property or an element can be assigned to');
}

function parseConditional(reader: TokenReader): Expression {
  const test = parseBinary(reader, 0);
  if (reader.eat('?:')) return { kind: 'binary', operator: '?:', left: test, right: parseExpression(reader) };
  if (!reader.eat('?')) return test;
  const then = parseExpression(reader);
  reader.expect(':');
  return { kind: 'conditional', test, then, otherwise: parseExpression(reader) };
}

function parseBinary(reader: TokenReader, loosest: number): Expression {
  let left = parseUnary(reader);
  for (let length = 0; length < MAX_CHAIN; length++) {
    const { text: operator, newLine } = reader.peek();
    const level = PRECEDENCE.findIndex((operators) => operators.includes(operator));
    // A sign at the start of a line begins a new statement.
    if (level < loosest || (newLine && reader.is('+', '-'))) return left;
    reader.next();
    if (operator === 'instanceof' || operator === '!instanceof' || operator === 'as') {
      left = { kind: 'typed', operator, operand: left, type: reader.type() ?? reader.unexpected('a type') };
      continue;
    }
    const right = parseBinary(reader, level + 1);
    left = operator.startsWith('..')
      ? { kind: 'range', from: left, to: right, exclusive: operator === '..<' }
      : { kind: 'binary', operator, left, right };
  }
  return reader.fail('the expression is too long');
}

function parseUnary(reader: TokenReader): Expression {
  const operand = (): Expression => reader.nested(() => parseUnary(reader));
  const operator = reader.eat('!', '-', '+', '~', '++', '--');
  if (operator?.length === 1) return { kind: 'unary', operator, operand: operand() };
  if (operator) return step(reader, operand(), operator, false);
  const type = reader.attempt(() => parseCast(reader));
  if (type) return { kind: 'typed', operator: 'as', operand: operand(), type };
  const base = parsePostfix(reader);
  return reader.eat('**') ? { kind: 'binary', operator: '**', left: base, right: operand() } : base;
}

function parseCast(reader: TokenReader): string | undefined {
  const type = reader.eat('(') && reader.type();
  if (!type || !reader.eat(')') || reader.peek().newLine) return undefined;
  return reader.isName() || reader.is('(', 'new') || /number|string/.test(reader.peek().type) ? type : undefined;
}

function step(reader: TokenReader, target: Expression, operator: string, givesOld: boolean): Expression {
  return { kind: 'assign', target: assignable(reader, target), operator: operator[0], value: literal(1), givesOld };
}

function parsePostfix(reader: TokenReader): Expression {
  let target = parsePrimary(reader);
  for (let length = 0; length < MAX_CHAIN; length++) {
    const access = reader.eat('.', '?.', '*.') as Access | undefined;
    if (access) {
      const { type } = reader.peek();
      if (type !== 'word' && type !== 'string') reader.unexpected('a name');
      const name = type === 'word' ? literal(reader.next().text) : parseString(reader, reader.next());
      target = { kind: 'property', target, name, access };
    } else if (reader.continuesWith('(', '{')) {
      const args = reader.eat('(') ? reader.list(')', () => parseValue(reader)) : [];
      while (reader.continuesWith('{')) args.push(parseClosure(reader));
      target = call(target, args);
    } else if (reader.continuesWith('[')) {
      reader.next();
      target = { kind: 'index', target, index: parseExpression(reader) };
      reader.expect(']');
    } else return reader.continuesWith('++', '--') ? step(reader, target, reader.next().text, true) : target;
  }
  return reader.fail('the expression is too long');
}

function call(callee: Expression, args: Expression[]): Expression {
  return callee.kind === 'property' ? { ...callee, kind: 'method', args } : { kind: 'call', callee, args };
}

function parsePrimary(reader: TokenReader): Expression {
  const { type, text, at } = reader.peek();
  if (type === 'string') return parseString(reader, reader.next());
  if (type === 'number') return literal(parseNumber(reader.next().text));
  if (reader.isName()) return { kind: 'name', name: reader.name(), at };
  if (CONSTANTS.has(text)) return literal(CONSTANTS.get(reader.next().text)!);
  if (reader.is('{')) return parseClosure(reader);
  if (reader.is('(')) return parseParenthesized(reader);
  if (reader.eat('[')) return parseCollection(reader);
  if (reader.eat('switch')) return parseSwitch(reader);
  if (!reader.eat('new')) reader.unexpected('a value');
  const created = reader.type() ?? reader.unexpected('a class');
  reader.expect('(');
  return { kind: 'new', type: created, args: reader.list(')', () => parseValue(reader)), at };
}

export function parseParenthesized(reader: TokenReader): Expression {
  reader.expect('(');
  const value = parseExpression(reader);
  reader.expect(')');
  return value;
}

function parseNumber(text: string): number {
  const digits = text.replace(/^0x/i.test(text) ? /_|[lig]$/gi : /_|[ligfd]$/gi, '');
  return /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

function parseString(reader: TokenReader, { parts = [] }: Token): Expression {
  const { tokens, index } = reader;
  const values = parts.map((part) => {
    if (typeof part === 'string') return literal(part);
    Object.assign(reader, { tokens: part, index: 0 });
    const value = reader.is('') ? literal(null) : parseExpression(reader);
    return reader.is('') ? value : reader.unexpected('"}"');
  });
  Object.assign(reader, { tokens, index });
  return values.length === 1 ? values[0]! : { kind: 'template', parts: values };
}

function parseClosure(reader: TokenReader): Expression {
  reader.expect('{');
  const parameters = parseParameters(reader, '->');
  const body = parseStatements(reader, '}');
  reader.expect('}');
  return { kind: 'closure', parameters, body };
}

function parseCollection(reader: TokenReader): Expression {
  if (reader.eat(':')) {
    reader.expect(']');
    return { kind: 'map', entries: [] };
  }
  const entries: [Expression, Expression][] = [];
  const items: Expression[] = [];
  reader.list(']', () => {
    const bareKey = reader.peek().type === 'word' && reader.peek(1).text === ':';
    const first = bareKey ? literal(reader.next().text) : parseExpression(reader);
    if (reader.eat(':')) entries.push([first, parseExpression(reader)]);
    else items.push(first);
    if (entries.length && items.length) reader.fail('a list cannot hold entries of a map');
  });
  return entries.length ? { kind: 'map', entries } : { kind: 'list', items };
}

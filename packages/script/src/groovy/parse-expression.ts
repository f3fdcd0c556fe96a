import { parseArguments, parseCollection, parseItem, parseNumber, parseString, toArguments } from './parse-literals';
import { parseBlock, parseStatements, parseSwitch } from './parse-statement';
import { literal, type Access, type Assignable, type Expression, type Parameter } from './syntax-tree';
import type { TokenReader } from './token-reader';

/** The binary operators, from the lowest precedence to the highest. */
const PRECEDENCE = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['=~', '==~'],
  ['==', '!=', '<=>', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', '!in'],
  ['instanceof', '!instanceof', 'as'],
  ['<<', '>>', '>>>', '..', '..<', '<..'],
  ['+', '-'],
  ['*', '/', '%'],
];
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
/** A longer chain of operators or calls would overflow the stack when it is compiled. */
const MAX_CHAIN = 1000;

/** An expression, or a call without parentheses such as `result.add item`. */
export function parseCommand(reader: TokenReader, parseStart = parseAssignment): Expression {
  const callee = parseStart(reader);
  const { type, newLine } = reader.peek();
  const argumentFollows =
    type === 'string' || type === 'number' || reader.isName() || reader.is('new', '!', ...CONSTANTS.keys());
  if (newLine || !argumentFollows || (callee.kind !== 'name' && callee.kind !== 'property')) return callee;
  const args = [parseItem(reader)];
  while (reader.eat(',')) args.push(parseItem(reader));
  return call(callee, toArguments(args));
}

const parseAssignment = (reader: TokenReader): Expression =>
  parseExpression(reader, () => parseCommand(reader, parseValue));

export function parseExpression(reader: TokenReader, assigned = parseValue): Expression {
  return reader.nested(() => {
    const left = parseConditional(reader);
    const operator = reader.eat('=', '+=', '-=', '*=', '/=', '%=', '**=', '<<=', '&=', '|=', '^=', '?=');
    if (!operator) return left;
    const combine = operator === '?=' ? '?:' : operator.slice(0, -1) || undefined;
    return { kind: 'assign', target: assignable(reader, left), operator: combine, value: assigned(reader) };
  });
}

/** An expression, or a lambda in Java's style. */
export function parseValue(reader: TokenReader): Expression {
  const parameters = reader.tryRead(() => {
    const names = reader.eat('(')
      ? parseParameters(reader, ')')
      : reader.isName()
        ? [{ name: reader.name() }]
        : undefined;
    return reader.eat('->') ? names : undefined;
  });
  if (!parameters) return parseExpression(reader);
  if (reader.is('{')) return { kind: 'closure', parameters, body: parseBlock(reader) };
  const { at } = reader.peek();
  return { kind: 'closure', parameters, body: [{ kind: 'expression', at, value: parseExpression(reader) }] };
}

/** Reads parameters followed by `close`. Returns undefined, and reads nothing, if something else comes next. */
export function parseParameters(reader: TokenReader, close: string, defaults = false): Parameter[] | undefined {
  return reader.tryRead(() => {
    const parameters: Parameter[] = [];
    if (reader.eat(close)) return parameters;
    do {
      const type = reader.declaredType();
      const rest = reader.eat('...') !== undefined;
      if (!reader.isName()) return undefined;
      const name = reader.name();
      parameters.push({
        name,
        type,
        rest,
        defaultValue: defaults && reader.eat('=') ? parseExpression(reader) : undefined,
      });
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

function parseBinary(reader: TokenReader, lowest: number): Expression {
  let left = parseUnary(reader);
  for (let length = 0; length < MAX_CHAIN; length++) {
    const { text, newLine } = reader.peek();
    const operator = reader.shiftOperator() ?? text;
    const level = PRECEDENCE.findIndex((operators) => operators.includes(operator));
    // A sign at the start of a line begins a new statement.
    if (level < lowest || (newLine && reader.is('+', '-'))) return left;
    reader.index += operator.startsWith('>>') ? operator.length : 1;
    if (operator === 'instanceof' || operator === '!instanceof' || operator === 'as') {
      left = { kind: 'typed', operator, operand: left, type: reader.type() ?? reader.unexpected('a type') };
      continue;
    }
    const right = parseBinary(reader, level + 1);
    if (operator === '<..') left = { kind: 'binary', operator: '+', left, right: literal(1) };
    left = operator.includes('..')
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
  const type = reader.tryRead(() => parseCast(reader));
  if (type) return { kind: 'typed', operator: 'as', operand: operand(), type };
  const base = parsePostfix(reader);
  return reader.eat('**') ? { kind: 'binary', operator: '**', left: base, right: operand() } : base;
}

function parseCast(reader: TokenReader): string | undefined {
  const type = reader.eat('(') && reader.type();
  if (!type || !reader.eat(')') || reader.peek().newLine) return undefined;
  return reader.isName() || reader.is('(', 'new') || /number|string/.test(reader.peek().type) ? type : undefined;
}

function step(reader: TokenReader, target: Expression, operator: string, returnsOldValue: boolean): Expression {
  return {
    kind: 'assign',
    target: assignable(reader, target),
    operator: operator[0],
    value: literal(1),
    returnsOldValue,
  };
}

function parsePostfix(reader: TokenReader): Expression {
  let target = parsePrimary(reader);
  for (let length = 0; length < MAX_CHAIN; length++) {
    const access = reader.eat('.', '?.', '*.') as Access | undefined;
    if (access) {
      reader.skipTypeArguments();
      const { type, at } = reader.peek();
      if (type !== 'word' && type !== 'string') reader.unexpected('a name');
      const name = type === 'word' ? literal(reader.next().text) : parseString(reader, reader.next());
      target = { kind: 'property', target, name, access, at };
    } else if (reader.eat('.&', '::')) {
      target = { kind: 'reference', target, name: reader.eat('new') ?? reader.name() };
    } else if (reader.continuesWith('(', '{')) {
      const args = reader.is('(') ? parseArguments(reader) : [];
      while (reader.continuesWith('{')) args.push(parseClosure(reader));
      target = call(target, args);
    } else if (reader.continuesWith('[', '?[')) {
      const safe = reader.next().text === '?[';
      const items = reader.list(']', () => parseExpression(reader));
      target = { kind: 'index', target, index: items.length === 1 ? items[0]! : { kind: 'list', items }, safe };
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
  if (text === 'this' && ['.', '.&', '::'].includes(reader.peek(1).text)) return parseScriptMember(reader);
  if (reader.is('{')) return parseClosure(reader);
  if (reader.is('(')) return parseParenthesized(reader);
  if (reader.eat('[')) return parseCollection(reader);
  if (reader.eat('switch')) return parseSwitch(reader);
  if (!reader.eat('new')) reader.unexpected('a value');
  const created = reader.type() ?? reader.unexpected('a class');
  if (reader.eat('{')) return { kind: 'list', items: reader.list('}', () => parseExpression(reader)) };
  if (!reader.eat('[')) return { kind: 'new', type: created, args: parseArguments(reader), at };
  const length = parseExpression(reader);
  reader.expect(']');
  return { kind: 'array', type: created, length };
}

/** `this` is the script itself, so `this.name` is one of its variables or methods. */
function parseScriptMember(reader: TokenReader): Expression {
  const { at } = reader.next();
  return reader.next().text === '.'
    ? { kind: 'name', name: reader.name(), at }
    : { kind: 'reference', target: undefined, name: reader.name() };
}

export function parseParenthesized(reader: TokenReader): Expression {
  reader.expect('(');
  const value = parseExpression(reader);
  reader.expect(')');
  return value;
}

function parseClosure(reader: TokenReader): Expression {
  reader.expect('{');
  // Without this check, a body that starts with an assignment would be read twice, first as a default value.
  const parameters = reader.isArrowAhead() ? parseParameters(reader, '->', true) : undefined;
  const body = parseStatements(reader, '}');
  reader.expect('}');
  return { kind: 'closure', parameters, body };
}

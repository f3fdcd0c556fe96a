import { convert, findClass, isInstance } from '../java/classes';
import { callMethod, getIndex, getProperty, setIndex, setProperty } from '../java/members';
import { Range } from '../java/range';
import { isTrue, itemsOf, textOf } from '../java/values';
import { compileClosure, compileSwitch } from './compile-statement';
import { BINARY, UNARY } from './operators';
import type { Code, Scope } from './scope';
import type { Access, Assignable, Expression, Of } from './syntax-tree';
import type { Unit } from './unit';

export function compileExpression(node: Expression, unit: Unit): Code {
  const compile = (part: Expression): Code => compileExpression(part, unit);
  switch (node.kind) {
    case 'literal':
      return () => node.value;
    case 'template': {
      const parts = compileAll(node.parts, unit);
      return (scope) => parts(scope).map(textOf).join('');
    }
    case 'name':
      return compileName(node, unit);
    case 'list':
      return compileAll(node.items, unit);
    case 'map': {
      const entries = node.entries.map(([key, value]) => [compile(key), compile(value)] as const);
      return (scope) => new Map(entries.map(([key, value]) => [key(scope), value(scope)]));
    }
    case 'range': {
      const [from, to] = [compile(node.from), compile(node.to)];
      return (scope) => new Range(from(scope), to(scope), node.exclusive);
    }
    case 'closure':
      return compileClosure(node, unit);
    case 'property': {
      const qualified = qualifiedClass(node, unit);
      if (qualified) return qualified;
      const name = compile(node.name);
      return navigate(compile(node.target), node.access, (target, scope) => getProperty(target, textOf(name(scope))));
    }
    case 'method': {
      const [name, args] = [compile(node.name), compileAll(node.args, unit)];
      const invoke = (target: unknown, scope: Scope) => callMethod(target, textOf(name(scope)), args(scope));
      return navigate(compile(node.target), node.access, invoke);
    }
    case 'index': {
      const [target, index] = [compile(node.target), compile(node.index)];
      return (scope) => getIndex(target(scope), index(scope));
    }
    case 'call':
      return compileCall(node, unit);
    case 'new': {
      const { create } = unit.requireClass(node.type, node.at);
      if (!create) unit.fail(`a script cannot create a ${node.type}`, node.at);
      const args = compileAll(node.args, unit);
      return (scope) => create(...args(scope));
    }
    case 'unary': {
      const [operate, operand] = [UNARY[node.operator]!, compile(node.operand)];
      return (scope) => operate(operand(scope));
    }
    case 'binary':
      return combine(node.operator, compile(node.left), compile(node.right));
    case 'typed': {
      const [operand, type] = [compile(node.operand), unit.typeName(node.type)];
      if (node.operator === 'as') return (scope) => convert(operand(scope), type);
      return (scope) => isInstance(operand(scope), type) === (node.operator === 'instanceof');
    }
    case 'conditional': {
      const [test, then, otherwise] = [compile(node.test), compile(node.then), compile(node.otherwise)];
      return (scope) => (isTrue(test(scope)) ? then(scope) : otherwise(scope));
    }
    case 'assign':
      return compileAssignment(node, unit);
    case 'switch':
      return compileSwitch(node, unit);
  }
}

function compileAll(nodes: readonly Expression[], unit: Unit): (scope: Scope) => unknown[] {
  const codes = nodes.map((node) => compileExpression(node, unit));
  return (scope) => codes.map((code) => code(scope));
}

function navigate(target: Code, access: Access, read: (target: unknown, scope: Scope) => unknown): Code {
  return (scope) => {
    const value = target(scope);
    if (value === null && access !== '.') return null;
    if (access !== '*.') return read(value, scope);
    return itemsOf(value).map((item) => (item === null ? null : read(item, scope)));
  };
}

function combine(operator: string, left: Code, right: Code): Code {
  if (operator === '&&') return (scope) => isTrue(left(scope)) && isTrue(right(scope));
  if (operator === '||') return (scope) => isTrue(left(scope)) || isTrue(right(scope));
  if (operator === '?:') {
    return (scope) => {
      const value = left(scope);
      return isTrue(value) ? value : right(scope);
    };
  }
  const operate = BINARY[operator]!;
  return (scope) => operate(left(scope), right(scope));
}

function compileName({ name, at }: Of<'name'>, unit: Unit): Code {
  const member = unit.staticMember(name);
  const type = unit.isImported(name) ? unit.requireClass(name, at) : findClass(name);
  return (scope) => {
    const value = scope.get(name);
    if (value !== undefined) return value;
    if (member) return getProperty(...member);
    if (type) return type;
    throw new ReferenceError(`there is no variable${/^\p{Lu}/u.test(name) ? ' or class' : ''} "${name}"`);
  };
}

/** A class by its full name, such as `java.lang.System`. */
function qualifiedClass(node: Of<'property'>, unit: Unit): Code | undefined {
  if (node.name.kind !== 'literal' || !/^\p{Lu}/u.test(String(node.name.value))) return undefined;
  let path = '';
  let part: Expression = node;
  for (; part.kind === 'property' && part.name.kind === 'literal'; part = part.target)
    path = `.${part.name.value}${path}`;
  if (part.kind !== 'name' || !/^(java|javax|groovy|org|com)(\.[a-z\d]+)+\.\w+$/.test(part.name + path))
    return undefined;
  const type = unit.requireClass(part.name + path, part.at);
  return () => type;
}

function compileCall({ callee, args: nodes }: Of<'call'>, unit: Unit): Code {
  const args = compileAll(nodes, unit);
  const name = callee.kind === 'name' ? callee.name : '';
  if (unit.methods.has(name)) return (scope) => callMethod(scope.get(`${name}()`), 'call', args(scope));
  const member = unit.staticMember(name);
  if (member) return (scope) => callMethod(...member, args(scope));
  if (name === 'println' || name === 'print')
    return (scope) => callMethod(findClass('System')!.statics.out, name, args(scope));
  const closure = compileExpression(callee, unit);
  return (scope) => callMethod(closure(scope), 'call', args(scope));
}

interface Place {
  get(): unknown;
  set(value: unknown): void;
}

function compilePlace(node: Assignable, unit: Unit): (scope: Scope) => Place {
  if (node.kind === 'name') {
    const read = compileName(node, unit);
    return (scope) => ({ get: () => read(scope), set: (value) => scope.set(node.name, value) });
  }
  const parts = compileAll([node.target, node.kind === 'index' ? node.index : node.name], unit);
  return (scope) => {
    const [target, key] = parts(scope);
    if (node.kind === 'index')
      return { get: () => getIndex(target, key), set: (value) => setIndex(target, key, value) };
    return { get: () => getProperty(target, textOf(key)), set: (value) => setProperty(target, textOf(key), value) };
  };
}

function compileAssignment({ target, operator, value, givesOld }: Of<'assign'>, unit: Unit): Code {
  const placeOf = compilePlace(target, unit);
  const operand = compileExpression(value, unit);
  return (scope) => {
    const place = placeOf(scope);
    const old = operator && place.get();
    const assigned = (operator ? combine(operator, () => old, operand) : operand)(scope);
    place.set(assigned);
    return givesOld ? old : assigned;
  };
}

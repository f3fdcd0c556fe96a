import { convert, isInstance, isPrimitiveNumber } from '../java/classes';
import { callMethod, getIndex, getProperty, setIndex, setProperty } from '../java/members';
import { putAll } from '../java/map-methods';
import { Range } from '../java/range';
import { isTrue, itemsOf, numberOf, textOf } from '../java/values';
import { compileClosure, methodReference } from './compile-closure';
import { compileCall, compileName, qualifiedClassName, setVariable } from './compile-names';
import { compileSwitch } from './compile-statement';
import { BINARY, UNARY } from './operators';
import type { Code, VariableScope } from './variable-scope';
import { delegatingBlock, type Access, type Assignable, type Expression, type Of } from './syntax-tree';
import type { Declarations } from './declarations';

export function compileExpression(node: Expression, declarations: Declarations): Code {
  const compile = (part: Expression): Code => compileExpression(part, declarations);
  switch (node.kind) {
    case 'literal':
      return () => node.value;
    case 'template': {
      const parts = compileAll(node.parts, declarations);
      return (scope) => parts(scope).map(textOf).join('');
    }
    case 'name':
      return compileName(node, declarations);
    case 'list':
      return compileAll(node.items, declarations);
    case 'map': {
      const entries = node.entries.map(([key, value]) => [key && compile(key), compile(value)] as const);
      return (scope) =>
        entries.reduce(
          (map, [key, value]) => (key ? map.set(key(scope), value(scope)) : putAll(map, value(scope))),
          new Map(),
        );
    }
    case 'spread':
      return compile(node.items);
    case 'array': {
      const length = compile(node.length);
      const initial = node.type === 'boolean' ? false : isPrimitiveNumber(node.type) ? 0 : null;
      return (scope) => Array.from({ length: numberOf(length(scope)) }, () => initial);
    }
    case 'reference': {
      if (!node.target) return (scope) => scope.get(`${node.name}()`) ?? null;
      const target = compile(node.target);
      return (scope) => methodReference(target(scope), node.name);
    }
    case 'range': {
      const [from, to] = [compile(node.from), compile(node.to)];
      return (scope) => new Range(from(scope), to(scope), node.exclusive);
    }
    case 'closure':
      return compileClosure(node, declarations);
    case 'property': {
      const qualified = qualifiedClassName(node);
      if (qualified) {
        const type = declarations.requireClass(qualified.name, qualified.at);
        return () => type;
      }
      const name = compile(node.name);
      return navigate(compile(node.target), node.access, (target, scope) => getProperty(target, textOf(name(scope))));
    }
    case 'method': {
      const block = delegatingBlock(node);
      const closure = block && compileClosure(block, declarations, true);
      const name = compile(node.name);
      const args = closure ? (scope: VariableScope) => [closure(scope)] : compileAll(node.args, declarations);
      const invoke = (target: unknown, scope: VariableScope) => callMethod(target, textOf(name(scope)), args(scope));
      return navigate(compile(node.target), node.access, invoke);
    }
    case 'index': {
      const index = compile(node.index);
      return navigate(compile(node.target), node.safe ? '?.' : '.', (target, scope) => getIndex(target, index(scope)));
    }
    case 'call':
      return compileCall(node, declarations);
    case 'new': {
      const { create } = declarations.requireClass(node.type, node.at);
      if (!create) declarations.fail(`a script cannot create a ${node.type}`, node.at);
      const args = compileAll(node.args, declarations);
      return (scope) => create(...args(scope));
    }
    case 'unary': {
      const [operate, operand] = [UNARY[node.operator]!, compile(node.operand)];
      return (scope) => operate(operand(scope));
    }
    case 'binary':
      return combine(node.operator, compile(node.left), compile(node.right));
    case 'typed': {
      const [operand, type] = [compile(node.operand), declarations.typeName(node.type)];
      if (node.operator === 'as') return (scope) => convert(operand(scope), type);
      return (scope) => isInstance(operand(scope), type) === (node.operator === 'instanceof');
    }
    case 'conditional': {
      const [test, then, otherwise] = [compile(node.test), compile(node.then), compile(node.otherwise)];
      return (scope) => (isTrue(test(scope)) ? then(scope) : otherwise(scope));
    }
    case 'assign':
      return compileAssignment(node, declarations);
    case 'switch':
      return compileSwitch(node, declarations);
  }
}

export function compileAll(
  nodes: readonly Expression[],
  declarations: Declarations,
): (scope: VariableScope) => unknown[] {
  const codes = nodes.map((node) => compileExpression(node, declarations));
  if (!nodes.some(({ kind }) => kind === 'spread')) return (scope) => codes.map((code) => code(scope));
  return (scope) => codes.flatMap((code, at) => (nodes[at]!.kind === 'spread' ? itemsOf(code(scope)) : [code(scope)]));
}

function navigate(target: Code, access: Access, read: (target: unknown, scope: VariableScope) => unknown): Code {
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

/** A variable, property or element that can be read and assigned. */
interface Reference {
  get(): unknown;
  set(value: unknown): void;
}

function compileReference(node: Assignable, declarations: Declarations): (scope: VariableScope) => Reference {
  if (node.kind === 'name') {
    const read = compileName(node, declarations);
    return (scope) => ({ get: () => read(scope), set: (value) => setVariable(scope, node.name, value) });
  }
  const parts = compileAll([node.target, node.kind === 'index' ? node.index : node.name], declarations);
  return (scope) => {
    const [target, key] = parts(scope);
    if (node.kind === 'index')
      return { get: () => getIndex(target, key), set: (value) => setIndex(target, key, value) };
    return { get: () => getProperty(target, textOf(key)), set: (value) => setProperty(target, textOf(key), value) };
  };
}

function compileAssignment(
  { target, operator, value, returnsOldValue }: Of<'assign'>,
  declarations: Declarations,
): Code {
  const referenceIn = compileReference(target, declarations);
  const operand = compileExpression(value, declarations);
  return (scope) => {
    const reference = referenceIn(scope);
    const old = operator && reference.get();
    const assigned = (operator ? combine(operator, () => old, operand) : operand)(scope);
    reference.set(assigned);
    return returnsOldValue ? old : assigned;
  };
}

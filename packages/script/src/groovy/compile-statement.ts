import { isInstance, isPrimitiveNumber } from '../java/classes';
import { isTrue, itemsOf, javaError, type Closure } from '../java/values';
import { isCase } from '../java/is-case';
import { compileClosure, overload } from './compile-closure';
import { compileExpression } from './compile-expression';
import { TooManySteps, type Code, type Execution } from './variable-scope';
import type { Of, Statement } from './syntax-tree';
import type { Declarations } from './declarations';

type Kind<K> = Extract<Statement, { kind: K }>;

export function compileBlock(statements: readonly Statement[], declarations: Declarations, outermost = false): Code {
  const steps = statements.map((statement) => {
    if (statement.kind === 'method' && !outermost)
      declarations.fail('a method cannot be defined inside a block', statement.at);
    return { at: statement.at, code: compileStatement(statement, declarations) };
  });
  return (outer) => {
    const scope = outer.inner();
    let value: unknown = null;
    for (const { at, code } of steps) {
      scope.run.at = at;
      const result = code(scope);
      // A `break` has no value, so a `switch` returns the value of the statement before it.
      if (result !== undefined) value = result;
      if (scope.run.jump) break;
    }
    return value;
  };
}

function compileStatement(statement: Statement, declarations: Declarations): Code {
  switch (statement.kind) {
    case 'expression':
      return compileExpression(statement.value, declarations);
    case 'declare': {
      const type = statement.type && declarations.typeName(statement.type);
      const variables = statement.variables.map(
        ([name, value]) => [name, value && compileExpression(value, declarations)] as const,
      );
      const initial = type && isPrimitiveNumber(type) ? 0 : null;
      if (statement.field)
        return (scope) =>
          variables.forEach(([name, value]) => scope.run.globals.set(name, value ? value(scope) : initial));
      return (scope) =>
        variables.map(([name, value]) => scope.declare(name, value ? value(scope) : initial, type)).at(-1);
    }
    case 'unpack': {
      const value = compileExpression(statement.value, declarations);
      return (scope) => {
        const items = itemsOf(value(scope));
        statement.names.forEach((name, index) =>
          scope[statement.declares ? 'declare' : 'set'](name, items[index] ?? null),
        );
        return items;
      };
    }
    case 'method': {
      const closure = compileClosure(statement.closure, declarations);
      const {
        name,
        closure: { parameters = [] },
      } = statement;
      return (scope) => {
        const earlier = scope.isDeclared(`${name}()`) ? (scope.get(`${name}()`) as Closure) : undefined;
        const method = closure(scope) as Closure;
        scope.declare(`${name}()`, earlier ? overload(parameters, method, earlier) : method);
      };
    }
    case 'if': {
      const test = compileExpression(statement.test, declarations);
      const [then, otherwise] = [
        compileBlock(statement.then, declarations),
        compileBlock(statement.otherwise, declarations),
      ];
      return (scope) => (isTrue(test(scope)) ? then(scope) : otherwise(scope));
    }
    case 'loop':
      return compileLoop(statement, declarations);
    case 'each':
      return compileEach(statement, declarations);
    case 'try':
      return compileTry(statement, declarations);
    case 'break':
    case 'continue':
      return (scope) => void Object.assign(scope.run, { jump: statement.kind, label: statement.target });
    case 'import':
      return declarations.fail('an import cannot be inside a block', statement.at);
    default:
      return compileExit(statement.kind, compileExpression(statement.value, declarations));
  }
}

function compileExit(kind: 'return' | 'yield' | 'throw' | 'assert', operand: Code): Code {
  return (scope) => {
    const value = operand(scope);
    if (kind === 'throw') throw value;
    if (kind === 'assert' && !isTrue(value)) throw javaError('AssertionError', 'an assertion failed');
    if (kind === 'assert') return null;
    scope.run.jump = kind;
    return value;
  };
}

/** Handles a `break` or `continue` that refers to this loop, and returns whether the loop must end. */
function endsLoop(run: Execution, label: string | undefined): boolean {
  const { jump } = run;
  run.step();
  const isForThisLoop = (jump === 'break' || jump === 'continue') && (run.label ?? label) === label;
  if (isForThisLoop) run.jump = undefined;
  return jump === 'break' || run.jump !== undefined;
}

function compileLoop(loop: Kind<'loop'>, declarations: Declarations): Code {
  const setup = loop.setup.map((statement) => compileStatement(statement, declarations));
  const test = compileExpression(loop.test, declarations);
  const steps = loop.steps.map((step) => compileExpression(step, declarations));
  const body = compileBlock(loop.body, declarations);
  return (outer) => {
    const scope = outer.inner();
    for (const code of setup) code(scope);
    for (let skipTest = loop.bodyFirst; skipTest || isTrue(test(scope)); skipTest = false) {
      const value = body(scope);
      if (endsLoop(scope.run, loop.label)) return scope.run.jump ? value : null;
      for (const step of steps) step(scope);
    }
    return null;
  };
}

function compileEach(loop: Kind<'each'>, declarations: Declarations): Code {
  const items = compileExpression(loop.items, declarations);
  const body = compileBlock(loop.body, declarations);
  return (outer) => {
    const scope = outer.inner();
    for (const item of itemsOf(items(outer))) {
      scope.declare(loop.name, item ?? null);
      const value = body(scope);
      if (endsLoop(scope.run, loop.label)) return scope.run.jump ? value : null;
    }
    return null;
  };
}

function compileTry(statement: Kind<'try'>, declarations: Declarations): Code {
  const body = compileBlock(statement.body, declarations);
  const cleanup = compileBlock(statement.cleanup, declarations);
  const catches = statement.catches.map((clause) => ({ ...clause, code: compileBlock(clause.body, declarations) }));
  const guarded: Code = (outer) => {
    try {
      return body(outer);
    } catch (error) {
      const matches = (type: string): boolean => isInstance(error, declarations.typeName(type));
      const clause = catches.find(({ types }) => types.length === 0 || types.some(matches));
      if (!clause || error instanceof TooManySteps) throw error;
      const scope = outer.inner();
      scope.declare(clause.name, error);
      return clause.code(scope);
    }
  };
  return (scope) => {
    let finish: () => unknown;
    try {
      const value = guarded(scope);
      finish = () => value;
    } catch (error) {
      finish = () => {
        throw error;
      };
    }
    const { run } = scope;
    const { jump, label, at } = run;
    run.jump = undefined;
    const value = cleanup(scope);
    if (run.jump) return value;
    Object.assign(run, { jump, label, at });
    return finish();
  };
}

export function compileSwitch({ subject, cases }: Of<'switch'>, declarations: Declarations): Code {
  const subjectOf = compileExpression(subject, declarations);
  const clauses = cases.map(({ tests, body, fallsThrough }) => ({
    tests: tests?.map((test) => compileExpression(test, declarations)),
    body: compileBlock(body, declarations),
    fallsThrough,
  }));
  return (scope) => {
    const candidate = subjectOf(scope);
    let first = clauses.findIndex(({ tests }) => tests?.some((test) => isCase(test(scope), candidate)));
    if (first < 0) first = clauses.findIndex(({ tests }) => !tests);
    let value: unknown = null;
    for (const { body, fallsThrough } of first < 0 ? [] : clauses.slice(first)) {
      value = body(scope);
      if (scope.run.jump || !fallsThrough) break;
    }
    if (scope.run.jump === 'yield' || (scope.run.jump === 'break' && !scope.run.label)) scope.run.jump = undefined;
    return value;
  };
}

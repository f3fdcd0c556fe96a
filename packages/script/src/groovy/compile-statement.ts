import { isInstance } from '../java/classes';
import { itemsOf, isTrue } from '../java/values';
import { isCase } from '../java/is-case';
import { compileExpression } from './compile-expression';
import { TooManySteps, type Code, type Run } from './scope';
import type { Of, Statement } from './syntax-tree';
import type { Unit } from './unit';

type Kind<K> = Extract<Statement, { kind: K }>;

export function compileBlock(statements: readonly Statement[], unit: Unit, outermost = false): Code {
  const steps = statements.map((statement) => {
    if (statement.kind === 'method' && !outermost) unit.fail('a method cannot stand within a block', statement.at);
    return { at: statement.at, code: compileStatement(statement, unit) };
  });
  return (outer) => {
    const scope = outer.inner();
    let value: unknown = null;
    for (const { at, code } of steps) {
      scope.run.at = at;
      const result = code(scope);
      // A `break` leaves the value before it, which a `switch` gives.
      if (result !== undefined) value = result;
      if (scope.run.jump) break;
    }
    return value;
  };
}

function compileStatement(statement: Statement, unit: Unit): Code {
  switch (statement.kind) {
    case 'expression':
      return compileExpression(statement.value, unit);
    case 'declare': {
      const type = statement.type && unit.typeName(statement.type);
      const variables = statement.variables.map(
        ([name, value]) => [name, value && compileExpression(value, unit)] as const,
      );
      return (scope) => variables.map(([name, value]) => scope.declare(name, value ? value(scope) : null, type)).at(-1);
    }
    case 'unpack': {
      const value = compileExpression(statement.value, unit);
      return (scope) => {
        const items = itemsOf(value(scope));
        return statement.names.map((name, index) => scope.declare(name, items[index] ?? null));
      };
    }
    case 'method': {
      const closure = compileClosure(statement.closure, unit);
      return (scope) => void scope.declare(`${statement.name}()`, closure(scope));
    }
    case 'if': {
      const test = compileExpression(statement.test, unit);
      const [then, otherwise] = [compileBlock(statement.then, unit), compileBlock(statement.otherwise, unit)];
      return (scope) => (isTrue(test(scope)) ? then(scope) : otherwise(scope));
    }
    case 'loop':
      return compileLoop(statement, unit);
    case 'each':
      return compileEach(statement, unit);
    case 'try':
      return compileTry(statement, unit);
    case 'break':
    case 'continue':
      return (scope) => void (scope.run.jump = statement.kind);
    case 'import':
      return unit.fail('an import cannot stand within a block', statement.at);
    default:
      return compileExit(statement.kind, compileExpression(statement.value, unit));
  }
}

function compileExit(kind: 'return' | 'throw' | 'assert', operand: Code): Code {
  return (scope) => {
    const value = operand(scope);
    if (kind === 'throw') throw value;
    if (kind === 'assert' && !isTrue(value)) throw new Error('an assertion failed');
    if (kind === 'assert') return null;
    scope.run.jump = 'return';
    return value;
  };
}

/** Takes in a `break` or `continue`, and tells whether the loop is over. */
function leavesLoop(run: Run): boolean {
  const { jump } = run;
  run.step();
  if (jump !== 'return') run.jump = undefined;
  return jump === 'return' || jump === 'break';
}

function compileLoop(loop: Kind<'loop'>, unit: Unit): Code {
  const setup = loop.setup.map((statement) => compileStatement(statement, unit));
  const test = compileExpression(loop.test, unit);
  const steps = loop.steps.map((step) => compileExpression(step, unit));
  const body = compileBlock(loop.body, unit);
  return (outer) => {
    const scope = outer.inner();
    for (const code of setup) code(scope);
    for (let skipTest = loop.bodyFirst; skipTest || isTrue(test(scope)); skipTest = false) {
      const value = body(scope);
      if (leavesLoop(scope.run)) return scope.run.jump ? value : null;
      for (const step of steps) step(scope);
    }
    return null;
  };
}

function compileEach(loop: Kind<'each'>, unit: Unit): Code {
  const items = compileExpression(loop.items, unit);
  const body = compileBlock(loop.body, unit);
  return (outer) => {
    const scope = outer.inner();
    for (const item of itemsOf(items(outer))) {
      scope.declare(loop.name, item ?? null);
      const value = body(scope);
      if (leavesLoop(scope.run)) return scope.run.jump ? value : null;
    }
    return null;
  };
}

function compileTry(statement: Kind<'try'>, unit: Unit): Code {
  const body = compileBlock(statement.body, unit);
  const cleanup = compileBlock(statement.cleanup, unit);
  const catches = statement.catches.map((clause) => ({ ...clause, code: compileBlock(clause.body, unit) }));
  const guarded: Code = (outer) => {
    try {
      return body(outer);
    } catch (error) {
      const fits = (type: string): boolean => isInstance(error, unit.typeName(type));
      const clause = catches.find(({ types }) => types.length === 0 || types.some(fits));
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
    const { jump, at } = run;
    run.jump = undefined;
    const value = cleanup(scope);
    if (run.jump) return value;
    Object.assign(run, { jump, at });
    return finish();
  };
}

export function compileSwitch({ subject, cases }: Of<'switch'>, unit: Unit): Code {
  const subjectOf = compileExpression(subject, unit);
  const clauses = cases.map(({ tests, body, fallsThrough }) => ({
    tests: tests?.map((test) => compileExpression(test, unit)),
    body: compileBlock(body, unit),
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
    if (scope.run.jump === 'break') scope.run.jump = undefined;
    return value;
  };
}

export function compileClosure(closure: Of<'closure'>, unit: Unit): Code {
  const parameters = (closure.parameters ?? [{ name: 'it', fallback: undefined }]).map(({ name, fallback }) => ({
    name,
    fallback: fallback && compileExpression(fallback, unit),
  }));
  const body = compileBlock(closure.body, unit);
  return (outer) => {
    const invoke = (...given: unknown[]): unknown => {
      const scope = outer.inner();
      const { run } = scope;
      const { at } = run;
      // Groovy spreads a lone list over several parameters.
      const args = parameters.length > 1 && given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
      run.step();
      parameters.forEach(({ name, fallback }, index) =>
        scope.declare(name, (index < args.length ? args[index] : fallback?.(scope)) ?? null),
      );
      const value = body(scope);
      run.jump = undefined;
      run.at = at;
      return value;
    };
    // Methods such as `each` and `sort` go by the number of parameters.
    return Object.defineProperty(invoke, 'length', { value: parameters.length });
  };
}

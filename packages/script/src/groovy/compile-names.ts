import { findClass } from '../java/classes';
import { callMethod, canSetProperty, findMethod, findProperty, getProperty, setProperty } from '../java/members';
import { format } from '../java/string-methods';
import { javaError, type Closure } from '../java/values';
import { compileAll, compileExpression } from './compile-expression';
import type { Declarations } from './declarations';
import type { Expression, Of } from './syntax-tree';
import type { Code, Execution, VariableScope } from './variable-scope';

/** Groovy's `binding`: the variables that the script was given, and those that it assigned without declaring them. */
class Binding extends Map<string, unknown> {
  readonly #run: Execution;

  constructor(run: Execution) {
    super();
    this.#run = run;
  }

  override get(name: string): unknown {
    const { globals, variables } = this.#run;
    if (name === 'variables') return this;
    if (name === 'getVariables') return () => this;
    if (name === 'hasVariable') return (variable: string) => this.has(variable);
    if (name === 'getVariable') return (variable: string) => this.get(variable);
    if (name === 'setVariable') return (variable: string, value: unknown) => void this.set(variable, value);
    return globals.has(name) ? globals.get(name) : variables(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override set(name: string, value: unknown): this {
    this.#run.globals.set(name, value);
    return this;
  }
}

const standardOutput = (): unknown => findClass('System')!.statics.out;
const printing =
  (name: string) =>
  (...args: unknown[]) =>
    callMethod(standardOutput(), name, args);

/** The variables and functions that every Groovy script has. */
export const BUILT_IN_VARIABLES = new Map<string, (run: Execution) => unknown>([
  ['binding', (run) => new Binding(run)],
  ['out', standardOutput],
]);
export const BUILT_IN_FUNCTIONS = new Map<string, Closure>([
  ...['print', 'println', 'printf'].map((name) => [name, printing(name)] as const),
  ['sprintf', format as Closure],
]);

export function compileName({ name, at }: Of<'name'>, declarations: Declarations): Code {
  const member = declarations.staticMember(name);
  const type = declarations.isImported(name) ? declarations.requireClass(name, at) : findClass(name);
  return (scope) => {
    const delegates = type || scope.isDeclared(name) ? [] : scope.delegates();
    // A map returns null for any name, so a delegate's null counts only if no variable has that name.
    const properties = delegates.map((delegate) => findProperty(delegate, name));
    const value = properties.find((property) => property !== undefined && property !== null) ?? scope.get(name);
    if (value !== undefined) return value;
    if (member) return getProperty(...member);
    const other = type ?? BUILT_IN_VARIABLES.get(name)?.(scope.run);
    if (other || properties.includes(null)) return other ?? null;
    throw javaError(
      'MissingPropertyException',
      `there is no variable${/^\p{Lu}/u.test(name) ? ' or class' : ''} "${name}"`,
    );
  };
}

export function setVariable(scope: VariableScope, name: string, value: unknown): void {
  const delegate = scope.isDeclared(name) ? undefined : scope.delegates().find((each) => canSetProperty(each, name));
  if (delegate === undefined) scope.set(name, value);
  else setProperty(delegate, name, value);
}

/** Recognizes a chain of properties that is the qualified name of a class, such as `java.lang.System`. */
export function qualifiedClassName(node: Of<'property'>): { name: string; at: number } | undefined {
  if (node.name.kind !== 'literal' || !/^\p{Lu}/u.test(String(node.name.value))) return undefined;
  let path = '';
  let part: Expression = node;
  for (; part.kind === 'property' && part.name.kind === 'literal'; part = part.target)
    path = `.${part.name.value}${path}`;
  if (part.kind !== 'name' || !/^(java|javax|groovy|org|com)(\.[a-z][a-z\d]*)+\.\w+$/.test(part.name + path))
    return undefined;
  return { name: part.name + path, at: part.at };
}

export function compileCall({ callee, args: nodes }: Of<'call'>, declarations: Declarations): Code {
  const args = compileAll(nodes, declarations);
  const name = callee.kind === 'name' ? callee.name : '';
  if (declarations.methods.has(name)) return (scope) => callMethod(scope.get(`${name}()`), 'call', args(scope));
  const member = declarations.staticMember(name);
  if (member) return (scope) => callMethod(...member, args(scope));
  const closure = compileExpression(callee, declarations);
  return (scope) => {
    if (!name || typeof scope.get(name) === 'function') return callMethod(closure(scope), 'call', args(scope));
    const delegate = scope.delegates().find((each) => findMethod(each, name));
    if (delegate !== undefined) return callMethod(delegate, name, args(scope));
    // Inside a closure, `call(…)` calls that closure again.
    const builtIn = name === 'call' ? scope.enclosingClosure() : BUILT_IN_FUNCTIONS.get(name);
    return callMethod(builtIn ?? closure(scope), 'call', args(scope));
  };
}

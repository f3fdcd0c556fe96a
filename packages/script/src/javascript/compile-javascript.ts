import type * as Vm from 'node:vm';
import { causeOf } from '@decaflog/core/status';
import type { NameChecker } from '../checks/name-checker';
import { findClass } from '../java/classes';
import type { Program, Variables } from '../program';
import { ScriptError } from '../script-error';
import { fromScript, toScript } from './bridge';
import { checkJavaScript } from './check-javascript';
import { parseJavaScript } from './platform/parse-javascript';
import { Realm, vm } from './realm';

/** The script's file name in stack traces, which is how the line of a failure is found. */
const FILE = 'decaflog-script';

type Body = (bindings: object) => (...initialValues: unknown[]) => unknown;

/** As in Java's script engines, the result is the value of the last statement. A top-level `return` works too. */
export function compileJavaScript(source: string): Program {
  const { tree, code } = parseJavaScript(source);
  // In Java the bindings are globals, so `var message = message.trim()` reads the binding before it replaces it.
  const redeclared = new Set(
    tree?.body
      .flatMap((node) => (node.type === 'VariableDeclaration' && node.kind === 'var' ? node.declarations : []))
      .flatMap(({ id }) => (id.type === 'Identifier' ? id.name : [])),
  );
  const wrapper = compileWrapper(code, [...redeclared]);
  let realm: Realm | undefined;
  let body: Body | undefined;
  const run = (variables: Variables): unknown => {
    try {
      realm ??= new Realm();
      body ??= realm.evaluate(wrapper) as Body;
      const initialValues = Array.from(redeclared, variables).map((value) =>
        value === undefined ? value : toScript(value),
      );
      return fromScript(body(createBindings(variables, realm.globalNames))(...initialValues));
    } catch (error) {
      throw toScriptError(fromScript(error));
    } finally {
      realm?.deleteNewGlobals();
    }
  };
  return Object.assign(run, { source, check: (checker: NameChecker) => tree && checkJavaScript(tree, checker) });
}

function compileWrapper(source: string, parameters: readonly string[]): Vm.Script {
  const compile = (code: string): Vm.Script => new (vm().Script)(code, { filename: FILE });
  const tryCompile = (code: string): Vm.Script | undefined => {
    try {
      return compile(code);
    } catch {
      return undefined;
    }
  };
  // The wrapper adds no line before the script, so that line numbers stay the same.
  const wrap = (body: string): string =>
    `(function () { with (arguments[0]) return function (${parameters}) { ${body}\n} })`;
  try {
    // The script is checked on its own first, because a stray brace could otherwise close the wrapper.
    vm().compileFunction(source, [], { filename: FILE });
  } catch (error) {
    throw toScriptError(error);
  }
  if (!tryCompile(source)) return compile(wrap(source));
  // Only `eval` returns the value of a statement. V8 caches the compiled code.
  const evaluated = `return eval(${JSON.stringify(`${source}\n//# sourceURL=${FILE}`)})`;
  // V8 may report a failure at the `return`, so it is put on the line where the expression starts.
  const returned = `${source.trimEnd().replace(/;$/, '').replace(/\S/, 'return ($&')}\n)`;
  const expression = /^\s*\{/.test(source) ? undefined : tryCompile(wrap(returned));
  return expression ?? compile(wrap(evaluated));
}

/** Resolves the names that are not JavaScript globals to variables, configuration properties and Java classes. */
function createBindings(variables: Variables, globals: ReadonlySet<string>): object {
  const values = new Map<string | symbol, unknown>();
  return new Proxy(values, {
    has(_, name) {
      if (typeof name === 'symbol' || globals.has(name)) return false;
      if (values.has(name)) return true;
      const value = variables(name);
      const found = value === undefined ? findClass(name) : value;
      if (found !== undefined) values.set(name, toScript(found));
      return found !== undefined;
    },
    get: (_, name) => values.get(name),
    set: (_, name, value) => Boolean(values.set(name, value)),
  });
}

function toScriptError(error: unknown): ScriptError {
  const stack = (error as { stack?: unknown } | null)?.stack;
  const line = typeof stack === 'string' ? new RegExp(`${FILE}:(\\d+)`).exec(stack)?.[1] : undefined;
  return new ScriptError(causeOf(error), Number(line ?? 1));
}

import type * as Vm from 'node:vm';
import { causeOf } from '@decaflog/core/status';
import { findClass } from '../java/classes';
import { callMethod } from '../java/members';
import type { Program, Variables } from '../program';
import { ScriptError } from '../script-error';
import { fromScript, javaPackage, requireClass, toScript } from './bridge';

/** The script's name in stack traces, by which its lines are found. */
const FILE = 'decaflog-script';

const JAVA_STRING_METHODS =
  'equals equalsIgnoreCase contains isEmpty isBlank matches compareTo compareToIgnoreCase replaceFirst hashCode';

type Body = (scope: object) => () => unknown;

const vm = (): typeof Vm => require('node:vm') as typeof Vm;

/** The result is that of the last statement, as in Java's script engines, or of a `return`. */
export function compileJavaScript(source: string): Program {
  const wrapper = compileWrapper(source);
  let realm: { body: Body; globals: ReadonlySet<string> } | undefined;
  return (variables) => {
    try {
      realm ??= createRealm(wrapper);
      return fromScript(realm.body(createScope(variables, realm.globals))());
    } catch (error) {
      throw located(error);
    }
  };
}

function compileWrapper(source: string): Vm.Script {
  const compile = (code: string): Vm.Script => new (vm().Script)(code, { filename: FILE });
  const attempt = (code: string): Vm.Script | undefined => {
    try {
      return compile(code);
    } catch {
      return undefined;
    }
  };
  // All on the first line, so that line numbers are the author's.
  const wrap = (body: string): string => `(function () { with (arguments[0]) return function () { ${body}\n} })`;
  try {
    // The text is checked alone, since within the wrapper a stray brace could close that.
    vm().compileFunction(source, [], { filename: FILE });
  } catch (error) {
    throw located(error);
  }
  if (!attempt(source)) return compile(wrap(source));
  // Only `eval` gives the value of a statement. V8 compiles its text once.
  const evaluated = `return eval(${JSON.stringify(`${source}\n//# sourceURL=${FILE}`)})`;
  // V8 may blame the `return`, so that goes on the expression's own line.
  const returned = `${source.trimEnd().replace(/;$/, '').replace(/\S/, 'return ($&')}\n)`;
  const expression = /^\s*\{/.test(source) ? undefined : attempt(wrap(returned));
  return expression ?? compile(wrap(evaluated));
}

/** Each script has globals of its own, so that Java's string methods and stray variables stay out of the application. */
function createRealm(wrapper: Vm.Script) {
  const ignore = (): void => {};
  const context = vm().createContext({
    java: javaPackage('java.'),
    org: javaPackage('org.'),
    Packages: javaPackage(''),
    Java: { type: requireClass, from: (items: Iterable<unknown>) => [...items] },
    // Every class is known by its simple name already.
    importPackage: ignore,
    importClass: ignore,
    load: ignore,
    print: (...values: unknown[]) => callMethod(findClass('System')!.statics.out, 'println', [values.join(' ')]),
  });
  const realm = vm().runInContext('globalThis', context) as typeof globalThis;
  for (const name of JAVA_STRING_METHODS.split(' ')) {
    Object.defineProperty(realm.String.prototype, name, {
      value(this: string, ...args: unknown[]) {
        return callMethod(String(this), name, args.map(fromScript));
      },
    });
  }
  // The application's clock, which a test or a tool may have replaced.
  realm.Date.now = () => Date.now();
  return { body: wrapper.runInContext(context) as Body, globals: new Set(Object.getOwnPropertyNames(realm)) };
}

/** Bindings, properties and Java's classes, for the names that JavaScript itself does not have. */
function createScope(variables: Variables, globals: ReadonlySet<string>): object {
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

function located(error: unknown): ScriptError {
  const stack = (error as { stack?: unknown } | null)?.stack;
  const line = typeof stack === 'string' ? new RegExp(`${FILE}:(\\d+)`).exec(stack)?.[1] : undefined;
  return new ScriptError(causeOf(error), Number(line ?? 1));
}

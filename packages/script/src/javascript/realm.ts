import type * as Vm from 'node:vm';
import { findClass } from '../java/classes';
import { callMethod } from '../java/members';
import { JAVA_STRING_METHODS } from '../java/string-methods';
import { asMap, itemsOf } from '../java/values';
import { fromScript, javaPackage, requireClass, toScript } from './bridge';
import { HELPERS } from './platform/parse-javascript';

export const vm = (): typeof Vm => require('node:vm') as typeof Vm;

/** The global names that start a qualified Java class name. */
export const ROOT_PACKAGES = ['java', 'javax', 'org', 'com'];

/** A number that comes from Java is an object there, and has these methods. */
const JAVA_NUMBER_METHODS = ['intValue', 'longValue', 'doubleValue', 'equals', 'compareTo'];

/** The values that `for each` visits. Unlike Groovy, it visits the values of a map and not its entries. */
function valuesOf(collection: unknown): unknown[] {
  const value = fromScript(collection);
  if (value === collection) return Symbol.iterator in Object(value) ? itemsOf(value) : Object.values(value ?? []);
  if (Array.isArray(collection)) return [...collection];
  return [...(asMap(value)?.values() ?? itemsOf(value))].map(toScript);
}

/** The globals that Rhino and Nashorn add to JavaScript. */
function jvmGlobals(): Record<string, unknown> {
  // Every class is available by its simple name, so imports have nothing to do.
  const ignore = (): void => {};
  return {
    ...Object.fromEntries(ROOT_PACKAGES.map((name) => [name, javaPackage(`${name}.`)])),
    Packages: javaPackage(''),
    Java: {
      type: requireClass,
      from: (items: Iterable<unknown>) => [...items],
      to: (items: unknown) => toScript(fromScript(items)),
    },
    JavaImporter: function () {},
    importPackage: ignore,
    importClass: ignore,
    load: ignore,
    print: (...values: unknown[]) => callMethod(findClass('System')!.statics.out, 'println', [values.join(' ')]),
    [HELPERS.values]: valuesOf,
  };
}

function addJavaMethods(realm: typeof globalThis): void {
  const define = (prototype: object, name: string, value: unknown): unknown =>
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  const javaMethod = (name: string) =>
    function (this: string | number, ...args: unknown[]) {
      return toScript(callMethod(this.valueOf(), name, args.map(fromScript)));
    };
  const strings = realm.String.prototype;
  for (const name of Object.keys(JAVA_STRING_METHODS)) if (!(name in strings)) define(strings, name, javaMethod(name));
  for (const name of JAVA_NUMBER_METHODS) define(realm.Number.prototype, name, javaMethod(name));
  define(realm.Object.prototype, HELPERS.length, function (this: { length: number | (() => unknown) }) {
    return typeof this.length === 'function' ? this.length() : this.length;
  });

  // In both engines a string is a regex for `replaceAll`. One that is not a valid regex keeps JavaScript's meaning.
  const [standard, java] = [strings.replaceAll, javaMethod('replaceAll')];
  define(strings, 'replaceAll', function (this: string, ...args: [string, string]) {
    try {
      if (args.every((argument) => typeof argument === 'string')) return java.apply(this, args);
    } catch (error) {
      if (!/SyntaxE/.test((error as Error).name)) throw error;
    }
    return Reflect.apply(standard, this, args) as string;
  });
}

/** Each script has its own globals, so that Java's string methods and undeclared variables stay out of the application. */
export class Realm {
  readonly #context = vm().createContext(jvmGlobals());
  readonly #globals = vm().runInContext('globalThis', this.#context) as typeof globalThis;
  readonly globalNames: ReadonlySet<string>;

  constructor() {
    const realm = this.#globals;
    addJavaMethods(realm);
    // Use the application's clock, which a test or a tool may have replaced.
    realm.Date.now = () => Date.now();
    this.globalNames = new Set(Object.getOwnPropertyNames(realm));
  }

  evaluate(script: Vm.Script): unknown {
    return script.runInContext(this.#context);
  }

  /** Java's script engines start each run with new globals, so a variable that was assigned without `var` must not survive. */
  deleteNewGlobals(): void {
    for (const name in this.#context) if (!this.globalNames.has(name)) Reflect.deleteProperty(this.#globals, name);
  }
}

import { isError, Level } from '@decaflog/core';
import { findClass, isInstance, JavaClass } from '../java/classes';
import { JavaEnum } from '../java/java-enum';
import { findMethod, findProperty, setIndex } from '../java/members';
import { Stream } from '../java/stream';
import { isMap, itemsOf, javaTextOf, textOf, withArity, type Closure } from '../java/values';
import { HELPERS } from './platform/parse-javascript';

const JAVA_MAP_METHOD =
  /^(get|put|contains|compute|is)([A-Z]|$)|^(size|keySet|values|entrySet|forEach|remove|clear|toMap|equals)$/;

const proxies = new WeakMap<object, object>();
const originals = new WeakMap<object, unknown>();

/** Wraps a value for a JavaScript script, which can then use both Java's methods and bean properties on it. */
export function toScript(value: unknown): unknown {
  if (Object(value) !== value) return value ?? null;
  return proxyFor(value as object);
}

function proxyFor(value: object): object {
  let proxy = proxies.get(value);
  if (!proxy) {
    proxies.set(value, (proxy = createProxy(value)));
    originals.set(proxy, value);
  }
  return proxy;
}

/** Unwraps a value that a script passes to a Java method or returns. */
export function fromScript(value: unknown): unknown {
  if (Object(value) !== value) return value ?? null;
  if (originals.has(value as object)) return originals.get(value as object);
  if (Array.isArray(value)) return Array.from(value, fromScript);
  if (typeof value !== 'function') return value;
  return withArity(value.length, (...args) => fromScript(value(...args.map(toScript))));
}

/** An error is wrapped too, so that a `catch` clause can call Java's methods on it. */
function wrapFunction(closure: Closure): Closure {
  return (...args) => {
    try {
      return toScript(closure(...args.map(fromScript)));
    } catch (error) {
      throw error instanceof Error ? toScript(error) : error;
    }
  };
}

/** The proxy's target is an empty object, because a proxy for a frozen object must return that object's own values. */
function createProxy(value: object): object {
  const emptyTarget =
    value instanceof JavaClass || typeof value === 'function' ? function () {} : Array.isArray(value) ? [] : {};
  const keys = (): string[] => (isMap(value) ? Array.from(value.keys(), textOf) : Object.keys(value));
  return new Proxy(emptyTarget, {
    get: (_, key) => (typeof key === 'symbol' ? bySymbol(value, key) : byName(value, key)),
    set(_, key, assigned) {
      if (Array.isArray(value)) return Reflect.set(value, key, fromScript(assigned));
      setIndex(value, key, fromScript(assigned));
      return true;
    },
    deleteProperty: (_, key) =>
      isMap(value) ? value.delete(key) : Array.isArray(value) && Reflect.deleteProperty(value, key),
    has: (_, key) => (isMap(value) ? value.has(key) : key in value),
    ownKeys: (target) => [...new Set([...keys(), ...Reflect.ownKeys(target)])],
    getOwnPropertyDescriptor: (target, key) =>
      Reflect.getOwnPropertyDescriptor(target, key) ??
      (keys().includes(key as string) ? { enumerable: true, configurable: true, writable: true } : undefined),
    // Rhino also creates an object when a class is called without `new`.
    apply: (_, _self, args) =>
      wrapFunction(value instanceof JavaClass ? constructorOf(value) : (value as Closure))(...args),
    construct(_, args) {
      const created = toScript(constructorOf(value as JavaClass)(...args.map(fromScript)));
      return typeof created === 'object' ? created! : box(created);
    },
  });
}

function constructorOf({ create, name }: JavaClass): Closure {
  if (!create) throw new TypeError(`a script cannot create a ${name}`);
  return create;
}

/** `new` must return an object, so `new java.lang.String(…)` returns one that stands for the primitive value. */
function box(primitive: unknown): object {
  const get = (_: object, key: string | symbol): unknown => {
    if (typeof key === 'symbol') return key === Symbol.toPrimitive ? () => primitive : undefined;
    const method = findMethod(primitive, key === HELPERS.length ? 'length' : key);
    return key === 'length' ? findProperty(primitive, key) : method && wrapFunction(method);
  };
  const proxy = new Proxy({}, { get });
  originals.set(proxy, primitive);
  return proxy;
}

function bySymbol(value: object, key: symbol): unknown {
  if (key === Symbol.toPrimitive) return () => javaTextOf(value);
  if (key === Symbol.iterator && key in value) return () => itemsOf(value).map(toScript).values();
  if (key !== Symbol.hasInstance || !(value instanceof JavaClass)) return undefined;
  return (candidate: unknown) => isInstance(fromScript(candidate), value.name);
}

function byName(value: object, name: string): unknown {
  if (name === 'toString' && !(value instanceof JavaClass)) return () => javaTextOf(value);
  if (name === HELPERS.length) return Array.isArray(value) ? () => value.length : byName(value, 'length');
  // Rhino wraps a Java exception, and has the exception itself in this property.
  if (name === 'javaException' && isError(value)) return toScript(value);
  // A map's entry hides the methods that Groovy adds, such as `count`, but not Java's.
  if (isMap(value) && value.has(name) && !JAVA_MAP_METHOD.test(name)) return toScript(value.get(name));
  if (name === 'empty' && isMap(value) && !value.has(name)) return value.size === 0;
  if (typeof value === 'function' && name in Function.prototype) return Reflect.get(Function.prototype, name);
  const prefersJava = value instanceof Stream && findMethod(value, name);
  if (Array.isArray(value) && name in value && !prefersJava) {
    const member: unknown = value[name as never];
    // JavaScript's own array methods work through the proxy.
    return typeof member === 'function' ? member : toScript(member);
  }
  const method = findMethod(value, name);
  if (!method) {
    const property = findProperty(value, name);
    return property === undefined ? undefined : toScript(property);
  }
  const callable = wrapFunction(method);
  // Java has `level.name()`, but a Node developer is likely to write `level.name`. Both work.
  const isAlsoProperty =
    (value instanceof Level || value instanceof JavaEnum) && (name === 'name' || name === 'intLevel');
  return isAlsoProperty ? Object.assign(callable, { [Symbol.toPrimitive]: method }) : callable;
}

export function requireClass(name: string): unknown {
  const type = findClass(name);
  if (!type) throw new ReferenceError(`the Java class ${name} is not available to scripts`);
  return toScript(type);
}

/** A package such as `java.lang`. A member that starts with a capital letter is a class, and any other is a subpackage. */
export function javaPackage(prefix: string): object {
  const get = (_: object, name: string | symbol): unknown => {
    if (typeof name === 'symbol') return undefined;
    return /^[A-Z]/.test(name) ? requireClass(prefix + name) : javaPackage(`${prefix}${name}.`);
  };
  return new Proxy({}, { get });
}

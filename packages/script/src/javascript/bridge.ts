import { Level } from '@decaflog/core';
import { findClass, isInstance, JavaClass } from '../java/classes';
import { findMethod, findProperty, setIndex } from '../java/members';
import { isMap, itemsOf, textOf, type Closure } from '../java/values';

const proxies = new WeakMap<object, object>();
const originals = new WeakMap<object, unknown>();

/** A value as a JavaScript script sees it: it answers to Java's methods and to properties. */
export function toScript(value: unknown): unknown {
  if (typeof value === 'function') return (...args: unknown[]) => toScript(value(...args.map(fromScript)));
  if (typeof value !== 'object' || value === null) return value ?? null;
  let proxy = proxies.get(value);
  if (!proxy) {
    proxies.set(value, (proxy = createProxy(value)));
    originals.set(proxy, value);
  }
  return proxy;
}

/** The way back. */
export function fromScript(value: unknown): unknown {
  if (Object(value) !== value) return value ?? null;
  if (originals.has(value as object)) return originals.get(value as object);
  if (Array.isArray(value)) return Array.from(value, fromScript);
  if (typeof value !== 'function') return value;
  const closure: Closure = (...args) => fromScript(value(...args.map(toScript)));
  return Object.defineProperty(closure, 'length', { value: value.length });
}

/** The proxy stands on a blank, since one on a frozen object could not give other values than that object's. */
function createProxy(value: object): object {
  const blank = value instanceof JavaClass ? function () {} : Array.isArray(value) ? [] : {};
  const keys = (): string[] => (isMap(value) ? Array.from(value.keys(), textOf) : Object.keys(value));
  return new Proxy(blank, {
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
    construct(_, args) {
      const { create, name } = value as JavaClass;
      if (!create) throw new TypeError(`a script cannot create a ${name}`);
      return Object(toScript(create(...args.map(fromScript))));
    },
  });
}

function bySymbol(value: object, key: symbol): unknown {
  if (key === Symbol.toPrimitive) return () => textOf(value);
  if (key === Symbol.iterator && key in value) return () => itemsOf(value).map(toScript).values();
  if (key !== Symbol.hasInstance || !(value instanceof JavaClass)) return undefined;
  return (candidate: unknown) => isInstance(fromScript(candidate), value.name);
}

function byName(value: object, name: string): unknown {
  if (Array.isArray(value) && name in value) {
    const member: unknown = value[name as never];
    // JavaScript's own array methods work through the proxy.
    return typeof member === 'function' ? member : toScript(member);
  }
  const method = findMethod(value, name);
  if (!method) {
    const property = findProperty(value, name);
    return property === undefined ? undefined : toScript(property);
  }
  const callable = toScript(method) as Closure;
  // Java has `level.name()`, and a Node developer writes `level.name`.
  const isAlsoProperty = value instanceof Level && (name === 'name' || name === 'intLevel');
  return isAlsoProperty ? Object.assign(callable, { [Symbol.toPrimitive]: method }) : callable;
}

export function requireClass(name: string): unknown {
  const type = findClass(name);
  if (!type) throw new ReferenceError(`the Java class ${name} is not available to scripts`);
  return toScript(type);
}

/** `java`, `java.lang` and so on: a name with a capital letter is a class. */
export function javaPackage(prefix: string): object {
  const get = (_: object, name: string | symbol): unknown => {
    if (typeof name === 'symbol') return undefined;
    return /^[A-Z]/.test(name) ? requireClass(prefix + name) : javaPackage(`${prefix}${name}.`);
  };
  return new Proxy({}, { get });
}

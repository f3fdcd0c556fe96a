import { isAxiosResponse, networkForm } from './short-forms/network-forms';
import { platformForm } from './short-forms/platform-forms';
import { failureText, isError, isObject, tagOf } from './value-kinds';

type Serializer = (value: never) => unknown;

/** The registered serializers, by the prototype of their class. */
const serializers = new Map<object, Serializer>();

/**
 * The key under which a redacted copy of an error holds the serializer's result for the original, with secrets masked.
 */
export const SERIALIZED = Symbol('serialized');

/**
 * Sets what is logged in place of an instance of a class or its subclasses, at any depth and in every layout. For an
 * error class, the serializer returns the properties to print with the error. Returns a function that removes the
 * serializer.
 * @example
 * registerSerializer(User, ({ id, role }) => ({ id, role }));
 */
export function registerSerializer<T extends object>(
  type: abstract new (...args: never[]) => T,
  serialize: (value: T) => unknown,
): () => void {
  const prototype = (type as { prototype?: object } | undefined)?.prototype;
  if (typeof type !== 'function' || !prototype || typeof serialize !== 'function')
    throw new TypeError('registerSerializer takes a class and a function');
  serializers.set(prototype, serialize);
  return () => void (serializers.get(prototype) === serialize && serializers.delete(prototype));
}

function serializerFor(value: object): Serializer | undefined {
  if (serializers.size === 0) return undefined;
  for (let at: object | null = Object.getPrototypeOf(value); at !== null; at = Object.getPrototypeOf(at)) {
    const serializer = serializers.get(at);
    if (serializer) return serializer;
  }
  return undefined;
}

/**
 * What is logged in place of `value`: the result of a registered serializer, or else a built-in short form, or else the
 * value itself. An error is always returned unchanged. Never throws, and reveals nothing of the value if a serializer
 * fails.
 */
export function shortFormOf(value: object): unknown {
  try {
    const serializer = serializerFor(value);
    if (!serializer || isError(value)) return builtInForm(value);
    const result = serializer(value as never);
    // A serializer that returns the value itself switches the built-in form off.
    return isObject(result) && result !== value ? builtInForm(result) : result;
  } catch (thrown) {
    return failureText(thrown);
  }
}

export const hasSerializer = (value: object): boolean => serializerFor(value) !== undefined;

/**
 * Whether `shortFormOf` is sure to return this object literal, array or date unchanged. No serializer or getter is
 * called.
 */
export const hasNoShortForm = (value: object): boolean =>
  !hasSerializer(value) && tagOf(value) === undefined && !isAxiosResponse(value);

function builtInForm(value: object): unknown {
  if (Array.isArray(value)) return value;
  const form = platformForm(value) ?? networkForm(value);
  return form === undefined || isError(value) ? value : form;
}

/** The object whose members are printed with `error`: what its serializer gives, or the error itself. Never throws. */
export function serializedError(error: Error): object {
  let serializer: Serializer | undefined;
  try {
    if (SERIALIZED in error) return error[SERIALIZED] as object;
    serializer = serializerFor(error);
    const result = serializer ? serializer(error as never) : error;
    return typeof result === 'object' ? (result ?? {}) : { value: result };
  } catch (thrown) {
    return serializer ? { serializer: failureText(thrown) } : {};
  }
}

// The part of `util.types` that we use. Checking the `toString` tag also works for objects from an iframe.

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** Like Node's checks, these never throw, even though reading the tag of a revoked proxy does. */
const tagged =
  <T>(...tags: string[]) =>
  (value: unknown): value is T => {
    try {
      return typeof value === 'object' && tags.includes(tagOf(value));
    } catch {
      return false;
    }
  };

type Boxed = { valueOf(): string | number | boolean | bigint | symbol };

export const isBoxedPrimitive = tagged<Boxed>('String', 'Number', 'Boolean', 'BigInt', 'Symbol');
export const isDate = tagged<Date>('Date');
export const isMap = tagged<Map<unknown, unknown>>('Map');
export const isNativeError = tagged<Error>('Error');
export const isPromise = tagged<Promise<unknown>>('Promise');
export const isRegExp = tagged<RegExp>('RegExp');
export const isSet = tagged<Set<unknown>>('Set');

export const isTypedArray = (value: unknown): value is NodeJS.TypedArray =>
  ArrayBuffer.isView(value) && 'length' in value;

/** Only the engine can tell a proxy from its target. */
export const isProxy: (value: unknown) => boolean = () => false;

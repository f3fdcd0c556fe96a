// The part of Node's `inspect` that messages use, always on one line. A general library would not do: messages rely on
// it never to call a getter, and never to go deeper than they have checked for credentials.
import { isBoxedPrimitive, isDate, isMap, isNativeError, isRegExp, isSet, isTypedArray } from './types';

interface Limits {
  readonly depth?: number;
  readonly maxArrayLength?: number;
}

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');

export function inspect(root: unknown, { depth = 2, maxArrayLength = 100 }: Limits = {}): string {
  const parents: object[] = [];

  function show(value: unknown): string {
    if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
    if (typeof value !== 'object' || value === null) return primitiveText(value);
    if (parents.includes(value)) return '[Circular]';
    parents.push(value);
    try {
      return showObject(value);
    } finally {
      parents.pop();
    }
  }

  function showObject(value: object): string {
    const depthLeft = depth - parents.length + 1;
    const custom = (value as { [CUSTOM]?: unknown })[CUSTOM];
    const own: unknown = typeof custom === 'function' ? custom.call(value, depthLeft, OPTIONS, inspect) : value;
    if (own !== value) return typeof own === 'object' ? show(own) : String(own);

    if (isDate(value)) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
    if (isRegExp(value)) return String(value);
    const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'Object';
    if (isBoxedPrimitive(value)) return `[${name}: ${primitiveText(value.valueOf())}]`;

    const isList = Array.isArray(value) || isTypedArray(value);
    const size = isList ? value.length : isMap(value) || isSet(value) ? value.size : undefined;
    if (depthLeft < 0 && (size ?? keysOf(value).length) > 0) return `[${name}]`;
    if (size === undefined) return isNativeError(value) ? showError(value) : showMembers(value, name);

    const items = firstOf(value as Iterable<unknown>, maxArrayLength).map((item) =>
      isMap(value) ? (item as unknown[]).map(show).join(' => ') : show(item),
    );
    const more = size - items.length;
    if (more > 0) items.push(`... ${more} more item${more === 1 ? '' : 's'}`);
    return (name === 'Array' ? '' : `${name}(${size}) `) + enclose(isList ? '[]' : '{}', items);
  }

  function showMembers(value: object, name: string): string {
    const members = keysOf(value).map((key) => showMember(value, key));
    return (name === 'Object' ? '' : `${name} `) + enclose('{}', members);
  }

  function showError(error: Error): string {
    const hidden = parents.length > depth + 1 ? [] : ['cause', 'errors'].filter((key) => Object.hasOwn(error, key));
    const members = [...new Set([...keysOf(error), ...hidden])].map((key) => showMember(error, key));
    return `[${String(error)}]${members.length > 0 ? ` ${enclose('{}', members)}` : ''}`;
  }

  function showMember(owner: object, key: string | symbol): string {
    const { get, set, value } = Object.getOwnPropertyDescriptor(owner, key)!;
    const text = get ? (set ? '[Getter/Setter]' : '[Getter]') : set ? '[Setter]' : show(value);
    if (typeof key === 'symbol') return `[${String(key)}]: ${text}`;
    return `${/^[a-z_]\w*$/i.test(key) ? key : quoted(key)}: ${text}`;
  }

  return show(root);
}

/** The options that an object's custom inspect function is most likely to use. */
const OPTIONS = { depth: 2, stylize: (text: string): string => text };

const keysOf = (value: object): (string | symbol)[] =>
  Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));

const enclose = ([open, close]: string, parts: readonly string[]): string =>
  parts.length > 0 ? `${open} ${parts.join(', ')} ${close}` : `${open}${close}`;

function firstOf(items: Iterable<unknown>, count: number): unknown[] {
  const first: unknown[] = [];
  for (const item of items) if (first.push(item) >= count) break;
  return first;
}

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Quotes a string with the first type of quote that it does not contain, as Node does. */
function quoted(text: string): string {
  const quote = ["'", '"', '`'].find((each) => !text.includes(each)) ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return quote + escaped.replaceAll(quote, `\\${quote}`) + quote;
}

import { types } from 'node:util';
import { failureText, isError, isPlainObject, toText } from '../../messages/to-text';
import { JsonNumber, type JsonNode, type JsonObject } from './json-node';

const MAX_DEPTH = 32;
/** A depth limit alone would not stop a sparse array, or objects that share children at every level. */
const MAX_VALUES = 100_000;
const CUT = '[...]';
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

/** What JSON.stringify makes of a value, extended to those it would drop or refuse. Never throws. */
export function toJsonNode(value: unknown): JsonNode {
  return typeof value === 'object' && value !== null ? new Conversion().convert(value) : scalarNode(value);
}

function scalarNode(value: unknown): JsonNode {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint') return new JsonNumber(String(value));
  return value === undefined || value === null ? null : toText(value);
}

class Conversion {
  readonly #parents: object[] = [];
  #valuesLeft = MAX_VALUES;

  convert(value: unknown, obeyToJson = true): JsonNode {
    this.#valuesLeft--;
    if (typeof value !== 'object' || value === null) return scalarNode(value);
    if (this.#parents.length >= MAX_DEPTH || this.#parents.includes(value)) return CUT;
    this.#parents.push(value);
    try {
      const { toJSON } = value as { toJSON?: unknown };
      const replaced: unknown = obeyToJson && typeof toJSON === 'function' ? toJSON.call(value) : value;
      return replaced === value ? this.#container(value) : this.convert(replaced, false);
    } catch (thrown) {
      return failureText(thrown);
    } finally {
      this.#parents.pop();
    }
  }

  #container(value: object): JsonNode {
    if (Array.isArray(value)) return this.#items(value);
    const keys = ArrayBuffer.isView(value) ? [] : Object.keys(value);
    if (isPlainObject(value)) return this.#properties(value, keys);
    if (types.isSet(value) || types.isTypedArray(value)) return this.#items(value);
    if (types.isMap(value)) return this.#members(value.keys(), (key) => value.get(key));
    if (types.isBoxedPrimitive(value)) return scalarNode(value.valueOf());
    if (isError(value)) return this.#properties(value, new Set([...ERROR_KEYS, ...keys]));
    // A RegExp, say, or an instance whose fields are all private.
    return keys.length === 0 ? toText(value) : this.#properties(value, keys);
  }

  #items(items: Iterable<unknown>): JsonNode[] {
    const nodes: JsonNode[] = [];
    for (const item of items) {
      if (this.#valuesLeft <= 0) return [...nodes, CUT];
      nodes.push(this.convert(item));
    }
    return nodes;
  }

  #properties(object: object, keys: Iterable<string>): JsonObject {
    return this.#members(keys, (key) => (object as Record<string, unknown>)[key]);
  }

  #members<K>(keys: Iterable<K>, read: (key: K) => unknown): JsonObject {
    const members: JsonObject = new Map();
    for (const key of keys) {
      if (this.#valuesLeft <= 0) return members.set(CUT, CUT);
      let value: unknown;
      try {
        value = read(key);
      } catch (thrown) {
        value = failureText(thrown);
      }
      if (value !== undefined && typeof value !== 'function') members.set(toText(key), this.convert(value));
    }
    return members;
  }
}

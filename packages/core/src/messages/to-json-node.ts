import { types } from 'node:util';
import { errorProperties, readProperty } from '../values/error-properties';
import { serializedError, shortFormOf } from '../values/serializers';
import { toText } from '../values/to-text';
import { failureText, isError, isObject, isPlainObject } from '../values/value-kinds';
import { JsonNumber, type JsonNode, type JsonObject } from '../text/json-node';
import { unusedName } from '../text/unique-keys';

const MAX_DEPTH = 32;
/** A depth limit alone would not stop a sparse array, or objects that share children at every level. */
const MAX_VALUES = 100_000;
export const CUT = '[...]';
const ERROR_KEYS = ['name', 'message', 'stack', 'cause', 'errors'];

/** Converts a value as JSON.stringify would, but also handles values that it drops or rejects. Never throws. */
export function toJsonNode(value: unknown): JsonNode {
  return typeof value === 'object' && value !== null ? new Conversion(false).convert(value) : scalarNode(value);
}

/** Like `toJsonNode`, but an error at any depth becomes a string, as a throwable does in Log4j's JSON templates. */
export function toJsonNodeWithErrorStrings(value: unknown): JsonNode {
  return isObject(value) ? new Conversion(true).convert(value) : scalarNode(value);
}

function scalarNode(value: unknown): JsonNode {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'bigint') return new JsonNumber(String(value));
  return value === undefined || value === null ? null : toText(value);
}

/** The conversion of one value, which keeps track of its cycles, depth and size. */
export class Conversion {
  protected readonly parents: object[] = [];
  protected valuesLeft = MAX_VALUES;

  constructor(private readonly errorsAsStrings: boolean) {}

  convert(value: unknown): JsonNode {
    this.valuesLeft--;
    if (typeof value !== 'object' || value === null) return scalarNode(value);
    if (!this.mayEnter(value)) return CUT;
    this.parents.push(value);
    try {
      let form = shortFormOf(value);
      if (isObject(form) && !isError(form) && 'toJSON' in form && typeof form.toJSON === 'function') {
        const json: unknown = form.toJSON();
        form = isObject(json) && json !== form ? shortFormOf(json) : json;
      }
      return isObject(form) ? this.#container(form) : scalarNode(form);
    } catch (thrown) {
      return failureText(thrown);
    } finally {
      this.parents.pop();
    }
  }

  protected mayEnter(value: object): boolean {
    return this.parents.length < MAX_DEPTH && !this.parents.includes(value);
  }

  #container(value: object): JsonNode {
    if (Array.isArray(value)) return this.#items(value);
    const keys = ArrayBuffer.isView(value) ? [] : Object.keys(value);
    if (isPlainObject(value)) return this.#properties(value, keys);
    if (types.isSet(value) || types.isTypedArray(value)) return this.#items(value);
    if (types.isMap(value)) return this.#members(value.keys(), (key) => value.get(key));
    if (types.isBoxedPrimitive(value)) return scalarNode(value.valueOf());
    if (isError(value)) return this.errorsAsStrings ? toText(value) : this.#error(value);
    // An object without keys, such as a RegExp or an instance with only private fields, is written as its string form.
    return keys.length === 0 ? toText(value) : this.#properties(value, keys);
  }

  /**
   * Converts an error. Properties that are objects are omitted, even from the result of its `toJSON`, because an HTTP
   * client's error includes the request with its credentials there.
   */
  #error(error: Error & { toJSON?: () => unknown }): JsonNode {
    if (typeof error.toJSON === 'function' && serializedError(error) === error) {
      const json = error.toJSON();
      if (!isObject(json)) return scalarNode(json);
      const scalarKeys = Object.keys(json).filter((key) => !isObject(readProperty(json, key)));
      if (json !== error) return this.#properties(json, scalarKeys);
    }
    const members = this.#members(ERROR_KEYS, (key) => readProperty(error, key));
    for (const [key, value] of errorProperties(error)) members.set(key, scalarNode(value));
    return members;
  }

  #items(items: Iterable<unknown>): JsonNode[] {
    const nodes: JsonNode[] = [];
    for (const item of items) {
      if (this.valuesLeft <= 0) return [...nodes, CUT];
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
      if (this.valuesLeft <= 0) return members.set(CUT, CUT);
      let value: unknown;
      try {
        value = read(key);
      } catch (thrown) {
        value = failureText(thrown);
      }
      if (value === undefined || typeof value === 'function') continue;
      // Two keys of a Map, such as 1 and '1', can have the same text.
      members.set(unusedName(toText(key), members), this.convert(value));
    }
    return members;
  }
}

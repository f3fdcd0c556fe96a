// Redacts small trees of object literals and arrays, which is what most events carry. The result prints exactly as that
// of the general walk in redact.ts, which takes over if a value has anything else in it: an error, an instance of a
// class, a function, a symbol key, or an object that occurs twice.
import { types } from 'node:util';
import { ContextData } from '@decaflog/context';
import { hasNoShortForm } from '../../values/serializers';
import { isObject } from '../../values/value-kinds';
import type { RedactionRules } from './redaction-rules';
import { isSecretItem, isSecretMember } from './secret-entries';

const MAX_OBJECTS = 64;

/** Returns `values` with each object that contains a secret replaced by a masked copy; undefined if one is not plain. */
export function redactPlainData(values: readonly unknown[], rules: RedactionRules): unknown[] | undefined {
  return ifPlain(rules, (walk) =>
    values.map((value) => (isObject(value) ? walk.redactObject(value, undefined) : value)),
  );
}

/** The same for context data alone. */
export function redactPlainEntries(data: ContextData, rules: RedactionRules): ContextData | undefined {
  return ifPlain(rules, (walk) => walk.redactEntries(data));
}

function ifPlain<T>(rules: RedactionRules, redact: (walk: PlainWalk) => T): T | undefined {
  const walk = new PlainWalk(rules);
  try {
    const redacted = redact(walk);
    return walk.isPlain ? redacted : undefined;
  } catch {
    // A getter threw.
    return undefined;
  }
}

class PlainWalk {
  /** Once this is false, the results are incomplete and must not be used. */
  isPlain = true;
  #seen: object[] | undefined;

  constructor(private readonly rules: RedactionRules) {}

  redactEntries(data: ContextData): ContextData {
    const values = this.#redactMembers(data.keys, data.values, '');
    return values === data.values ? data : data.withValues(values);
  }

  /** `holder` is the key that the object has in its parent. An item of an array has none. */
  redactObject(source: object, holder: string | undefined): unknown {
    const seen = (this.#seen ??= []);
    this.isPlain &&= seen.length < MAX_OBJECTS && !seen.includes(source) && !types.isProxy(source);
    if (!this.isPlain) return undefined;
    seen.push(source);
    if (source instanceof ContextData) return this.redactEntries(source);
    this.isPlain = isPlainContainer(source);
    if (!this.isPlain) return undefined;
    const keys = Object.keys(source);
    const values = keys.map((key) => (source as Record<string, unknown>)[key]);
    if (Array.isArray(source)) return this.#redactItems(source, keys, values, holder);
    const redacted = this.#redactMembers(keys, values, holder);
    return redacted === values ? source : Object.fromEntries(keys.map((key, index) => [key, redacted[index]]));
  }

  #redactItems(source: unknown[], keys: string[], items: unknown[], holder: string | undefined): unknown {
    // The array must have no holes and no other properties.
    this.isPlain = keys.length === source.length && (keys.length === 0 || keys.at(-1) === `${keys.length - 1}`);
    const redacted = items.map((item, index) => {
      const isSecret = isSecretItem(items, keys[index], this.rules.keys);
      return this.#redactEntry(isSecret, holder, keys[index]!, item, undefined);
    });
    return redacted.every((item, index) => Object.is(item, items[index])) ? source : redacted;
  }

  /** Returns `values` itself if none has changed. */
  #redactMembers(keys: readonly string[], values: readonly unknown[], holder: string | undefined): readonly unknown[] {
    const sibling = (key: string): unknown => values[keys.indexOf(key)];
    let changed: unknown[] | undefined;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const value = values[index];
      const redacted = this.#redactEntry(isSecretMember(key, value, sibling, this.rules.keys), holder, key, value, key);
      if (!Object.is(redacted, value)) (changed ??= values.slice())[index] = redacted;
    }
    return changed ?? values;
  }

  #redactEntry(
    isSecret: boolean,
    holder: string | undefined,
    key: string,
    value: unknown,
    heldAs: string | undefined,
  ): unknown {
    const { rules } = this;
    if (isSecret) return rules.mask;
    if (typeof value === 'function') this.isPlain = false;
    const redacted = isObject(value) ? this.redactObject(value, heldAs) : rules.maskScalar(value);
    return rules.keys.hasPaths && rules.keys.hasPath(holder, key) ? rules.mask : redacted;
  }
}

/** Whether the object is an array or an object literal with no way of printing itself. */
function isPlainContainer(value: object): boolean {
  const prototype = Array.isArray(value) ? Array.prototype : Object.prototype;
  return (
    Object.getPrototypeOf(value) === prototype &&
    (prototype === Array.prototype || Object.prototype.toString.call(value) === '[object Object]') &&
    Object.getOwnPropertySymbols(value).length === 0 &&
    !Object.hasOwn(value, 'toString') &&
    !('toJSON' in value) &&
    hasNoShortForm(value)
  );
}

import { custom } from '../plugins/attributes';
import { many } from '../plugins/elements';
import { keyValuePairKind, type KeyValuePair } from '../plugins/pairs';
import type { PluginContext } from '../plugins/plugin-context';
import { quote } from './reasons';

type Operator = 'and' | 'or';

/** Returns the string value that `source` has for `key`. */
export type ValueReader<S> = (source: S, key: string) => string | null | undefined;

const MAX_LISTED = 5;

export const operator = custom<Operator>(
  'text',
  '`and` if all keys must match, `or` if one is enough',
  (text, warn) => {
    const word = text.toLowerCase();
    if (word !== 'and' && word !== 'or') warn('it is neither "and" nor "or", and counts as "and"');
    return word === 'or' ? 'or' : 'and';
  },
);

export const wantedPairs = many(keyValuePairKind, 'A key and a value that matches; repeat a key to allow more values');

/** The values that the map filters look for, by key. */
export class WantedValues {
  readonly #entries: readonly { readonly key: string; readonly values: ReadonlySet<string> }[];
  readonly #any: boolean;

  constructor(values: ReadonlyMap<string, readonly string[]>, operator: Operator) {
    this.#entries = Array.from(values, ([key, list]) => ({ key, values: new Set(list) }));
    this.#any = operator === 'or';
  }

  /** Throws if no pair has both a key and a value. */
  static fromPairs(pairs: readonly KeyValuePair[], operator: Operator, context: PluginContext): WantedValues {
    const values = new Map<string, string[]>();
    for (const { key, value } of pairs) {
      if (key === undefined) context.error('a KeyValuePair has no key, and is left out');
      else if (value === undefined) context.error(`the KeyValuePair for "${key}" has no value, and is left out`);
      else values.set(key, [...(values.get(key) ?? []), value]);
    }
    if (values.size === 0) throw new Error('it needs a KeyValuePair with a key and a value');
    return new WantedValues(values, operator);
  }

  matches<S>(source: S, read: ValueReader<S>): boolean {
    for (const { key, values } of this.#entries) {
      const value = read(source, key);
      if ((typeof value === 'string' && values.has(value)) === this.#any) return this.#any;
    }
    return !this.#any;
  }

  /** Describes the keys that determined the result. */
  reason<S>(source: S, read: ValueReader<S>): string {
    const matched = this.matches(source, read);
    const clauses = this.#entries.flatMap(({ key, values }) => {
      const value = read(source, key) ?? undefined;
      if ((value !== undefined && values.has(value)) !== matched) return [];
      if (value === undefined) return `there is no ${key}`;
      if (matched) return `${key} is ${quote(value)}`;
      const wanted = values.size > MAX_LISTED ? `one of ${values.size} values` : [...values].map(quote).join(' or ');
      return `${key} is ${quote(value)}, not ${wanted}`;
    });
    return clauses.join('; ');
  }
}

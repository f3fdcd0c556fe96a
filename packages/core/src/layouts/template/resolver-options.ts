import { didYouMean } from '../../status/did-you-mean';
import { JsonNumber, type JsonNode, type JsonObject } from '../../text/json-node';

/**
 * The options of a resolver, which are the members next to `$resolver`, read by dotted paths. An invalid option throws
 * an Error that gives its location.
 */
export class ResolverOptions {
  constructor(
    readonly members: JsonObject,
    /** The resolver's location in the template, such as `$.error.type`. */
    readonly jsonPath: string,
  ) {}

  /** The option at `path`; undefined if it is missing or null. */
  node(path: string): Exclude<JsonNode, null> | undefined {
    let node: JsonNode | undefined = this.members;
    for (const key of path.split('.')) node = node instanceof Map ? node.get(key) : undefined;
    return node ?? undefined;
  }

  string(path: string): string | undefined {
    const node = this.node(path);
    return node === undefined || typeof node === 'string' ? node : this.fail(`"${path}" must be a string`);
  }

  flag(path: string): boolean | undefined {
    const node = this.node(path);
    return node === undefined || typeof node === 'boolean' ? node : this.fail(`"${path}" must be true or false`);
  }

  integer(path: string): bigint | undefined {
    const node = this.node(path);
    if (node === undefined) return undefined;
    if (node instanceof JsonNumber && /^-?\d+$/.test(node.digits)) return BigInt(node.digits);
    return this.fail(`"${path}" must be a whole number`);
  }

  strings(path: string): string[] {
    const node = this.node(path) ?? [];
    if (Array.isArray(node) && node.every((item) => typeof item === 'string')) return node;
    return this.fail(`"${path}" must be an array of strings`);
  }

  oneOf<const T extends string>(path: string, choices: readonly T[], fallback?: T): T {
    const word = this.string(path) ?? fallback;
    if (choices.includes(word as T)) return word as T;
    const found = word === undefined ? 'is missing' : `is "${word}"`;
    return this.fail(`"${path}" ${found}, but must be one of ${choices.join(', ')}${didYouMean(word ?? '', choices)}`);
  }

  /** The entry of `choices` that the member names. */
  pick<V>(path: string, choices: Readonly<Record<string, V>>): V {
    return choices[this.oneOf(path, Object.keys(choices))]!;
  }

  /** Runs `compile`, and reports what it throws as a mistake in that member. */
  compiling<V>(path: string, compile: () => V): V {
    try {
      return compile();
    } catch (error) {
      return this.fail(`"${path}" is wrong: ${(error as Error).message}`);
    }
  }

  fail(cause: string): never {
    throw new Error(`at ${this.jsonPath}, ${cause}`);
  }
}

import type { ConfigNode } from '@decaflog/core/plugins';
import { knownSecrets, KnownSecrets } from '@decaflog/core/status';
import { secretValues } from './secret-values';

/** The number of remembered lookup results is limited, because a key may be built from an event's data. */
const MAX_ANSWERS = 10_000;

/** Keeps the passwords of one configuration out of status messages and explanations. */
export class BuildSecrets {
  /**
   * The results of lookups, by key. They are remembered because repeating a lookup could read files or run a plugin's
   * code.
   */
  readonly #answers = new Map<string, string>();
  #document: ConfigNode | undefined;

  /** A route resolves its lookups when it is built, which may be long after the first status message. */
  noteAnswer(key: string, answer: string): void {
    if (this.#answers.has(key) || this.#answers.size >= MAX_ANSWERS) return;
    this.#answers.set(key, answer);
    this.#known.refresh();
  }

  /**
   * Call this once `document` is built. Messages from loading are buffered until then, so that secrets can be hidden in
   * them.
   */
  noteBuilt(document: ConfigNode): void {
    this.#document = document;
    knownSecrets.built = this.#known;
  }

  start(): void {
    knownSecrets.running = this.#known;
  }

  readonly #known = new KnownSecrets(() => {
    const settings = (this.#document ? withDescendants(this.#document) : []).map((node) => ({ node }));
    return secretValues(settings, (key) => this.#answers.get(key));
  });
}

const withDescendants = (node: ConfigNode): ConfigNode[] => [node, ...node.children.flatMap(withDescendants)];

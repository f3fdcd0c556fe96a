import type { ConfigNode } from '@decaflog/core/plugins';
import { knownSecrets, KnownSecrets } from '@decaflog/core/status';
import { secretValues } from './secret-values';

/** A lookup's key may be made of an event's value. */
const MAX_ANSWERS = 10_000;

/** Keeps the passwords of one configuration out of status messages and explanations. */
export class BuildSecrets {
  /** What lookups gave, by key. To ask them again could read files or run a plugin's code. */
  readonly #answers = new Map<string, string>();
  #document: ConfigNode | undefined;

  /** A route asks its lookups when it is built, which may be long after the first message. */
  noteAnswer(key: string, answer: string): void {
    if (this.#answers.has(key) || this.#answers.size >= MAX_ANSWERS) return;
    this.#answers.set(key, answer);
    this.#known.refresh();
  }

  /** Call it once `document` is built. What loading has to say is held back until then. */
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

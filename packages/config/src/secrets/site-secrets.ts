import type { Lookup } from '@decaflog/core/lookups/lookup';
import type { ConfigNode } from '@decaflog/core/plugins/config-node';
import { knownSecrets, KnownSecrets } from '@decaflog/core/status/known-secrets';
import { secretValues } from './secret-values';

/** Keeps the passwords of one configuration out of status messages and explanations. */
export class SiteSecrets {
  /** What lookups gave while it was built, by key. To ask them again could read files or run a plugin's code. */
  readonly #answers = new Map<string, string>();
  #document: ConfigNode | undefined;
  #running = false;

  /** The lookup, with its answers noted until the configuration runs. */
  watch(lookup: Lookup): Lookup {
    return {
      fromHost: lookup.fromHost,
      fromKey: lookup.fromKey,
      lookup: (key, event) => {
        const answer = lookup.lookup(key, event);
        if (!this.#running && typeof answer === 'string') this.#answers.set(key, answer);
        return answer;
      },
    };
  }

  /** Call it once `document` is built. What loading has to say is held back until then. */
  noteBuilt(document: ConfigNode): void {
    this.#document = document;
    knownSecrets.built = this.#known;
  }

  start(): void {
    this.#running = true;
    knownSecrets.running = this.#known;
  }

  readonly #known = new KnownSecrets(() => {
    const settings = (this.#document ? withDescendants(this.#document) : []).map((node) => ({ node }));
    return secretValues(settings, (key) => this.#answers.get(key));
  });
}

const withDescendants = (node: ConfigNode): ConfigNode[] => [node, ...node.children.flatMap(withDescendants)];

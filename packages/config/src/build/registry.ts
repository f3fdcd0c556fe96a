import type { Plugin } from '@decaflog/core/plugins/define-plugin';

const namesOf = (plugin: Plugin): string[] => [plugin.name, ...plugin.aliases];

const isElement = (kind: string): boolean => kind !== 'converter' && kind !== 'lookup';

/** Elements share one set of names, in any letter case. Lookups have their own, and converters one where case counts. */
function keyOf(kind: string, name: string): string {
  if (kind === 'converter') return `%${name}`;
  return `${kind === 'lookup' ? '$' : '<'}${name.toLowerCase()}`;
}

/** The plugins that configurations may use. A later one takes the name of an earlier one. */
export class Registry {
  readonly #plugins = new Map<string, Plugin>();
  #loadRare: (() => readonly Plugin[]) | undefined;

  /** `loadRare` is called when first needed. It gives only elements, and no arbiter. */
  constructor(plugins: readonly Plugin[], loadRare?: () => readonly Plugin[]) {
    for (const plugin of plugins) this.add(plugin);
    this.#loadRare = loadRare;
  }

  add(plugin: Plugin): void {
    for (const name of namesOf(plugin)) this.#plugins.set(keyOf(plugin.kind, name), plugin);
  }

  element(name: string): Plugin | undefined {
    if (!this.loadedElement(name)) this.#complete();
    return this.loadedElement(name);
  }

  /** For a name that may well be no element's, such as that of `<Pattern>`. */
  loadedElement(name: string): Plugin | undefined {
    return this.#plugins.get(keyOf('', name));
  }

  find(kind: string, name: string): Plugin | undefined {
    const plugin = isElement(kind) ? this.element(name) : this.#plugins.get(keyOf(kind, name));
    return plugin?.kind === kind ? plugin : undefined;
  }

  all(): Plugin[] {
    this.#complete();
    return [...new Set(this.#plugins.values())];
  }

  /** The names and aliases of a kind. */
  namesOf(kind: string): string[] {
    if (isElement(kind)) this.#complete();
    return [...new Set(this.#plugins.values())].filter((plugin) => plugin.kind === kind).flatMap(namesOf);
  }

  #complete(): void {
    if (!this.#loadRare) return;
    const loaded = [...this.#plugins];
    for (const plugin of this.#loadRare()) this.add(plugin);
    this.#loadRare = undefined;
    // A user's plugin keeps the name that it took.
    for (const [key, plugin] of loaded) this.#plugins.set(key, plugin);
  }
}

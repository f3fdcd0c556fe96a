import type { Plugin } from '@decaflog/core/plugins';

const namesOf = (plugin: Plugin): string[] => [plugin.name, ...plugin.aliases];

const isElement = (kind: string): boolean => kind !== 'converter' && kind !== 'lookup';

/** Elements share one set of names, in any letter case. Lookups have their own, and converters one where case counts. */
function keyOf(kind: string, name: string): string {
  if (kind === 'converter') return `%${name}`;
  return `${kind === 'lookup' ? '$' : '<'}${name.toLowerCase()}`;
}

/** Gives only elements, and no arbiter. */
export type PluginLoader = () => readonly Plugin[];

/** The plugins that configurations may use. A later one takes the name of an earlier one. */
export class Registry {
  readonly #plugins = new Map<string, Plugin>();
  readonly #names = new Map<string, string[]>();
  readonly #loaders: PluginLoader[];

  /** Each of `loaders` is called when a name is found in nothing before it. */
  constructor(plugins: readonly Plugin[], loaders: readonly PluginLoader[] = []) {
    for (const plugin of plugins) this.add(plugin);
    this.#loaders = [...loaders];
  }

  add(plugin: Plugin): void {
    if (this.#names.size > 0) this.#names.clear();
    for (const name of namesOf(plugin)) this.#plugins.set(keyOf(plugin.kind, name), plugin);
  }

  element(name: string): Plugin | undefined {
    while (!this.loadedElement(name) && this.#loaders.length > 0) this.#loadMore();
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
    const names =
      this.#names.get(kind) ??
      [...new Set(this.#plugins.values())].filter((each) => each.kind === kind).flatMap(namesOf);
    this.#names.set(kind, names);
    return [...names];
  }

  #complete(): void {
    while (this.#loaders.length > 0) this.#loadMore();
  }

  #loadMore(): void {
    for (const plugin of this.#loaders[0]!()) {
      const keys = namesOf(plugin).map((name) => keyOf(plugin.kind, name));
      // A user's plugin keeps the name that it took.
      for (const key of keys) if (!this.#plugins.has(key)) this.#plugins.set(key, plugin);
    }
    this.#loaders.shift();
  }
}

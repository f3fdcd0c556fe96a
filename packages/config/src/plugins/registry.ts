import type { Plugin } from '@decaflog/core/plugins';

const namesOf = (plugin: Plugin): string[] => [plugin.name, ...plugin.aliases];

const isElement = (kind: string): boolean => kind !== 'converter' && kind !== 'lookup';

/**
 * Elements share one case-insensitive namespace, and lookups have another. Converters have a third, which is
 * case-sensitive.
 */
function keyOf(kind: string, name: string): string {
  if (kind === 'converter') return `%${name}`;
  return `${kind === 'lookup' ? '$' : '<'}${name.toLowerCase()}`;
}

/**
 * Loads more plugins on demand. They must not be converters, lookups or arbiters, which are looked up without loading.
 */
export interface PluginLoader {
  /** Lower-case words that the names of its elements contain. They only decide which loader is tried first. */
  readonly hints: readonly string[];
  readonly load: () => readonly Plugin[];
}

/** The plugins that configurations may use. A plugin replaces an earlier one with the same name. */
export class Registry {
  readonly #plugins = new Map<string, Plugin>();
  readonly #names = new Map<string, string[]>();
  readonly #loaders: PluginLoader[];

  /** The `loaders` are called only when a name is not found among the plugins loaded so far. */
  constructor(plugins: readonly Plugin[], loaders: readonly PluginLoader[] = []) {
    for (const plugin of plugins) this.add(plugin);
    this.#loaders = [...loaders];
  }

  add(plugin: Plugin): void {
    if (this.#names.size > 0) this.#names.clear();
    for (const name of namesOf(plugin)) this.#plugins.set(keyOf(plugin.kind, name), plugin);
  }

  element(name: string): Plugin | undefined {
    while (!this.loadedElement(name) && this.#loaders.length > 0) this.#load(this.#likeliestLoader(name));
    return this.loadedElement(name);
  }

  /** Like `element`, but loads nothing. Use it for a name that is probably not an element, such as `<Pattern>`. */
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
    while (this.#loaders.length > 0) this.#load(this.#loaders[0]!);
  }

  #likeliestLoader(name: string): PluginLoader {
    const lowerCase = name.toLowerCase();
    return this.#loaders.find(({ hints }) => hints.some((hint) => lowerCase.includes(hint))) ?? this.#loaders[0]!;
  }

  #load(loader: PluginLoader): void {
    for (const plugin of loader.load()) {
      const keys = namesOf(plugin).map((name) => keyOf(plugin.kind, name));
      // A built-in plugin that is loaded late must not replace a user's plugin of the same name.
      for (const key of keys) if (!this.#plugins.has(key)) this.#plugins.set(key, plugin);
    }
    this.#loaders.splice(this.#loaders.indexOf(loader), 1);
  }
}

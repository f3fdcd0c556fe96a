import type { Plugin } from '@decaflog/core/plugins/define-plugin';

const namesOf = (plugin: Plugin): string[] => [plugin.name, ...plugin.aliases];

/** Elements share one set of names, in any letter case. Lookups have their own, and converters one where case counts. */
function keyOf(kind: string, name: string): string {
  if (kind === 'converter') return `%${name}`;
  return `${kind === 'lookup' ? '$' : '<'}${name.toLowerCase()}`;
}

/** The plugins that configurations may use. A later one takes the name of an earlier one. */
export class Registry {
  readonly #plugins = new Map<string, Plugin>();

  constructor(plugins: readonly Plugin[]) {
    for (const plugin of plugins) this.add(plugin);
  }

  add(plugin: Plugin): void {
    for (const name of namesOf(plugin)) this.#plugins.set(keyOf(plugin.kind, name), plugin);
  }

  element(name: string): Plugin | undefined {
    return this.#plugins.get(keyOf('', name));
  }

  find(kind: string, name: string): Plugin | undefined {
    const plugin = this.#plugins.get(keyOf(kind, name));
    return plugin?.kind === kind ? plugin : undefined;
  }

  all(): Plugin[] {
    return [...new Set(this.#plugins.values())];
  }

  /** The names and aliases of a kind. */
  namesOf(kind: string): string[] {
    return this.all().flatMap((plugin) => (plugin.kind === kind ? namesOf(plugin) : []));
  }
}

import { causeOf, registry } from '@decaflog/decaflog/tooling';
import { Configurator, registerPlugin, type Plugin } from 'decaflog';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const SILENT = '<Configuration><Loggers><Root level="OFF"/></Loggers></Configuration>';

/**
 * Imports each module as the application would, and registers the plugins that it only exports. Returns all the plugins
 * that the modules have added.
 */
export async function loadPlugins(modules: readonly string[]): Promise<Plugin[]> {
  if (modules.length === 0) return [];
  const builtIn = new Set(registry.all());
  // Without this, a module that calls getLogger would start the project's configuration and open its files.
  Configurator.initialize({ xml: SILENT });
  for (const name of modules) {
    try {
      const before = new Set(registry.all());
      const exported: Record<string, unknown> = await import(locate(name));
      const registered = registry.all().filter((plugin) => !before.has(plugin));
      const values = [...Object.values(exported), ...Object.values(exported.default ?? {})].flat();
      for (const plugin of new Set(values.filter(isPlugin)))
        if (!registered.some(({ name }) => name === plugin.name)) registerPlugin(plugin);
    } catch (thrown) {
      throw new Error(`--plugin ${name} cannot be loaded: ${causeOf(thrown).split('\n')[0]}`, { cause: thrown });
    }
  }
  return registry.all().filter((plugin) => !builtIn.has(plugin));
}

function locate(name: string): string {
  const { resolve } = createRequire(path.resolve('index.js'));
  try {
    return pathToFileURL(resolve(existsSync(name) ? path.resolve(name) : name)).href;
  } catch (thrown) {
    // The package exports only an ES module, so leave it to `import` to resolve the name.
    if ((thrown as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return name;
    throw thrown;
  }
}

function isPlugin(value: unknown): value is Plugin {
  const { create, kind, aliases } = (value ?? {}) as Partial<Plugin>;
  return typeof create === 'function' && typeof kind === 'string' && Array.isArray(aliases);
}

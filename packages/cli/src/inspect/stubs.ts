import type { PluginContext, Position, Script } from '@decaflog/core/plugins';
import { registry } from '@decaflog/decaflog/tooling';
import type { Plugin } from 'decaflog';

/** Returns a replacement for a plugin's `create`, or undefined to keep the original. */
type Stub = (plugin: Plugin) => Plugin['create'] | undefined;

/** Runs `task` with the stubs installed in the registry, and then restores the original plugins. */
export function withStubs<T>(stub: Stub, task: () => T): T {
  const originals = registry.all().filter((plugin) => {
    const create = stub(plugin);
    if (create) registry.add({ ...plugin, create });
    return create;
  });
  try {
    return task();
  } finally {
    for (const plugin of originals) registry.add(plugin);
  }
}

/**
 * Scripts are still compiled, so that their errors are reported, but never run. `evaluate` supplies the result of each
 * ScriptArbiter.
 */
export const withoutScripts =
  (evaluate: (arbiter: Position) => boolean): Stub =>
  (plugin) => {
    if (plugin.name === 'ScriptArbiter') return (_, { node }) => ({ evaluate: () => evaluate(node.position) });
    if (plugin.name === 'ScriptAppenderSelector') return () => ({ forwards: true, append() {} });
    if (plugin.kind !== 'script') return undefined;
    return (values, context) => {
      const script = plugin.create(values, context) as Script | undefined;
      return script && { name: script.name, run: () => undefined, check: script.check?.bind(script) };
    };
  };

/** Passes `onContext` the plugin context of each section, and of each element that defers building its children. */
export const capturingContexts =
  (onContext: (context: PluginContext) => void): Stub =>
  (plugin) => {
    if (!plugin.defers && plugin.kind !== 'section') return undefined;
    return (values, context) => {
      onContext(context);
      return plugin.create(values, context);
    };
  };

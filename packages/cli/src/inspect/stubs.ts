import type { PluginContext, Position, Script } from '@decaflog/core/plugins';
import { registry } from '@decaflog/decaflog/tooling';
import type { Plugin } from 'decaflog';

/** Gives the `create` that takes the place of a plugin's own, or undefined to leave that alone. */
export type Stub = (plugin: Plugin) => Plugin['create'] | undefined;

/** Runs `work` while the registry holds the stand-ins. */
export function withStubs<T>(stub: Stub, work: () => T): T {
  const originals = registry.all().filter((plugin) => {
    const create = stub(plugin);
    if (create) registry.add({ ...plugin, create });
    return create;
  });
  try {
    return work();
  } finally {
    for (const plugin of originals) registry.add(plugin);
  }
}

/** Scripts are compiled, so that their mistakes show, and never run. `holds` answers for each ScriptArbiter. */
export const withoutScripts =
  (holds: (arbiter: Position) => boolean): Stub =>
  (plugin) => {
    if (plugin.name === 'ScriptArbiter') return (_, { node }) => ({ holds: () => holds(node.position) });
    if (plugin.name === 'ScriptAppenderSelector') return () => ({ forwards: true, append() {} });
    if (plugin.kind !== 'script') return undefined;
    return (values, context) => {
      const script = plugin.create(values, context) as Script | undefined;
      return script && { name: script.name, run: () => undefined };
    };
  };

/** Hands out the context of each section, and of each element that holds children back. */
export const watching =
  (onContext: (context: PluginContext) => void): Stub =>
  (plugin) => {
    if (!plugin.defers && plugin.kind !== 'section') return undefined;
    return (values, context) => {
      onContext(context);
      return plugin.create(values, context);
    };
  };

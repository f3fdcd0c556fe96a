import { Level, type AppenderHandle } from '@decaflog/core';
import type { ChildOf, ConfigAttribute, ConfigNode, PluginContext, Position } from '@decaflog/core/plugins';
import { AS_WRITTEN, Builder } from './builder';
import { LifecycleGroup } from './lifecycle-group';
import { templatesOf } from './route-templates';

/** What the plugin of `node` may ask of the configuration. */
export function createContext(
  builder: Builder,
  node: ConfigNode,
  given: ReadonlyMap<string, ConfigAttribute>,
  deferred: readonly ConfigNode[],
): PluginContext {
  const { site } = builder;
  const position = (attribute = ''): Position => given.get(attribute)?.position ?? node.position;
  return {
    node,
    deferred,
    get configuration() {
      return site.info;
    },
    substitutor: site.substitutor,
    position,
    error: (message, attribute) => site.report(Level.ERROR, `<${node.name}>: ${message}`, position(attribute)),
    warn: (message, attribute) => site.report(Level.WARN, `<${node.name}>: ${message}`, position(attribute)),
    readsContext: () => site.noteContextUse(),
    shared: (key, make) => site.shared(key, make),
    namesOf: (kind) => site.registry.namesOf(kind),
    kindOf: (name) => site.registry.element(name)?.kind,
    refer: (name, attribute) => site.links.refer(name, position(attribute)),

    create(kind, name, values = {}) {
      const plugin = site.registry.find(kind, name);
      if (!plugin) return undefined;
      const attributes = Object.entries(values).map(([name, value]) => ({ name, value, position: position(name) }));
      const child = { name, attributes, children: [], text: undefined, position: node.position };
      const literal = new Builder(site, builder.parts, AS_WRITTEN);
      return literal.buildAs(plugin, child)?.product as ChildOf<typeof kind> | undefined;
    },

    buildsLater: (child) => templatesOf(site).add(child),

    buildAppender(child, resolve) {
      const parts = new LifecycleGroup();
      const built = templatesOf(site).buildLate(child.position, () => new Builder(site, parts, resolve).build(child));
      if (built?.plugin.kind !== 'appender') return undefined;
      return { handle: built.product as AppenderHandle, start: () => parts.start(), stop: () => parts.stop() };
    },
  };
}

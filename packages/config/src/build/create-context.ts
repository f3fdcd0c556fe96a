import { Level, type AppenderHandle } from '@decaflog/core';
import type { ChildOf, ConfigAttribute, ConfigNode, PluginContext, Position } from '@decaflog/core/plugins';
import { AS_WRITTEN, Builder } from './builder';
import { LifecycleGroup } from './lifecycle-group';
import { templatesOf } from './route-templates';

/** Creates the context that is passed to the `create` function of the plugin for `node`. */
export function createContext(
  builder: Builder,
  node: ConfigNode,
  given: ReadonlyMap<string, ConfigAttribute>,
  deferred: readonly ConfigNode[],
): PluginContext {
  const { buildContext } = builder;
  const position = (attribute = ''): Position => given.get(attribute)?.position ?? node.position;
  return {
    node,
    deferred,
    get configuration() {
      return buildContext.info;
    },
    substitutor: buildContext.substitutor,
    position,
    error: (message, attribute) => buildContext.report(Level.ERROR, `<${node.name}>: ${message}`, position(attribute)),
    warn: (message, attribute) => buildContext.report(Level.WARN, `<${node.name}>: ${message}`, position(attribute)),
    reportMissing: (level, message, attribute) =>
      buildContext.report(Level[level], `<${node.name}>: ${message}`, position(attribute), { always: true }),
    readsContext: () => buildContext.noteContextUse(),
    shared: (key, make) => buildContext.shared(key, make),
    namesOf: (kind) => buildContext.registry.namesOf(kind),
    kindOf: (name) => buildContext.registry.element(name)?.kind,
    refer: (name, attribute) => buildContext.appenderRefs.refer(name, position(attribute)),

    create(kind, name, values = {}) {
      const plugin = buildContext.registry.find(kind, name);
      if (!plugin) return undefined;
      const attributes = Object.entries(values).map(([name, value]) => ({ name, value, position: position(name) }));
      const child = { name, attributes, children: [], text: undefined, position: node.position };
      const literal = new Builder(buildContext, builder.lifecycle, AS_WRITTEN);
      return literal.buildAs(plugin, child)?.product as ChildOf<typeof kind> | undefined;
    },

    buildsLater: (child) => templatesOf(buildContext).add(child),

    buildAppender(child, resolve) {
      const lifecycle = new LifecycleGroup();
      const built = templatesOf(buildContext).buildLate(child.position, () =>
        new Builder(buildContext, lifecycle, resolve).build(child),
      );
      if (built?.plugin.kind !== 'appender') return undefined;
      return { handle: built.product as AppenderHandle, start: () => lifecycle.start(), stop: () => lifecycle.stop() };
    },
  };
}

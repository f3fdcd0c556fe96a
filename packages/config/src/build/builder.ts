import { AppenderHandle, Level, type Appender, type Filter } from '@decaflog/core';
import { causeOf, LocatedError } from '@decaflog/core/status';
import { rolloverStrategyKind } from '@decaflog/core/files';
import {
  findAttribute,
  recordOrigin,
  sameName,
  type BuiltElement,
  type ConfigAttribute,
  type ConfigNode,
  type Plugin,
} from '@decaflog/core/plugins';
import { checkAges } from './check-ages';
import { checkPath } from './check-path';
import { listAdvice } from './list-advice';
import { checkScripts } from './check-scripts';
import { createContext } from './create-context';
import type { LifecycleGroup } from './lifecycle-group';
import { declaredName, matchAttributes, readAttributes, type Resolve } from '../plugins/read-attributes';
import type { BuildContext } from './build-context';
import { describeMisplaced, describeUnknown } from './unknown-element';

/**
 * Resolves nothing. It is for values whose lookups were already resolved, and which may now contain data from an event.
 */
export const AS_WRITTEN: Resolve = (value) => value;

/** Creates the runtime objects for configuration elements. A mistake disables only the element that contains it. */
export class Builder {
  constructor(
    readonly buildContext: BuildContext,
    readonly lifecycle: LifecycleGroup,
    readonly resolve: Resolve = (value) => buildContext.substitutor.replace(value),
  ) {}

  build(node: ConfigNode, parent?: Plugin, parentNode?: ConfigNode): BuiltElement | undefined {
    const { registry, appenderRefs, missingPlugins } = this.buildContext;
    const [missingBefore, referencesBefore] = [missingPlugins.count, appenderRefs.references.length];
    const plugin = registry.element(node.name);
    const built = plugin ? this.buildAs(plugin, node) : this.#buildUnknown(node, parent, parentNode?.children);
    if (parent?.name !== 'Appenders') return built;

    const name = built ? String(built.values.name) : this.#nameOf(node);
    if (name === undefined) return built;
    if (!built) appenderRefs.skipped.add(name);
    missingPlugins.appenders.set(name, {
      lacksPlugin: missingPlugins.count > missingBefore,
      references: appenderRefs.references.slice(referencesBefore),
      hasNested: this.#hasNestedAppender(node),
    });
    return built;
  }

  /** Reports an element that has no plugin. Returns the replacement if it is a layout, and otherwise undefined. */
  #buildUnknown(
    node: ConfigNode,
    parent: Plugin | undefined,
    siblings: readonly ConfigNode[] = [],
  ): BuiltElement | undefined {
    const { registry, report, missingPlugins } = this.buildContext;
    const { message, isMissingPlugin, replacement } = describeUnknown(node, parent, siblings, registry);
    report(Level.ERROR, message, node.position, { always: true });
    this.buildContext.lacksPlugins = true;
    if (isMissingPlugin) missingPlugins.count++;
    return replacement && this.build(replacement, parent);
  }

  /** The name of an appender that could not be built. */
  #nameOf(node: ConfigNode): string | undefined {
    const name = findAttribute(node, 'name')?.value ?? node.children.find(({ name }) => sameName(name, 'name'))?.text;
    return name === undefined ? undefined : this.resolve(name.trim(), 'name');
  }

  #hasNestedAppender({ children }: ConfigNode): boolean {
    const { registry } = this.buildContext;
    return children.some(
      (child) => registry.loadedElement(child.name)?.kind === 'appender' || this.#hasNestedAppender(child),
    );
  }

  buildAs(plugin: Plugin, node: ConfigNode): BuiltElement | undefined {
    const { registry, report } = this.buildContext;
    const mark = this.lifecycle.built.length;
    const given = matchAttributes(plugin, node, report);
    const deferred: ConfigNode[] = [];
    const children: BuiltElement[] = [];
    for (const child of node.children) {
      const declared = declaredName(plugin, child.name);
      const kind = (declared ? registry.loadedElement(child.name) : registry.element(child.name))?.kind;
      // `<Mask>***</Mask>` is an attribute of the redaction policy, and `<Mask regex="…"/>` is an element in it.
      const isBareText = child.text !== undefined && child.attributes.length === 0 && kind === 'mask';
      const key = kind !== undefined && takes(plugin, kind) && !isBareText ? undefined : declared;
      if (key !== undefined) given.set(key, this.#asAttribute(child));
      else if (kind !== undefined && kind === plugin.defers) deferred.push(child);
      else {
        const built = this.build(child, plugin, node);
        if (built) children.push(built);
      }
    }
    const values = this.readValues(plugin, node, given);
    const used = this.fillSlots(plugin, node, children, values ?? {});
    const product = values && used && this.#create(plugin, node, values, given, deferred);
    if (product === undefined) return void this.lifecycle.built.splice(mark);
    const element: BuiltElement = { plugin, node, values: values!, product, children: used! };
    recordOrigin(element);
    if (plugin.elements.strategy?.kind === rolloverStrategyKind) checkAges(element, this.buildContext);
    if (plugin.kind !== 'filter') checkScripts(element, report);
    this.lifecycle.add(element);
    return element;
  }

  readValues(
    plugin: Plugin,
    node: ConfigNode,
    given: ReadonlyMap<string, ConfigAttribute>,
  ): Record<string, unknown> | undefined {
    const { buildContext } = this;
    const resolve: Resolve = (value, key) =>
      buildContext.at(given.get(key)!.position, () =>
        this.resolve === AS_WRITTEN || checkPath(buildContext, plugin, key, given.get(key)!)
          ? this.resolve(value, key)
          : '',
      );
    return readAttributes(plugin, node, given, resolve, buildContext.report);
  }

  /**
   * Stores the children's products in `values`. Returns the children that were used, or undefined if a required one is
   * missing.
   */
  fillSlots(
    plugin: Plugin,
    node: ConfigNode,
    children: readonly BuiltElement[],
    values: Record<string, unknown>,
  ): BuiltElement[] | undefined {
    const { registry, report } = this.buildContext;
    const surplus = new Set<BuiltElement>();
    let complete = true;
    for (const [key, slot] of Object.entries(plugin.elements)) {
      const fitting = children.filter((child) => child.plugin.kind === slot.kind);
      values[key] = slot.many ? fitting.map(({ product }) => product) : fitting[0]?.product;
      for (const extra of slot.many ? [] : fitting.slice(1)) {
        surplus.add(extra);
        const fix = adviceForRepeat(extra, fitting[0]!);
        const message = `<${extra.node.name}> is ignored: <${node.name}> takes only its first ${words(slot.kind)}${fix}`;
        report(Level.ERROR, message, extra.node.position);
      }
      if (!slot.required || fitting.length > 0) continue;
      complete = false;
      const example = registry.namesOf(slot.kind)[0];
      report(
        Level.ERROR,
        `<${node.name}> is left out: it has no ${words(slot.kind)}, such as <${example}>`,
        node.position,
      );
    }
    for (const child of children) {
      if (takes(plugin, child.plugin.kind)) continue;
      surplus.add(child);
      report(Level.ERROR, describeMisplaced(child.node, child.plugin, plugin, registry), child.node.position);
    }
    return complete ? children.filter((child) => !surplus.has(child)) : undefined;
  }

  /** Converts a child element such as `<Pattern>%m</Pattern>` to the equivalent attribute, `pattern="%m"`. */
  #asAttribute({ name, text, attributes, textPosition, position }: ConfigNode): ConfigAttribute {
    if (text === undefined && attributes.length > 0)
      this.buildContext.report(Level.WARN, `<${name}> takes its value as text, as in <${name}>…</${name}>`, position);
    return { name, value: text ?? '', position: textPosition ?? position };
  }

  #create(
    plugin: Plugin,
    node: ConfigNode,
    values: Record<string, unknown>,
    given: ReadonlyMap<string, ConfigAttribute>,
    deferred: readonly ConfigNode[],
  ): unknown {
    try {
      const context = createContext(this, node, given, deferred);
      const product = this.buildContext.at(node.position, () => plugin.create(values, context));
      if (plugin.kind !== 'appender' || product === undefined) return product;
      const { name, filter, ignoreExceptions } = values as { name: string; filter?: Filter; ignoreExceptions: boolean };
      return new AppenderHandle(name, product as Appender, filter, ignoreExceptions, node.position);
    } catch (thrown) {
      const position = thrown instanceof LocatedError ? thrown.position : node.position;
      this.buildContext.report(Level.ERROR, `<${node.name}> is left out: ${causeOf(thrown)}`, position);
      return undefined;
    }
  }
}

/** The advice for `extra`, which is ignored because its parent takes only one child of that kind. */
function adviceForRepeat(extra: BuiltElement, first: BuiltElement): string {
  const advice = listAdvice(extra.node);
  if (advice) return `; ${advice}`;
  if (extra.plugin.kind !== 'filter') return '';
  const hasComposite = [first, extra].some(({ plugin }) => plugin.traits?.decidesBy === 'children');
  return hasComposite ? '; put them all inside one <Filters>' : '; put them inside <Filters>';
}

const takes = ({ elements, defers }: Plugin, kind: string): boolean =>
  kind === defers || Object.values(elements).some((slot) => slot.kind === kind);

const words = (kind: string): string => kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

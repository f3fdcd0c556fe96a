import { Level } from '@decaflog/core';
import { findAttribute, sameName, type ConfigAttribute, type ConfigNode } from '@decaflog/core/plugins';

type KindOf = (name: string) => string | undefined;

/**
 * Merges configurations like Log4j's default strategy: a later file adds to the earlier ones, and replaces elements of
 * the same name.
 */
export function mergeDocuments(roots: readonly ConfigNode[], kindOf: KindOf): ConfigNode {
  return roots.reduce((target, source) => ({
    ...target,
    attributes: mergeAttributes(target, source, rootAttributeOf),
    children: source.children.reduce((children, child) => mergeSection(children, child, kindOf), target.children),
  }));
}

function mergeAttributes(
  target: ConfigNode,
  source: ConfigNode,
  choose = (_: ConfigAttribute, later: ConfigAttribute): ConfigAttribute => later,
): ConfigAttribute[] {
  const kept = target.attributes.map((earlier) => {
    const later = findAttribute(source, earlier.name);
    return later ? choose(earlier, later) : earlier;
  });
  return [...kept, ...source.attributes.filter(({ name }) => !findAttribute(target, name))];
}

/** The more verbose `status` and the shorter `monitorInterval` win. */
function rootAttributeOf(earlier: ConfigAttribute, later: ConfigAttribute): ConfigAttribute {
  if (sameName(later.name, 'status')) {
    const [first, second] = [earlier, later].map(({ value }) => Level.toLevel(value, undefined));
    return !second || (first && second.isMoreSpecificThan(first)) ? earlier : later;
  }
  if (sameName(later.name, 'monitorInterval')) {
    const first = Number(earlier.value);
    return first !== 0 && first <= Number(later.value) ? earlier : later;
  }
  return later;
}

function mergeSection(sections: readonly ConfigNode[], source: ConfigNode, kindOf: KindOf): readonly ConfigNode[] {
  if (kindOf(source.name) === 'filter') return addFilter(sections, source, kindOf);
  // Arbiters are never merged, because two with the same element name have different conditions.
  const target =
    kindOf(source.name) === 'arbiter' ? undefined : sections.find(({ name }) => sameName(name, source.name));
  if (!target) return [...sections, source];

  let { children } = target;
  for (const child of source.children) {
    if (sameName(source.name, 'Loggers')) children = mergeLogger(children, child, kindOf);
    else if (/^(properties|scripts|appenders)$/i.test(source.name)) children = replaceBy('name', children, child);
    else children = [...children, child];
  }
  return sections.map((section) => (section === target ? { ...target, children } : section));
}

/** An attribute, which may be written as a child element. */
const valueOf = (node: ConfigNode, name: string): string | undefined =>
  findAttribute(node, name)?.value ?? node.children.find((child) => sameName(child.name, name))?.text;

function replaceBy(key: string, nodes: readonly ConfigNode[], node: ConfigNode): ConfigNode[] {
  const value = valueOf(node, key);
  return [...nodes.filter((other) => value === undefined || valueOf(other, key) !== value), node];
}

const isRoot = ({ name }: ConfigNode): boolean => /^(async)?root$/i.test(name);

function mergeLogger(loggers: readonly ConfigNode[], source: ConfigNode, kindOf: KindOf): ConfigNode[] {
  const name = valueOf(source, 'name');
  const target = loggers.find((logger) =>
    isRoot(source) ? isRoot(logger) : name !== undefined && valueOf(logger, 'name') === name,
  );
  if (!target) return [...loggers, source];

  const isSetting = (child: ConfigNode): boolean => kindOf(child.name) === undefined && child.text !== undefined;
  const isRestated = ({ name: setting }: { name: string }): boolean => valueOf(source, setting) !== undefined;
  let children: readonly ConfigNode[] = target.children.filter((child) => !isSetting(child) || !isRestated(child));
  for (const child of source.children) {
    if (kindOf(child.name) === 'filter') children = addFilter(children, child, kindOf);
    else children = replaceBy(/^appender-?ref$/i.test(child.name) ? 'ref' : 'name', children, child);
  }
  const attributes = [...target.attributes.filter((attribute) => !isRestated(attribute)), ...source.attributes];
  return loggers.map((logger) => (logger === target ? { ...target, attributes, children } : logger));
}

/** Filters accumulate: the later file's filter is evaluated after the earlier one. */
function addFilter(nodes: readonly ConfigNode[], filter: ConfigNode, kindOf: KindOf): ConfigNode[] {
  const earlier = nodes.find(({ name }) => kindOf(name) === 'filter');
  if (!earlier) return [...nodes, filter];
  const children = [...(sameName(earlier.name, 'Filters') ? earlier.children : [earlier]), filter];
  const composite = { name: 'Filters', attributes: [], children, text: undefined, position: earlier.position };
  return nodes.map((node) => (node === earlier ? composite : node));
}

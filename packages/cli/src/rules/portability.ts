// `check --portable`: finds what decaflog accepts and Log4j does not. The declarations of the plugins say what that is.
import type { ConfigNode, Position } from '@decaflog/core/plugins';
import { declaredName, registry, writtenAttributes } from '@decaflog/decaflog/tooling';
import type { Plugin } from 'decaflog';
import type { Model } from '../inspect/inspect';
import { convertersOf, patternsOf } from './find-patterns';
import type { Finding } from './finding';

/** The prefix of a lookup, at any depth. In `${name:-default}`, the colon belongs to the default. */
const LOOKUP_PREFIX = /\$\{([\w.-]+):(?!-)/g;

/** One place where a file uses a plugin. `shown` is how a message refers to it. */
interface Use {
  readonly plugin: Plugin | undefined;
  readonly shown: string;
  readonly position: Position;
}

/**
 * Checks every element of the files, whether or not an arbiter has chosen it here, because the Java service may run
 * with other profiles and properties.
 */
export function checkPortability(model: Model, ownPlugins: readonly Plugin[]): Finding[] {
  const uses = [...model.nodes.flatMap(usesIn), ...converterUses(model)];
  return [
    ...uses.flatMap((use) => checkPlugin(use, ownPlugins) ?? []),
    ...model.nodes.flatMap((node) => [...checkNames(node), ...checkValues(node, model)]),
  ];
}

function usesIn(node: ConfigNode): Use[] {
  const plugin = registry.element(node.name);
  if (!plugin) return [];
  // In a script, `${…}` is the syntax of the script's language.
  const values = [...writtenAttributes(node)].flatMap(([key, attribute]) => (key === 'scriptText' ? [] : attribute));
  const lookups = values.flatMap(({ value, position }) =>
    [...new Set(Array.from(value.matchAll(LOOKUP_PREFIX), ([, prefix]) => prefix!))].map((prefix) => ({
      plugin: registry.find('lookup', prefix),
      shown: `the lookup \${${prefix}:…}`,
      position,
    })),
  );
  return [{ plugin, shown: `<${node.name}>`, position: node.position }, ...lookups];
}

const converterUses = (model: Model): Use[] =>
  patternsOf(model).flatMap(({ text, position }) =>
    [...new Set(convertersOf(text).flatMap(({ name }) => name ?? []))].map((name) => ({
      plugin: registry.find('converter', name),
      shown: `%${name}`,
      position,
    })),
  );

const notPortable = (position: Position, message: string): Finding => ({
  rule: 'not-portable',
  severity: 'error',
  message,
  position,
});

function checkPlugin({ plugin, shown, position }: Use, ownPlugins: readonly Plugin[]): Finding | undefined {
  if (!plugin) return undefined;
  if (plugin.extension)
    return notPortable(position, `Log4j does not have ${shown}; remove it, or move it to a file that only Node loads`);
  if (ownPlugins.includes(plugin)) {
    const message = `${shown} comes from --plugin, so the Java service needs a plugin of its own with that name`;
    return { rule: 'needs-java-plugin', severity: 'warning', message, position };
  }
  if (!plugin.javaArtifact) return undefined;
  const message = `In Java, ${shown} needs ${plugin.javaArtifact} on the class path`;
  return { rule: 'needs-java-library', severity: 'note', message, position };
}

/** Finds the spellings, attributes and children that decaflog adds to an element that Java has. */
function checkNames(node: ConfigNode): Finding[] {
  const plugin = registry.element(node.name);
  if (!plugin || plugin.extension) return [];
  const isExtension = (name: string): boolean =>
    plugin.extensionNames?.some((each) => each.toLowerCase() === name.toLowerCase()) ?? false;
  const findings: Finding[] = [];
  const report = ({ position }: { position: Position }, what: string, fix = 'remove it'): void =>
    void findings.push(notPortable(position, `Log4j does not accept ${what}; ${fix}`));

  if (isExtension(node.name)) report(node, `the name <${node.name}>`, `write <${plugin.name}>`);
  // An attribute may be written as a child element.
  for (const member of [...node.attributes, ...node.children]) {
    const key = declaredName(plugin, member.name);
    if (key === undefined) continue;
    const what = `the attribute "${member.name}" on <${node.name}>`;
    if (plugin.attributes[key]!.spec.extension || isExtension(key)) report(member, what);
    else if (isExtension(member.name)) report(member, what, `write "${key}"`);
  }
  for (const [key, { kind }] of Object.entries(plugin.elements))
    for (const child of isExtension(key) ? node.children : [])
      if (registry.element(child.name)?.kind === kind) report(child, `<${child.name}> inside <${node.name}>`);
  return findings;
}

function checkValues(node: ConfigNode, { resolve }: Model): Finding[] {
  const attributes = registry.element(node.name)?.attributes;
  return [...writtenAttributes(node)].flatMap(([key, { value, position }]) => {
    const values = attributes?.[key]?.spec.extensionValues;
    if (!values?.pattern.test(resolve(value).trim())) return [];
    return notPortable(position, `Log4j does not accept ${values.what} in <${node.name}>`);
  });
}

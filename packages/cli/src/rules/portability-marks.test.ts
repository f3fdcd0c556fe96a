// Holds every built-in declaration to the names recorded from the Java libraries, because `check --portable` and the
// reference trust the declarations' marks. CONTRIBUTING.md says how to mark what Java lacks.
import { registry } from '@decaflog/decaflog/tooling';
import { ROOT } from '@decaflog/test-support/scratch';
import type { Plugin } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';

interface JavaPlugin {
  readonly artifact: string;
  /** Attributes, with the values of an enum, and children as `<type>`. Everything is in lower case. */
  readonly members: ReadonlyMap<string, readonly string[] | undefined>;
}

const RECORDED_NAMES = path.join(ROOT, 'packages/conformance/plugin-names.txt');

/** These have no plugin cache, or are not in Maven Central, so their names cannot be recorded. */
const NOT_RECORDED = [
  'org.elasticsearch:elasticsearch',
  'io.papermc.paper:paper-server',
  'com.splunk.logging:splunk-library-javalogging',
];

/** Log4j reads these by hand, so no annotation lists what they contain. */
const READ_BY_HAND = ['Configuration', 'ScriptArbiter'];

/** The Java type of each kind of child, where the two names differ. */
const JAVA_TYPES: Readonly<Record<string, string>> = {
  customLevel: 'CustomLevelConfig',
  failovers: 'String',
  keyStore: 'KeyStoreConfiguration',
  logger: 'LoggerConfig',
  replace: 'RegexReplacement',
  rolloverAction: 'Action',
  script: 'AbstractScript',
  ssl: 'SslConfiguration',
  templateField: 'EventTemplateAdditionalField',
  trustStore: 'TrustStoreConfiguration',
};

const recorded = new Map<string, JavaPlugin>();
for (const line of fs.readFileSync(RECORDED_NAMES, 'utf8').trim().split(/\r?\n/)) {
  const [artifact, name, ...members] = line.split(' ');
  const entries = members.map((member) => member.toLowerCase().split('='));
  recorded.set(name!, {
    artifact: artifact!,
    members: new Map(entries.map(([key, values]) => [key!, values?.split('|')])),
  });
}

function inJava({ kind }: Plugin, name: string): JavaPlugin | undefined {
  return recorded.get(kind === 'converter' ? `%${name}` : (kind === 'lookup' ? '$' : '') + name.toLowerCase());
}

/** The names of a declaration that the Java plugin does not have. An enum's value is given as `attribute=value`. */
function lackedBy({ members }: JavaPlugin, plugin: Plugin): string[] {
  const has = (name: string): boolean => members.has(name.toLowerCase());
  const attributes = Object.entries(plugin.attributes).flatMap(([key, { spec }]) => {
    if (!has(key)) return key;
    const values = members.get(key.toLowerCase());
    const choices = spec.choices?.filter((choice) => values && !values.includes(choice.toLowerCase())) ?? [];
    return [...(spec.aliases ?? []).filter((alias) => !has(alias)), ...choices.map((choice) => `${key}=${choice}`)];
  });
  const children = Object.entries(plugin.elements).filter(([, { kind }]) => !has(`<${JAVA_TYPES[kind] ?? kind}>`));
  return [...plugin.aliases.filter((alias) => !inJava(plugin, alias)), ...attributes, ...children.map(([key]) => key)];
}

const plugins = registry
  .all()
  .filter(({ name, javaArtifact = '' }) => !READ_BY_HAND.includes(name) && !NOT_RECORDED.includes(javaArtifact));

test('each plugin is marked with the artifact that has it in Java, or as an extension', () => {
  const byName = (originOf: (plugin: Plugin) => string | undefined) =>
    Object.fromEntries(plugins.map((plugin) => [`${plugin.kind} ${plugin.name}`, originOf(plugin) ?? 'extension']));
  expect(
    byName(({ extension, javaArtifact }) => (extension ? undefined : (javaArtifact?.split(':')[1] ?? 'log4j-core'))),
  ).toEqual(byName((plugin) => inJava(plugin, plugin.name)?.artifact));
});

test('exactly those attributes, aliases and children that Java lacks are marked as extensions', () => {
  const [marked, lacking]: [string[], string[]] = [[], []];
  for (const plugin of plugins) {
    const java = inJava(plugin, plugin.name);
    if (!java) continue;
    const inPlugin = (name: string): string => `${plugin.name} ${name}`;
    const attributes = Object.keys(plugin.attributes).filter((key) => plugin.attributes[key]!.spec.extension);
    marked.push(...[...attributes, ...(plugin.extensionNames ?? [])].map(inPlugin));
    lacking.push(...lackedBy(java, plugin).map(inPlugin));
  }
  expect(marked.sort()).toEqual(lacking.sort());
});

test('the elements that Log4j reads by hand have no unmarked attribute beyond those it reads or ignores', () => {
  const unmarked = READ_BY_HAND.map((name) =>
    Object.entries(registry.element(name)!.attributes).flatMap(([key, { spec }]) => (spec.extension ? [] : key)),
  );
  expect(unmarked.map((keys) => keys.sort().join(' '))).toEqual([
    'advertiser dest monitorInterval name packages schema shutdownHook shutdownTimeout status strict verbose',
    '',
  ]);
});

import * as essentials from '@decaflog/core/plugin-groups/essentials';
import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import * as structure from '../plugin-groups/structure';
import { pluginLoaders, registry } from './manifest';
import { declaredName } from './read-attributes';
import { Registry } from './registry';

const withLayout = (layout: string) => `<Configuration>
  <Appenders><Console name="out">${layout}</Console></Appenders>
  <Loggers><Root level="INFO"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

test.each([
  ['<PatternLayout><Pattern>${upper:a} %m%n</Pattern></PatternLayout>', 'A hello\n\n'],
  ['<PatternLayout pattern="%m%n"/><LevelRangeFilter maxLevel="INFO"/>', 'hello\nfilters\n'],
  [`<JsonTemplateLayout eventTemplate='{"$resolver": "message"}'/>`, '"hello"\njson-template\n'],
  ['<MessageLayout/>', 'hellolayouts\n'],
])('only the groups of the plugins that a file uses are loaded: %s', async (layout, stdout) => {
  const main = `const fs = require('node:fs');
    const read = new Set();
    for (const [name, call] of Object.entries({ openSync: fs.openSync, readFileSync: fs.readFileSync }))
      fs[name] = (file, ...rest) => (read.add(file), call(file, ...rest));
    require('decaflog').getLogger('a').info('hello');
    console.log([...read].flatMap((file) => /part-(filters|file-extras|json-template|vendors|layouts|forwarding|network|scripts).cjs$/.exec(file)?.[1] ?? []).join());`;
  const folder = scratch({ 'log4j2.xml': withLayout(layout), 'main.js': main });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ stdout, stderr: '' });
});

test('they join the running copy after the module cache was emptied', async () => {
  const main = `const { Configurator, getLogger } = require('decaflog');
    for (const file in require.cache) delete require.cache[file];
    Configurator.initialize('log4j2.xml');
    getLogger('a').info({ id: 7 });`;
  const layout = `<JsonTemplateLayout eventTemplate='{"$resolver": "message"}'/>`;
  const folder = scratch({ 'log4j2.xml': withLayout(layout), 'main.js': main });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ stdout: '{"id":7}\n', stderr: '' });
});

const groupOf = (plugin) => pluginLoaders.findIndex(({ load }) => load().includes(plugin));

test('none is among what is looked for without loading them', () => {
  const later = pluginLoaders.flatMap(({ load }) => load());
  expect(later.filter(({ kind }) => ['arbiter', 'converter', 'lookup'].includes(kind))).toEqual([]);
  const mistakenForAttributes = registry.all().flatMap((parent) =>
    later
      .filter((plugin) => groupOf(plugin) !== groupOf(parent))
      .filter(({ kind }) => kind === parent.defers || Object.values(parent.elements).some((slot) => slot.kind === kind))
      .flatMap(({ name, aliases }) => [name, ...aliases])
      .filter((name) => declaredName(parent, name)),
  );
  expect(mistakenForAttributes).toEqual([]);
});

test('every plugin is found by its name alone, even if no hint leads to its group', () => {
  const missed = pluginLoaders
    .flatMap(({ load }) => load())
    .filter((plugin) => new Registry([], pluginLoaders).element(plugin.name) !== plugin);
  expect(missed).toEqual([]);
});

test("a user's plugin keeps a name that it took before they were loaded", () => {
  const loader = pluginLoaders.at(-1)!;
  const lazy = new Registry([], [loader]);
  const own = { ...loader.load()[0]! };
  lazy.add(own);
  expect(lazy.all().length).toBeGreaterThan(1);
  expect(lazy.element(own.name)).toBe(own);
});

test('no built-in plugin hides another, so the order within the groups does not matter', () => {
  const declared = [structure, essentials].flatMap((group) => Object.values(group).flat());
  declared.push(...pluginLoaders.flatMap(({ load }) => load()));
  const hidden = declared.filter((plugin) =>
    [plugin.name, ...plugin.aliases].some((name) => registry.find(plugin.kind, name) !== plugin),
  );
  expect(hidden.map(({ name }) => name)).toEqual([]);
});

import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import {
  definePlugin,
  element,
  getLogger,
  LogManager,
  registerPlugin,
  type PluginKinds,
  type WatchedFile,
} from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const EACH_EVENT = '<SizeBasedTriggeringPolicy size="1"/>';
const DELETE_OLD = '<IfFileName glob="*.old"/>';

const xml = (folder: string, policy: string, actions: string, extension = '') => `<Configuration><Appenders>
  <RollingFile name="file" fileName="${folder}/app.log" filePattern="${folder}/app-%i.log${extension}">
    <PatternLayout pattern="%m"/>${policy}
    <DefaultRolloverStrategy>${actions.replaceAll('<Delete>', `<Delete basePath="${folder}">`)}</DefaultRolloverStrategy>
  </RollingFile></Appenders><Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers></Configuration>`;

/** Logs two events in a folder with two old files. Returns the files that are there afterwards. */
async function run(policy: string, actions = '', extension = '') {
  const folder = scratch({ 'logs/empty.old': '', 'logs/full.old': 'full' }) + '/logs';
  const { status } = configure(xml(folder, policy, actions, extension));
  for (const message of ['one', 'two']) getLogger('a').info(message);
  await LogManager.shutdown();
  const names = fs.readdirSync(folder).filter((name) => /\.(log|old|gz)$/.test(name));
  const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
  return { status, files, old: names.filter((name) => name.endsWith('.old')).sort() };
}

/** Untyped, so that a test can return what a JavaScript user might. */
const register = (kind: keyof PluginKinds, name: string, create: () => object) =>
  registerPlugin(definePlugin({ kind, name, create: create as any }));

const fail = (): never => {
  throw new Error('broken');
};
const BOTH = ['empty.old', 'full.old'];

test.each(
  Object.entries({
    InCreate: fail,
    InWatch: () => ({ watch: fail }),
    NoArray: () => ({ watch: () => ({}) }),
    InDue: () => ({ watch: () => [{ due: fail }] }),
    AsyncDue: () => ({ watch: () => [{ due: async () => fail() }] }),
    NoTime: () => ({ watch: () => [{ due: () => true }] }),
    InRollIf: () => ({ watch: (file: WatchedFile) => (file.rollIf(fail), []) }),
    InRestartAndStop: () => ({ watch: () => [{ due: () => false, restart: fail, stop: fail }] }),
  }),
)('a triggering policy with the bug %s loses no event and rolls nothing', async (name, create) => {
  register('triggeringPolicy', name, create);
  const { files, status } = await run(`<${name}/>`);
  expect(files).toEqual({ 'app.log': 'onetwo', 'empty.old': '', 'full.old': 'full' });
  expect(status).toEqual([expect.stringContaining(`<${name}>`)]);
});

test('a triggering policy can wrap built-in ones', async () => {
  registerPlugin(
    definePlugin({
      kind: 'triggeringPolicy',
      name: 'Wrapper',
      elements: { inner: element.one('triggeringPolicy', 'The real policy') },
      create: ({ inner }) => ({ watch: (file) => inner.watch(file) }),
    }),
  );
  expect(await run(`<Wrapper>${EACH_EVENT}</Wrapper>`)).toMatchObject({
    files: { 'app-1.log': 'one', 'app.log': 'two' },
    status: [],
  });
});

test('a condition and a sorter choose what Delete removes', async () => {
  registerPlugin(
    definePlugin({
      kind: 'pathCondition',
      name: 'IfEmpty',
      create: () => ({ begin: () => (file) => file.stats.size === 0 }),
    }),
  );
  registerPlugin(
    definePlugin({
      kind: 'pathSorter',
      name: 'BySize',
      create: () => ({ compare: (a, b) => a.stats.size - b.stats.size }),
    }),
  );
  expect(await run(EACH_EVENT, `<Delete>${DELETE_OLD}<IfEmpty/></Delete>`)).toMatchObject({
    old: ['full.old'],
    status: [],
  });
  const keepFirst = `<Delete><BySize/>${DELETE_OLD}<IfAccumulatedFileCount exceeds="1"/></Delete>`;
  expect(await run(EACH_EVENT, keepFirst)).toMatchObject({ old: ['empty.old'], status: [] });
});

test.each(Object.entries({ throws: fail, 'is async': async () => fail(), 'returns nothing': () => undefined }))(
  'nothing is deleted if a condition or a sorter %s',
  async (_, broken) => {
    register('pathCondition', 'IfBroken', () => ({ begin: () => broken }));
    register('pathSorter', 'ByBroken', () => ({ compare: broken }));
    for (const part of ['<IfBroken/>', '<IfNot><IfBroken/></IfNot>', '<ByBroken/>']) {
      const { old, status } = await run(EACH_EVENT, `<Delete>${DELETE_OLD}${part}</Delete>`);
      expect([old, status]).toEqual([BOTH, [expect.stringContaining('An action after the rollover failed')]]);
    }
  },
);

test('nothing is deleted if a condition has a child that it would ignore', async () => {
  register('pathCondition', 'IfAlways', () => ({ begin: () => () => true }));
  const { old } = await run(EACH_EVENT, '<Delete><IfAlways><IfFileName glob="none"/></IfAlways></Delete>');
  expect(old).toEqual(BOTH);
});

test('actions get the archive and run in order, whether they are plain, async or generators', async () => {
  const seen: string[] = [];
  const note = (form: string, archive: string) =>
    seen.push(`${form} ${path.basename(archive)} ${fs.existsSync(archive)}`);
  register('rolloverAction', 'Later', () => ({
    run: (_: number, archive: string) => sleep(5).then(() => note('async', archive)),
  }));
  register('rolloverAction', 'Plain', () => ({ run: (_: number, archive: string) => note('plain', archive) }));
  register('rolloverAction', 'Steps', () => ({
    *run(_: number, archive: string) {
      yield 'anything';
      note('generator', archive);
    },
  }));
  const { status } = await run(EACH_EVENT, '<Later/><Steps/><Plain/>', '.gz');
  expect([seen, status]).toEqual([['async', 'generator', 'plain'].map((form) => `${form} app-1.log.gz true`), []]);
});

test.each(
  Object.entries({
    'cannot be created': fail,
    throws: () => ({ run: fail }),
    rejects: () => ({ run: () => sleep(5).then(fail) }),
  }),
)('the Delete after an action that %s is skipped', async (_, create) => {
  register('rolloverAction', 'Upload', create);
  const { old, files, status } = await run(EACH_EVENT, `<Upload/><Delete>${DELETE_OLD}</Delete>`);
  expect([old, files['app-1.log'], status.at(-1)]).toEqual([
    BOTH,
    'one',
    expect.stringContaining('action after the rollover failed'),
  ]);
});

test('so is the Delete after an async action that process.exit() cuts short', async () => {
  const folder = scratch({
    'logs/full.old': 'full',
    'log4j2.xml': xml('logs', EACH_EVENT, `<Upload/><Delete>${DELETE_OLD}</Delete>`),
    'app.js': `
      const { definePlugin, getLogger, registerPlugin } = require('decaflog');
      registerPlugin(definePlugin({ kind: 'rolloverAction', name: 'Upload', create: () => ({ run: () => new Promise(() => {}) }) }));
      for (const message of ['one', 'two']) getLogger('a').info(message);
      process.exit();`,
  });
  const { stderr, code } = await runNode(folder, ['app.js']);
  expect([code, stderr]).toEqual([0, expect.stringContaining('there was no time to wait for it')]);
  expect(fs.readdirSync(path.join(folder, 'logs'))).toEqual(
    expect.arrayContaining(['app-1.log', 'app.log', 'full.old']),
  );
});

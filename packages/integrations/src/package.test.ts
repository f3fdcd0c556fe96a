import { runNode } from '@decaflog/test-support/child';
import { install } from '@decaflog/test-support/install';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import manifest from '../../../package.json';

/** Every later release must keep all of these exports. */
const EXPORTS = {
  console: ['asConsole'],
  express: ['requestLogger'],
  fastify: ['fastifyLogger', 'requestLogger'],
  hono: ['requestLogger'],
  koa: ['requestLogger'],
  lambda: ['withLogging'],
  locations: [],
  'locations/loader': [],
  'locations/plugin': ['esbuildLocations', 'rollupLocations', 'webpackLocations'],
  nest: ['nestLogger'],
  opentelemetry: ['useTraceContext'],
  pino: ['asPino'],
  register: [],
  testing: ['captureLogs'],
};
const SUBPATHS = Object.keys(EXPORTS);

test('the subpaths export just these names, to import and require, with no framework installed', async () => {
  expect(Object.keys(manifest.exports).filter((key) => /^\.\/[\w/]+$/.test(key))).toEqual(
    SUBPATHS.map((name) => `./${name}`),
  );
  expect(Object.keys(manifest.typesVersions['*'])).toEqual(SUBPATHS);
  const folder = scratch({
    'main.js': `(async () => {
      const found = {};
      for (const name of ${JSON.stringify(SUBPATHS)}) {
        const imported = await import('decaflog/' + name);
        found[name] = Object.entries(require('decaflog/' + name)).map(([key, value]) => imported[key] === value && key).sort();
      }
      process.stdout.write(JSON.stringify(found));
    })()`,
  });
  install(folder);
  expect(JSON.parse((await runNode(folder, ['main.js'])).stdout)).toEqual(EXPORTS);
});

test('two copies in one process share context, open files, captures and the console', async () => {
  const copy = `require('decaflog/register');
    module.exports = { ...require('decaflog'), ...require('decaflog/testing'), file: require.resolve('decaflog') };`;
  const folder = scratch({
    'a/index.js': copy,
    'b/index.js': copy,
    // If this file were opened twice, it would be truncated twice and have two headers.
    'log4j2.xml': `<Configuration>
      <Appenders><File name="file" fileName="app.log" append="false" immediateFlush="false">
        <PatternLayout pattern="%m %X{id}," header="[" footer="]"/>
      </File></Appenders>
      <Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers>
    </Configuration>`,
    'main.js': `
      const a = require('./a');
      a.getLogger('a').info('first');
      const b = require('./b');
      a.ThreadContext.run({ id: 7 }, () => b.getLogger('b').info('second'));
      process.emitWarning('once');
      const capture = (one, other, text) => one.captureLogs(async () => other.getLogger('c').debug(await text));
      Promise.all([capture(a, b, 'x'), capture(b, a, 'y')]).then((all) =>
        process.stdout.write([a.file !== b.file, ...all.flat().map(({ text }) => text)].join()));`,
  });
  for (const name of ['a', 'b']) install(path.join(folder, name));
  expect(await runNode(folder, ['main.js'])).toMatchObject({ stdout: 'true,x,y', stderr: '' });
  expect(fs.readFileSync(path.join(folder, 'app.log'), 'utf8')).toBe('[first ,second 7,Warning: once ,]');
});

describe('beside a copy of the first release', () => {
  // The non-public names that the entry files of that release read from the runtime. Never remove one.
  const TOOLING = `ContextData FilePattern FormattedMessage LogEvent NAMED_DATE_PATTERNS activateContext causeOf
    compileJavaRegex complain declaredEncoding declaredName decodeText describeSearch didYouMean
    discover explainEvent failureText findResource isDispatching isError isHttpUrl isPlainObject load
    logVia mayLog observeCalls originOf parsePattern parseTemplate readBytes readDocument registry
    renderExplanation splitLocations toText`.split(/\s+/);

  test('this runtime has all that its files need', async () => {
    const script = `require('decaflog'); Object.keys(globalThis[Symbol.for('decaflog.runtime.1')].tooling).join()`;
    const { stdout } = await runNode(scratch(), ['-p', script]);
    expect(stdout.trim().split(',')).toEqual(expect.arrayContaining(TOOLING));
  });

  // .ci/check-install does this with the real release.
  test.each([[[]], [['--conditions=module']]])('an export that its runtime lacks says why, with %j', async (flags) => {
    const folder = scratch({
      'log4j2.xml': '<Configuration><Loggers><Root level="off"/></Loggers></Configuration>',
      'main.mjs': `
        import { createRequire } from 'node:module';
        const { api, tooling } = createRequire(import.meta.url)('./node_modules/decaflog/dist/runtime.cjs');
        const { EventLogger, MapMessage, ...older } = api;
        globalThis[Symbol.for('decaflog.runtime.1')] = { api: older, tooling };
        const newer = await import('decaflog');
        console.log(newer.getLogger('a') === api.getLogger('a'));
        for (const use of [() => new newer.MapMessage(), () => newer.EventLogger.logEvent()])
          try { use() } catch (error) { console.log(error.message) }`,
    });
    const { stdout, stderr } = await runNode(folder, [...flags, 'main.mjs']);
    expect(stdout).toMatch(/^true\nAn older copy .* no MapMessage\. .*\nAn older copy .* no EventLogger\. .*\n$/);
    expect(stderr).toMatch(/^decaflog ERROR An older copy of decaflog was loaded first.*"npm ls decaflog".*\n$/);
  });
});

test('a part that is loaded after a test runner has reset its modules joins the same runtime', async () => {
  const script = `const { Configurator, getLogger } = require('decaflog');
    for (const file in require.cache) delete require.cache[file];
    Configurator.initialize({ xml: \`<Configuration><Appenders><Console name="out"><PatternLayout pattern="%m"/>
      <LevelMatchFilter level="WARN" onMatch="ACCEPT"/></Console></Appenders>
      <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers></Configuration>\` });
    getLogger('a').info('denied');
    getLogger('a').warn('accepted');`;
  expect(await runNode(scratch(), ['-e', script])).toMatchObject({ stdout: 'accepted', stderr: '' });
});

test('the package holds only text, and no path of the machine that built it', () => {
  const files = fs.readdirSync(path.join(ROOT, 'dist'), { recursive: true, withFileTypes: true });
  const unfit = files.filter((file) => {
    const bytes = file.isFile() && fs.readFileSync(path.join(file.parentPath, file.name));
    return bytes && (!isUtf8(bytes) || bytes.includes(`${ROOT}/packages`) || bytes.includes(`${ROOT}/node_modules`));
  });
  expect(unfit.map(({ name }) => name)).toEqual([]);
});

import { runNode } from '@decaflog/test-support/child';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const APP = `
  const vm = require('node:vm');
  const used = [];
  vm.Script = class extends vm.Script {
    constructor(...args) { super(...args); used.push(this.cachedDataRejected === false); }
  };
  require('./copy/dist/index.cjs').EventLogger.logEvent('m');
  console.log(used.join());`;

/** A copy of the built package without its caches. record.js makes them for the Node that runs the tests. */
function install() {
  const folder = scratch({
    'app.js': APP,
    'log4j2.xml': `<Configuration>
      <Appenders><Console name="out"><PatternLayout pattern="%marker %m%n"/></Console></Appenders>
      <Loggers><Root><AppenderRef ref="out"/></Root></Loggers>
    </Configuration>`,
    'record.js': `
      const loader = require.resolve('./copy/dist/code-cache.cjs');
      const writes = [];
      require(loader).loadCachedRuntime(require.cache[loader], (write) => writes.push(write)).api.getLogger('a');
      for (const write of writes) write();`,
  });
  const dist = path.join(folder, 'copy/dist');
  fs.cpSync(path.join(ROOT, 'dist'), dist, { recursive: true, filter: (file) => !file.endsWith('.cache') });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'copy/node_modules'), 'junction');
  return { folder, runtime: path.join(dist, 'runtime.cjs') };
}

const output = async (folder: string, ...flags: string[]) => {
  const { stdout, stderr } = await runNode(folder, [...flags, 'app.js']);
  return stdout + stderr;
};

test('it runs without a cache, with one, and with one that V8 refuses', async () => {
  const { folder } = install();
  expect(await output(folder)).toBe('EVENT m\n\n');
  await runNode(folder, ['record.js']);
  expect(await output(folder)).toBe('EVENT m\ntrue,true\n');
  expect(await output(folder, '--no-lazy')).toBe('EVENT m\nfalse,false\n');
});

test('a patch that keeps the length of the file takes effect', async () => {
  const { folder, runtime } = install();
  await runNode(folder, ['record.js']);
  fs.writeFileSync(runtime, fs.readFileSync(runtime, 'utf8').replace('getMarker("EVENT")', 'getMarker("PATCH")'));
  expect(await output(folder)).toBe('PATCH m\n\n');
});

test('the build writes a cache for the runtime, the parser and each file of plugins', () => {
  const caches = fs.readdirSync(path.join(ROOT, 'dist')).filter((name) => name.endsWith('.cache'));
  expect(caches.map((name) => name.split('-v8-')[0])).toEqual(
    expect.arrayContaining([
      'fast-xml-parser',
      'runtime',
      'uncommon-plugins',
      'structured-layout-plugins',
      'rare-plugins',
    ]),
  );
});

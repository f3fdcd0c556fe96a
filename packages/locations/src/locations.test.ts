import { runNode } from '@decaflog/test-support/child';
import { install } from '@decaflog/test-support/install';
import { ROOT } from '@decaflog/test-support/scratch';
import { transformSync } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare, configuration, IMPORT, linesOf, project } from './fixtures/programs';

const LOG = `const { getLogger, Logger, Configurator } = require('decaflog'); const log = getLogger('a');`;

test('the stack is captured once for each call and class, however a file is loaded', async () => {
  const calls = `class Base { run() { log.child({}).info('m'); } }
    class Derived extends Base {}
    const arrow = () => log.atWarn().log('m');
    for (let n = 0; n < 20; n++) { new Base().run(); new Derived().run(); arrow(); log.log('ERROR', 'm'); }`;
  const module = `import { getLogger } from 'decaflog'; const log = getLogger('a');\n${calls}`;
  const folder = project({
    'main.mjs': `import './a.cjs'; import './d.mjs?query'; console.log(captures());`,
    'a.cjs': `${LOG}\n${calls}\nrequire('./b.cjs'); require('./c.mjs'); require.cache[__filename].id;`,
    'b.cjs': `#!/usr/bin/env node\n${LOG}${calls}\nreturn;`,
    'c.mjs': module,
    'd.mjs': module,
  });
  const { lines, captures } = await compare(folder, 'main.mjs');
  expect(lines.slice(0, 4)).toEqual([
    'm Base.run(a.cjs:2)',
    'm Derived.run(a.cjs:2)',
    'm a.arrow(a.cjs:4)',
    'm a.<anonymous>(a.cjs:5)',
  ]);
  expect([lines.length, captures]).toEqual([4 * 80, 4 * 4]);
});

test('an arrow function that is passed around is captured each time only while its class is printed', async () => {
  const folder = project({
    'log4j2.xml': configuration('%M:%L'),
    'with-class.xml': configuration('%C'),
    'main.js': `${LOG}
      const handle = () => log.info('m');
      const callAll = () => [new Map(), new Set(), undefined].forEach((receiver) => handle.call(receiver));
      for (let n = 0; n < 5; n++) callAll();
      Configurator.initialize('with-class.xml');
      handle.call(new Date());
      callAll();
      console.log(captures());`,
  });
  const { lines, captures } = await compare(folder, 'main.js');
  expect([lines.slice(14), captures]).toEqual([['handle:2', 'Date', 'Map', 'Set', 'main'], 5]);
});

test('an arrow function is no longer captured once it has had the same class a hundred times', async () => {
  const folder = project({
    'main.js': `${LOG}
      exports.steady = () => log.info('m');
      const varying = () => log.info('m');
      class Base { field = () => log.info('m'); }
      class Derived extends Base {}
      for (let n = 0; n < 150; n++) {
        exports.steady();
        varying.call(n === 50 || n === 149 ? new Map() : undefined);
        (n < 120 ? new Base() : new Derived()).field();
      }
      console.log(captures());`,
  });
  const { lines, captures } = await compare(folder, 'main.js');
  expect(lines.slice(-3)).toEqual([
    'm main.steady(main.js:2)',
    'm Map.varying(main.js:3)',
    'm Derived.field(main.js:4)',
  ]);
  // Each function has one more capture than is counted towards the hundred, when its class is first read.
  expect(captures).toBe(101 + 150 + (101 + 30));
});

test('other code keeps its meaning', async () => {
  const folder = project({
    'main.js': String.raw`'use strict'
      ;${LOG}
      const seen = []
      const other = { info() { seen.push([this === other, arguments.length, ...arguments]); return other } }
      other.info()
      other.info(1, undefined).info(...[2, 3])
      const handler = new Proxy({}, { get: (_, trap) => (...args) => (seen.push(trap), Reflect[trap](...args)) })
      new Proxy({ log() {} }, handler).log(seen.push('argument'))
      ;({ run() { log.info('through a proxy') }, __proto__: null }).run.call(new Proxy({}, handler))
      const holder = { get logger() { seen.push('getter'); return other } }
      holder.logger.info(seen.push('argument'))
      const nothing = undefined
      nothing?.info(seen.push('never'))
      nothing?.logger.info(seen.push('never'))
      nothing?.logger?.info(seen.push('never'))
      other.warn?.(seen.push('never'))
      if (nothing) other.info('never'); else other.info('else')
      String.prototype.log = function () { seen.push(typeof this) }
      'text'.log()
      class Child extends class { info() { seen.push('super') } } { info() { super.info() } }
      new Child().info()
      try { nothing.info() } catch (error) { seen.push(error.message) }
      try { ({ error() { throw new Error() } }).error() } catch (error) {
        seen.push(error.stack.split('\n').slice(1, 3).map((frame) => frame.replace(/:\d+\)$/, '')))
      }
      function remote(page) { return page.info(7) }
      seen.push(require('node:vm').runInNewContext('(' + remote + ')({ info: (n) => n })'))
      seen.push((function () { return this })() === undefined, Object.keys(globalThis).filter((key) => /decaf/.test(key)))
      console.log(JSON.stringify(seen))`,
    'shadow.js': `${LOG} const globalThis = null; log.info('shadowed');`,
    'all.js': `require('./main'); require('./shadow'); try { require('./broken') } catch (error) { console.log(error.name) }`,
    'broken.js': 'log.info("m"',
  });
  const { lines } = await compare(folder, 'all.js');
  expect(lines[1]).toMatch(
    /^\[\[true,0\],\[true,2,1,null\],\[true,2,2,3\],"get","argument","getter",.*,7,true,\[\]\]$/,
  );
  expect(lines.slice(2)).toEqual(['shadowed shadow.<anonymous>(shadow.js:1)', 'SyntaxError']);
});

test('a location never goes to another call, and spies see the same arguments', async () => {
  const folder = project({
    'node_modules/library/index.js': `exports.wrap = (log) => ({ info(text) { log.info(text) } });
      exports.call = function call(method, text) { method(text) };`,
    'main.js': `${LOG} const { wrap, call } = require('library');
      const fail = () => { throw new Error() };
      async function run() {
        wrap(log).info('wrapped');
        try { log.info('never', fail()) } catch { call(log.info, 'after a throw') }
        log.debug('disabled');
        Configurator.setLevel('a', 'DEBUG');
        call(log.debug, 'after a disabled call');
        Configurator.setLevel('a', 'INFO');
        queueMicrotask(() => call(log.info, 'during an await'));
        log.info(await 'awaited');
        log.info('outer {}', () => call(log.info, 'in a supplier'));
        const builder = log.atInfo();
        for (const [owner, name] of [[log, 'info'], [Logger.prototype, 'warn'], [builder, 'log']]) {
          const original = owner[name];
          owner[name] = function spy(...args) { console.log(args); original.apply(this, args) };
          log.info('own', 1);
          log.warn('prototype', 2);
          if (owner === builder) builder.log('builder', 3);
          owner[name] = original;
        }
      }
      run().then(run);`,
  });
  const { lines } = await compare(folder, 'main.js');
  expect(lines.slice(0, 5)).toEqual([
    'wrapped index.info(index.js:1)',
    'after a throw index.call(index.js:2)',
    'after a disabled call index.call(index.js:2)',
    'during an await index.call(index.js:2)',
    'awaited main.run(main.js:11)',
  ]);
  expect(lines).toEqual(expect.arrayContaining(["[ 'own', 1 ]", "[ 'prototype', 2 ]", "[ 'builder', 3 ]"]));
});

test('a logger of a second copy of the package is served too', async () => {
  const folder = project({
    'other/index.js': `module.exports = require('decaflog').getLogger('b');`,
    'main.js': `${LOG} const second = require('./other'); for (const each of [log, second, second]) each.info('m');
      console.log(captures());`,
  });
  install(path.join(folder, 'other'));
  expect((await compare(folder, 'main.js')).captures).toBe(1);
});

describe('TypeScript', () => {
  const SOURCE = `import { getLogger } from 'decaflog';
    interface Erased {
      so: 'that the lines of the output differ';
    }
    const log = getLogger('a');
    const lineOfCaller = (): string => /service\\.\\w+:(\\d+)/.exec(new Error().stack!.split('\\n')[2]!)?.[1] ?? '';
    class Orders {
      place(id: number): void {
        (log as typeof log).info(
          'placed {}',
          id,
        );
      }
    }
    const cancel = (): void => log!.warn('cancelled');
    for (let id = 0; id < 5; id++) { new Orders().place(id); cancel(); }
    log.info('in line {} {}',
      lineOfCaller(),
      log.throwing('thrown'),
      );
    console.log((globalThis as any).captures());`;
  const EXPECTED = ['placed 0 Orders.place(service.ts:9)', 'cancelled service.cancel(service.ts:15)'];
  const TSX = ['--import', pathToFileURL(require.resolve('tsx')).href];
  const TS_NODE = ['-r', require.resolve('ts-node/register/transpile-only', { paths: [ROOT] })];
  const { code, map } = transformSync(SOURCE, {
    loader: 'ts',
    sourcefile: 'service.ts',
    format: 'cjs',
    sourcemap: true,
  });

  const cases: [name: string, type: string, file: string, flags: string[]][] = [
    // With any `--import`, Node loads the main file itself and does not ask ts-node.
    ['ts-node', 'commonjs', 'service.ts', [...TS_NODE, '-r', 'decaflog/locations']],
    ['tsx', 'commonjs', 'service.ts', [...TSX, ...IMPORT]],
    ['tsx', 'module', 'service.ts', [...TSX, ...IMPORT]],
    ['tsx after the transform', 'module', 'service.ts', [...IMPORT, ...TSX]],
    ['a source map', 'commonjs', 'out.js', IMPORT],
    ["a source map and Node's support for it", 'commonjs', 'out.js', ['--enable-source-maps', ...IMPORT]],
  ];
  if ((process.features as { typescript?: unknown }).typescript)
    cases.push(['type stripping', 'module', 'service.ts', IMPORT]);

  test.each(cases)('with %s, as %s', async (_, type, file, flags) => {
    const folder = project({
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': '{ "compilerOptions": { "module": "node16", "target": "es2022" } }',
      'service.ts': SOURCE,
      'out.js': `${code}//# sourceMappingURL=maps/out.map`,
      'maps/out.map': map,
    });
    const { lines, captures } = await compare(folder, file, flags);
    expect([...lines.slice(0, 2), captures]).toEqual([...EXPECTED, 4]);
  });

  test('without the parser, a warning says what to install and the program runs', async () => {
    const folder = project({
      'main.js': `const module_ = new module.constructor('typed.ts');
        try { module_._compile('const n: number = log.info()', 'typed.ts') } catch (error) { console.log(error.name) }`,
    });
    install(folder);
    const { stdout, stderr } = await runNode(folder, [...IMPORT, 'main.js'], { env: { NODE_PATH: '' } });
    expect(stdout.trim()).toBe('SyntaxError');
    expect(stderr).toContain('npm install @babel/parser@7');
  });
});

test('a worker thread is transformed too', async () => {
  const folder = project({
    'main.js': `new (require('node:worker_threads').Worker)('./worker.js')`,
    'worker.js': `${LOG} for (const n of [1, 2]) log.info('m'); require('node:fs').writeFileSync('count', '' + captures());`,
  });
  expect(await linesOf(folder, ...IMPORT, 'main.js')).toEqual(Array(2).fill('m worker.<anonymous>(worker.js:1)'));
  expect(fs.readFileSync(path.join(folder, 'count'), 'utf8')).toBe('1');
});

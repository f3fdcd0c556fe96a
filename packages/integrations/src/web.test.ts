import { freePort } from '@decaflog/core/testing';
import { runNode, until } from '@decaflog/test-support/child';
import { describeHost, installHost } from '@decaflog/test-support/hosts';
import { serveHttp } from '@decaflog/test-support/http-server';
import { install } from '@decaflog/test-support/install';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import * as api from 'decaflog';
import { buildSync, type BuildOptions } from 'esbuild';
import { AsyncLocalStorage } from 'node:async_hooks';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import vm from 'node:vm';
import { gzipSync } from 'node:zlib';
import manifest from '../../../package.json';
import { webpack } from './fixtures/bundlers';

const HOST = '127.0.0.1';
const START = `import * as api from 'decaflog';
  import { Configurator, getLogger, ThreadContext } from 'decaflog';
  const log = getLogger('shop.cart');
  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));`;

function bundle(contents: string, options: BuildOptions = {}): string {
  const stdin = { contents, resolveDir: scratch() };
  // Without this, the `paths` in our own tsconfig.json would resolve to the source instead of the build.
  const common = { stdin, bundle: true, minify: true, format: 'esm', tsconfigRaw: '{}' } as const;
  return buildSync({ ...common, ...options, nodePaths: [path.join(__dirname, '../node_modules')], write: false })
    .outputFiles[0]!.text;
}

/** Runs `code` in a realm that has only `globals` of Node's globals, and returns what it printed to the console. */
async function linesOf(code: string, globals: object = { location: {} }): Promise<string[]> {
  const lines: string[] = [];
  const methods = ['error', 'warn', 'info', 'debug', 'log'];
  const console = Object.fromEntries(methods.map((name) => [name, (line: string) => lines.push(`${name}: ${line}`)]));
  const script = `(async () => {${bundle(`${START}\n${code}`)}})()`;
  await vm.runInNewContext(script, { console, performance, setTimeout, URL, ...globals });
  return lines;
}

test('each level goes to its method of the console, from INFO up until a level is set', async () => {
  const code = `
    log.debug('hidden');
    log.info(api.MarkerManager.getMarker('AUDIT'), 'Order {} of {}', 7, { items: [1, 'a'] });
    log.child({ user: 'ann' }).warn({ total: 3 }, 'large');
    Configurator.setLevel('shop', 'TRACE');
    Configurator.setRootLevel('OFF');
    log.trace('shown');
    getLogger('other').fatal('hidden');
    await api.LogManager.shutdown();`;
  expect(await linesOf(code)).toEqual([
    "info: INFO  shop.cart [AUDIT] - Order 7 of { items: [ 1, 'a' ] }",
    'warn: WARN  shop.cart - large {total=3, user=ann}',
    'debug: TRACE shop.cart - shown',
  ]);
});

test('LOG4J_LEVEL sets the first level', async () => {
  const lines = await linesOf(`log.debug('shown')`, { process: { env: { LOG4J_LEVEL: 'debug' } } });
  expect(lines).toEqual(['debug: DEBUG shop.cart - shown']);
});

test("an error has its frames and cause, in V8's form or Firefox's, and none of its objects", async () => {
  const [v8, firefox] = await linesOf(`
    const error = Object.assign(new Error('outer', { cause: 'why' }), { config: { password: 'secret' } });
    log.error('failed', error);
    error.stack = 'pay@https://shop.invalid/app.js:3:9\\n';
    log.error('failed', error);`);
  expect(v8).toMatch(/^error: ERROR shop.cart - failed\nError: outer\n\tat [^]+\nCaused by: string: why$/);
  expect(v8).not.toContain('secret');
  expect(firefox).toContain('\nError: outer\n\tat pay@https://shop.invalid/app.js:3:9\nCaused by: string: why');
});

test('every export is there with all its members, and every subpath loads', async () => {
  const describe = `(all) => JSON.stringify(Object.keys(all).filter((name) => name !== 'default').sort()
    .map((name) => [name, typeof all[name], Object.keys(all[name]).sort()]))`;
  const subpaths = Object.keys(manifest.typesVersions['*'])
    .filter((name) => !name.startsWith('locations'))
    .map((name) => `import 'decaflog/${name}';`);
  expect(await linesOf(`${subpaths.join('')} console.log((${describe})(api))`)).toEqual([
    expect.stringMatching(/^warn: decaflog WARN decaflog\/register has no effect in a browser/),
    `log: ${vm.runInThisContext(describe)(api)}`,
  ]);
});

test('what needs a configuration file says so, and logging goes on', async () => {
  const code = `
    Configurator.initialize('log4j2.xml');
    api.registerPlugin(api.definePlugin({ kind: 'filter', name: 'Mine', create: () => ({ filter: () => 'DENY' }) }));
    log.info('{}', Configurator.getAppender('list'));`;
  expect(await linesOf(code)).toEqual([
    expect.stringMatching(/^warn: decaflog WARN Configurator.initialize has no effect in a browser or an edge runtime/),
    expect.stringMatching(/^warn: decaflog WARN registerPlugin has no effect/),
    'info: INFO  shop.cart - undefined',
  ]);
});

test("the calls are Node's: methods without their logger, left-over values, and short forms at any depth", async () => {
  const code = `
    await Promise.reject('refused').catch(log.error);
    log.info('port %d', 3000, [true]);
    log.info('placed', { order: { from: new URL('https://ann:secret@shop.invalid/cart') } });`;
  expect(await linesOf(code)).toEqual([
    'error: ERROR shop.cart - refused',
    'info: INFO  shop.cart - port 3000 [ true ]',
    'info: INFO  shop.cart - placed {order={ from: https://shop.invalid/cart }}',
  ]);
});

test("the adapters for pino's shape and the console's work", async () => {
  const code = `
    import { asConsole } from 'decaflog/console';
    import { asPino } from 'decaflog/pino';
    asPino(log).child({ id: 7 }).warn({ tries: 2 }, 'sent to %s', 'ann');
    const shaped = asConsole(log);
    shaped.log('%s {}', 'a', { b: 1 });
    for (const method of ['count', 'count', 'countReset', 'count', 'time', 'timeEnd', 'timeEnd']) shaped[method]('x');
    shaped.table([{ a: 1 }]);`;
  expect((await linesOf(code)).map((line) => line.split(' - ')[1])).toEqual([
    'sent to ann {id=7, tries=2}',
    'a {} { b: 1 }',
    'x: 1',
    'x: 2',
    'x: 1',
    expect.stringMatching(/^x: [\d.]+ms$/),
    '[ { a: 1 } ]',
  ]);
});

describe('ThreadContext', () => {
  const CODE = `
    ThreadContext.put('all', 1);
    await Promise.all([5, 1].map((id) => ThreadContext.run({ id }, async () => {
      log.info('before');
      await pause(id);
      log.info('after');
    })));`;
  const contextsIn = (lines: string[]) => lines.map((line) => line.replace(/^info: INFO {2}shop.cart - /, ''));
  const ONLY_INSIDE_RUN = expect.stringContaining('can be changed only inside ThreadContext.run');
  const ENDS_AT_AWAIT = expect.stringContaining('ends at its first await');

  test('follows each flow where there is an AsyncLocalStorage, and shares nothing between them', async () => {
    const [warning, ...lines] = contextsIn(await linesOf(CODE, { AsyncLocalStorage }));
    expect(warning).toEqual(ONLY_INSIDE_RUN);
    expect(lines.sort()).toEqual(['after {id=1}', 'after {id=5}', 'before {id=1}', 'before {id=5}']);
  });

  test('on a server without one, leaks nothing and says what is lost', async () => {
    const expected = [ONLY_INSIDE_RUN, 'before {id=5}', ENDS_AT_AWAIT, 'before {id=1}', 'after', 'after'];
    expect(contextsIn(await linesOf(CODE, {}))).toEqual(expected);
  });

  test('in a page, keeps what is put outside any scope', async () => {
    const expected = ['before {all=1, id=5}', ENDS_AT_AWAIT, 'before {all=1, id=1}', 'after {all=1}', 'after {all=1}'];
    expect(contextsIn(await linesOf(CODE))).toEqual(expected);
  });
});

test('the build stays small', () => {
  expect(gzipSync(bundle(`export * from 'decaflog'`)).length).toBeLessThan(36_000);
});

test('webpack takes it for the web without a warning', async () => {
  const folder = scratch({ 'main.mjs': `${START} log.info('hi');` });
  install(folder);
  expect(await webpack('web', { minimize: true })(folder, 'out.js')).toEqual([]);
  expect(await runNode(folder, ['out.js'])).toMatchObject({ stdout: 'INFO  shop.cart - hi\n', stderr: '' });
});

test.each([
  ['Jest with jsdom', ['browser', 'require'], 'dist/index.cjs'],
  ['Bun', ['bun', 'node', 'import'], 'dist/index.cjs'],
  ['Deno', ['deno', 'node', 'import'], 'dist/index.cjs'],
  ["Electron's renderer", ['browser', 'node', 'module', 'import'], 'dist/bundler/index.mjs'],
  ['a Worker that is bundled as for Node', ['workerd', 'node', 'import'], 'dist/web/index.mjs'],
])('%s gets its build', (_, conditions, file) => {
  const { ResolverFactory } = require(require.resolve('enhanced-resolve', { paths: [require.resolve('webpack')] }));
  const resolver = ResolverFactory.createResolver({
    fileSystem: fs,
    useSyncFileSystemCalls: true,
    conditionNames: conditions,
  });
  expect(resolver.resolveSync({}, scratch(), 'decaflog')).toBe(path.join(ROOT, file));
});

describeHost('Chromium')('Chromium', () => {
  test('a page logs to its console', async () => {
    const script = bundle(`${START}
      ThreadContext.put('page', location.pathname);
      log.info('Cart {}', new Map([['tea', { count: 2 }]]));
      log.error('failed', new Error('outer', { cause: new TypeError('inner') }));`);
    const origin = await serveHttp(({ url }, response) => {
      response.setHeader('content-type', url === '/app.js' ? 'text/javascript' : 'text/html');
      response.end(url === '/app.js' ? script : '<script type="module" src="/app.js"></script>');
    });
    const { stderr } = await promisify(execFile)(process.env.DECAFLOG_CHROMIUM ?? 'chromium', [
      ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
      ...['--disable-component-update', '--disable-sync', `--user-data-dir=${scratch()}`],
      // Chromium does not start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...['--enable-logging=stderr', '--dump-dom', `${origin}/cart`],
    ]);
    expect(stderr).toContain('"INFO  shop.cart - Cart {tea={ count: 2 }} {page=/cart}"');
    expect(stderr).toMatch(
      /"ERROR shop.cart - failed {page=\/cart}\nError: outer\n\tat http.*\nCaused by: TypeError: inner/,
    );
  });
});

describeHost('workerd')("Cloudflare's workerd", () => {
  const WORKER = `${START}
    import { requestLogger } from 'decaflog/hono';
    import { Hono } from 'hono';
    export default new Hono().use(requestLogger()).get('/:user', async (context) => {
      const user = context.req.param('user');
      ThreadContext.put('user', user);
      await pause(user.length * 10);
      log.info('handled');
      return context.text('done');
    });`;

  /** Sends two concurrent requests, and returns what the worker printed. */
  async function outputWith(settings: string): Promise<string> {
    const port = await freePort();
    const folder = scratch({
      'worker.js': bundle(WORKER, { conditions: ['workerd', 'worker', 'browser'] }),
      'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
        const config :Workerd.Config = (
          services = [(name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], ${settings}))],
          sockets = [(name = "http", address = "${HOST}:${port}", http = (), service = "main")],
        );`,
    });
    let output = '';
    const workerd = path.join(installHost('workerd@1.20261211.1'), '.bin/workerd');
    const child = execFile(workerd, ['serve', path.join(folder, 'config.capnp'), '--control-fd=1']);
    for (const stream of [child.stdout!, child.stderr!]) stream.on('data', (chunk) => (output += chunk));
    try {
      await until(() => output.includes('"listen"') || child.exitCode !== null);
      const get = (user: string) => fetch(`http://${HOST}:${port}/${user}`, { headers: { 'x-request-id': user } });
      expect((await Promise.all(['annabel', 'bob'].map(get))).map(({ status }) => status)).toEqual([200, 200]);
      await until(() => output.match(/http\.access/g)?.length === 2);
      return output;
    } finally {
      child.kill();
    }
  }

  test('with nodejs_compat, each request of a Hono app keeps its own context', async () => {
    const output = await outputWith('compatibilityDate = "2026-01-01", compatibilityFlags = ["nodejs_compat"]');
    for (const user of ['annabel', 'bob']) {
      const context = `method=GET, path=/${user}, requestId=${user}`;
      expect(output).toContain(`INFO  shop.cart - handled {${context}, user=${user}}`);
      expect(output).toMatch(
        new RegExp(`GET /${user} 200 \\d+ ms {durationMs=\\d+, ${context}, status=200, user=${user}}`),
      );
    }
    expect(output).not.toContain('decaflog WARN');
  });

  test('without it, the lines still come, and one says what is missing', async () => {
    const output = await outputWith('compatibilityDate = "2024-01-01"');
    expect(output.match(/INFO {2}shop.cart - handled$/gm)).toHaveLength(2);
    expect(output.match(/This runtime has no AsyncLocalStorage/g)).toHaveLength(1);
  });
});

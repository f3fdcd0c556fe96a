import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const AT_ONCE = 6;

const config = (pattern: string): string => `<Configuration>
  <Appenders><Console name="out"><PatternLayout pattern="${pattern}"/></Console></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
</Configuration>`;

/** Odd-numbered requests put nothing at first, so any entry that they log has leaked from another request. */
const ROUTE = `
  const { getLogger, ThreadContext } = require('decaflog');
  getLogger('route');
  const pause = (id) => new Promise((resolve) => setTimeout(resolve, id % 3));
  exports.note = (step, id) => console.log(step, id, JSON.stringify(ThreadContext.getContext()));
  exports.begin = (id) => { exports.note('begin', id); if (id % 2 === 0) ThreadContext.put('id', id); };
  exports.logIn = async (id) => { await pause(id); ThreadContext.put('user', id); };`;

const server = (prepare: string, load: string, wait: string): string => `
  const http = require('node:http');
  ${prepare}
  let arrived = 0, open, loading;
  const allArrived = new Promise((resolve) => (open = resolve));
  const server = http.createServer(async (request, response) => {
    const id = Number(request.url.slice(1));
    if (++arrived === ${AT_ONCE}) open();
    ${load}
    route.begin(id);
    ${wait}
    await route.logIn(id);
    route.note('handler', id);
    response.on('finish', () => route.note('finish', id));
    request.on('end', () => { route.note('end', id); response.end(); }).resume();
    response.flushHeaders();
  });
  server.listen(0, '127.0.0.1', async () => {
    const agent = new http.Agent({ keepAlive: true });
    const post = (id) => new Promise((resolve) => {
      const options = { host: '127.0.0.1', port: server.address().port, path: '/' + id, method: 'POST', agent };
      const request = http.request(options, (response) => { request.end(); response.resume().on('end', resolve); });
      request.write('body');
    });
    for (const first of [0, ${AT_ONCE}]) await Promise.all(Array.from({ length: ${AT_ONCE} }, (_, id) => post(first + id)));
    agent.destroy();
    server.close();
  });`;

const EXPECTED = Array.from({ length: 2 * AT_ONCE }, (_, id) => [
  `begin ${id} {}`,
  ...['handler', 'end', 'finish'].map(
    (step) => `${step} ${id} ${JSON.stringify(id % 2 === 0 ? { id, user: id } : { user: id })}`,
  ),
])
  .flat()
  .sort();

const REQUIRE = `const route = require('./route.js');`;
const IMPORT = `await allArrived; const route = await (loading ??= import('./route.js'));`;
const OTHER_STORAGE = `new (require('node:async_hooks').AsyncLocalStorage)().run(1, () => {});`;

describe.each([
  ['the configuration', '%X%n'],
  ['the first put', '%m%n'],
])('when %s activates the context during the first requests, each has its own scope', (_, pattern) => {
  it.each([
    ['required at once', '', REQUIRE, ''],
    ['required after an await', '', `await allArrived; ${REQUIRE}`, ''],
    ['imported for all of them', '', IMPORT, ''],
    ['imported, with a plain value awaited next', '', IMPORT, 'await null;'],
    ['imported, with a function of Node called next', '', IMPORT, `require('node:fs').promises.stat('.');`],
    ['imported by a framework that has an AsyncLocalStorage', OTHER_STORAGE, IMPORT, ''],
  ])('%s', async (_, prepare, load, wait) => {
    const folder = scratch({ 'log4j2.xml': config(pattern), 'route.js': ROUTE, 'app.js': server(prepare, load, wait) });
    const { stdout, stderr } = await runNode(folder, ['app.js']);
    expect(stderr).toBe('');
    expect(stdout.trimEnd().split('\n').sort()).toEqual(EXPECTED);
  });
});

it('isolates early requests that put and return without another await', async () => {
  const app = `
    let arrived = 0, open;
    const allArrived = new Promise((resolve) => (open = resolve));
    const server = require('node:http').createServer(async (request, response) => {
      if (++arrived === 3) open();
      await allArrived;
      const { ThreadContext } = require('decaflog');
      console.log(ThreadContext.get('user'));
      ThreadContext.put('user', request.url);
      response.end();
    }).listen(0, '127.0.0.1', async () => {
      await Promise.all([1, 2, 3].map((id) => fetch('http://127.0.0.1:' + server.address().port + '/' + id)));
      process.exit();
    });`;
  const { stdout, stderr } = await runNode(scratch({ 'app.js': app }), ['app.js']);
  expect(stdout + stderr).toBe('undefined\n'.repeat(3));
});

it('gives no scope to the start of a program whose server has no connection yet', async () => {
  const app = `
    const server = require('node:http').createServer().listen(0, '127.0.0.1', async () => {
      const { getLogger, ThreadContext } = require('decaflog');
      const log = getLogger('a');
      await (async () => { await null; ThreadContext.put('job', 1); log.info(''); })();
      log.info('');
      server.close();
    });`;
  const { stdout, stderr } = await runNode(scratch({ 'log4j2.xml': config('%X%n'), 'app.js': app }), ['app.js']);
  expect(stdout + stderr).toBe('{job=1}\n{}\n');
});

it('copies these scopes on write after the early period', async () => {
  const app = `
    let endPeriod;
    const server = require('node:http').createServer(async () => {
      require('node:timers').setTimeout = (callback) => ((endPeriod = callback), { unref() {} });
      const { ThreadContext } = require('decaflog');
      const putLater = async (key) => { await null; ThreadContext.put(key, 1); };
      ThreadContext.put('first', 1);
      await putLater('early');
      endPeriod();
      await putLater('late');
      console.log(Object.keys(ThreadContext.getContext()).join());
      process.exit();
    }).listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port));`;
  const { stdout, stderr } = await runNode(scratch({ 'app.js': app }), ['app.js']);
  expect(stdout + stderr).toBe('early,first\n');
});

it('gives a scope to the first request of a worker in a cluster', async () => {
  const app = `
    const cluster = require('node:cluster');
    if (cluster.isPrimary) cluster.fork().on('listening', ({ port }) => fetch('http://127.0.0.1:' + port));
    else require('node:http').createServer(async (_, response) => {
      const { ThreadContext } = require('decaflog');
      ThreadContext.put('id', 1);
      await (async () => { await null; ThreadContext.put('user', 'ann'); })();
      console.log(ThreadContext.get('user'));
      response.setHeader('Connection', 'close').end(() => cluster.worker.disconnect());
    }).listen(0, '127.0.0.1');`;
  const { stdout, stderr } = await runNode(scratch({ 'app.js': app }), ['app.js']);
  expect(stdout + stderr).toBe('ann\n');
});

import { runNode, until } from '@decaflog/test-support/child';
import { serveHttp } from '@decaflog/test-support/http-server';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, ThreadContext } from 'decaflog';
import http from 'node:http';
import { configureFingers, consoleConfiguration, nextTurn } from './fixtures/setup';

const log = getLogger('test');

/** A program that serves `handle`, and has `get(id)` to send a request over a keep-alive connection. */
const service = (handle: string, main: string, sockets: number) => `
  const http = require('node:http');
  const { getLogger, ThreadContext } = require('decaflog');
  const log = getLogger('a');
  const agent = new http.Agent({ keepAlive: true, maxSockets: ${sockets} });
  const server = http.createServer(async (request, response) => {
    const id = Number(request.url.slice(1));
    ${handle}
  });
  const get = (id) => new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port: server.address().port, path: '/' + id, agent };
    http.get(options, (response) => response.resume().on('end', resolve)).on('error', reject);
  });
  server.listen(0, '127.0.0.1', async () => {
    ${main}
    agent.destroy();
    server.close();
  });`;

const runService = (program: string, attributes = '') =>
  runNode(scratch({ 'log4j2.xml': consoleConfiguration(attributes), 'app.cjs': program }), ['--expose-gc', 'app.cjs']);

test('of 1,000 interleaved requests, exactly the 10 that fail have their DEBUG lines, in order', async () => {
  const handle = `
    const pause = (step) => new Promise((resolve) => setTimeout(resolve, (id * step) % 7));
    log.debug('{} first', id);
    await pause(1);
    await ThreadContext.run({ step: 2 }, () => pause(2).then(() => log.debug('{} second', id)));
    await pause(3);
    if (id % 100 === 37) log.error('{} error', id);
    await pause(5);
    response.on('finish', () => log.debug('{} last', id)).end();`;
  const main = 'await Promise.all(Array.from({ length: 1000 }, (_, id) => get(id)));';
  const { stdout, stderr } = await runService(service(handle, main, 100));
  const byRequest: Record<string, string[]> = {};
  for (const [, id, word] of stdout.matchAll(/^(\S+) (.*)$/gm)) (byRequest[id!] ??= []).push(word!);
  const failing = Array.from({ length: 10 }, (_, index) => [index * 100 + 37, ['first', 'second', 'error', 'last']]);
  expect(byRequest).toEqual(Object.fromEntries(failing));
  expect(stderr).toBe('');
});

test('memory is flat over a million scopes, and over requests that timers keep alive', async () => {
  const handle = `
    log.debug('{} {}', id, Buffer.alloc(5000, id).toString('hex'));
    setTimeout(() => {}, 1e6).unref();
    response.end();`;
  const main = `
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    async function growth(rounds, round) {
      await round();
      const before = heap();
      for (let index = 0; index < rounds; index++) await round();
      return heap() - before;
    }
    const scopes = await growth(50, async () => {
      for (let id = 0; id < 20000; id++) ThreadContext.run({ id }, () => log.debug('job {}', id));
    });
    const requests = await growth(3, () => Promise.all(Array.from({ length: 1000 }, (_, id) => get(id))));
    console.log(JSON.stringify({ scopes, requests }));`;
  const { stdout, stderr } = await runService(service(handle, main, 20));
  expect(stderr).toBe('');
  const { scopes, requests } = JSON.parse(stdout);
  expect(scopes).toBeLessThan(2e6);
  // The 3,000 events would take 30 MB.
  expect(requests).toBeLessThan(15e6);
});

test.each([
  ['whose client has gone away', true],
  ['that goes on after its response', false],
])('a request %s keeps its events while others come and go', async (_, aborts) => {
  const { lines } = configureFingers('maxEvents="20"');
  let resume: (() => void) | undefined;
  const origin = await serveHttp(async (request, response) => {
    log.debug('start {}', request.url);
    if (request.url !== '/slow') return void response.end();
    if (aborts) client.destroy();
    else response.end();
    await new Promise((resolve) => response.on('close', resolve));
    await nextTurn();
    log.debug('working');
    await new Promise<void>((resolve) => (resume = resolve));
    if (aborts) ThreadContext.run({}, () => log.error('error'));
    else log.error('error');
  });
  const client = http.get(`${origin}/slow`, (response) => response.resume()).on('error', () => {});
  await until(() => resume);
  for (let index = 0; index < 50; index++) await (await fetch(origin)).text();
  resume!();
  await nextTurn();
  expect(lines()).toEqual(['start /slow', 'working', 'error']);
});

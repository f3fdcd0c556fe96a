import { until } from '@decaflog/test-support/child';
import { getLogger, ThreadContext } from 'decaflog';
import * as forExpress from 'decaflog/express';
import * as forHono from 'decaflog/hono';
import * as forKoa from 'decaflog/koa';
import express from 'express';
import { Hono } from 'hono';
import Koa from 'koa';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { FRAMEWORKS } from '../fixtures/frameworks';
import { logToList } from '../fixtures/setup';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const never = new Promise<string>(() => {});
const timeless = (lines: string[]) => lines.map((line) => line.replace(/ \d+ ms/, ''));

const servers: net.Server[] = [];
afterEach(() => {
  for (const server of servers.splice(0)) {
    server.close();
    (server as Partial<http.Server>).closeAllConnections?.();
  }
});

async function listen(starting: net.Server | Promise<net.Server>) {
  const server = await starting;
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as net.AddressInfo;
  const agent = new http.Agent({ keepAlive: true, maxSockets: 5 });
  return {
    port,
    async send(path: string, headers: http.OutgoingHttpHeaders = {}, body?: string): Promise<void> {
      const method = body ? 'POST' : 'GET';
      const [response] = await once(
        http.request({ host: '127.0.0.1', port, agent, path, method, headers }).end(body),
        'response',
      );
      await once(response.resume(), 'end');
    },
    /** Sends all requests on one connection, and reads nothing. */
    pipeline(...paths: string[]): net.Socket {
      const socket = net.connect(port, '127.0.0.1');
      socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`).join(''));
      return socket;
    },
  };
}

describe.each(Object.entries(FRAMEWORKS))('%s', (_, start) => {
  test('keeps concurrent requests apart, and the access line has what a handler put', async () => {
    const { lines } = logToList('%c %X{requestId} %X{method} %X{path} %X{loginId} %m');
    const handle = async (path: string) => {
      await sleep(Number(path.slice(1)) % 7);
      ThreadContext.put('loginId', `user${path}`);
      await sleep(2);
      getLogger('app').info('working');
      return 'ok';
    };
    const { send } = await listen(start(handle, {}));
    const ids = Array.from({ length: 30 }, (_, id) => id);
    await Promise.all(
      ids.map((id) => send(`/${id}`, { 'x-request-id': id, 'content-type': 'application/json' }, '{}')),
    );
    await until(() => lines().length === 60);
    const expected = ids.flatMap((id) => [
      `app ${id} POST /${id} user/${id} working`,
      `http.access ${id} POST /${id} user/${id} POST /${id} 200`,
    ]);
    expect(timeless(lines()).sort()).toEqual(expected.sort());
  });

  test('leaves out the query and credentials, and prints the path as it came', async () => {
    const { lines, events } = logToList('%p %m %X');
    const { send } = await listen(start(async () => 'ok', {}));
    await send('/a%0Ab%25s?token=s3cret');
    await send('http://ada:s3cret@test/whole?token=s3cret');
    await until(() => lines().length === 2);
    expect(lines().join()).not.toContain('s3cret');
    expect(lines()[0]).toMatch(/^INFO GET \/a%0Ab%25s 200 \d+ ms /);
    expect(events()[0]!.contextData.toObject()).toEqual({
      requestId: expect.stringMatching(UUID),
      method: 'GET',
      path: '/a%0Ab%25s',
      status: 200,
      durationMs: expect.any(Number),
    });
  });

  test('replaces an id that is too long or has odd characters', async () => {
    const { lines } = logToList('%X{requestId}');
    const { send } = await listen(start(async () => 'ok', {}));
    const odd = ['', 'a'.repeat(129), 'a b', 'a"b', '${env:HOME}', '../up', 'a\tb', 'é', ['one', 'two']];
    for (const id of [...odd, 'Root=1-67891233-abcdef']) await send('/', { 'x-request-id': id });
    await until(() => lines().length > odd.length);
    expect(lines()).toEqual([...odd.map(() => expect.stringMatching(UUID)), 'Root=1-67891233-abcdef']);
  });

  test('writes one line for each aborted request, also if it waited its turn', async () => {
    const { lines } = logToList('%p %m %X{aborted} [%X{status}] %X{loginId}');
    let begun = 0;
    const { pipeline } = await listen(start((path) => (begun++, ThreadContext.put('loginId', path), never), {}));
    const socket = pipeline('/1', '/2');
    await until(() => begun === 2);
    socket.destroy();
    await until(() => lines().length >= 2);
    expect(timeless(lines()).sort()).toEqual(['WARN GET /1 aborted true [] /1', 'WARN GET /2 aborted true [] /2']);
  });

  test('counts a body that the client left unread as aborted', async () => {
    const { lines } = logToList('%m %X{status}');
    const { pipeline } = await listen(start(async () => 'x'.repeat(30e6), {}));
    const socket = pipeline('/large');
    await once(socket, 'readable');
    socket.resetAndDestroy();
    await until(() => lines().length > 0);
    expect(timeless(lines())).toEqual(['GET /large aborted 200']);
  });

  test('logs a server error at ERROR', async () => {
    const { lines } = logToList('%p %m');
    const { send } = await listen(start(() => Promise.reject(new Error('broken')), {}));
    await send('/');
    await until(() => lines().length > 0);
    expect(timeless(lines())).toEqual(['ERROR GET / 500']);
  });

  test('takes its options, and survives a context function that throws', async () => {
    const { lines } = logToList('%c %X{requestId} %X{tenant} %m');
    const context = (request: any) => ({
      path: '/masked',
      tenant: (request.headers?.tenant ?? request.req.header('tenant')).trim(),
    });
    const { send } = await listen(start(async () => 'ok', { logger: 'web', requestIdHeader: 'X-Trace', context }));
    await send('/reset/s3cret', { 'x-trace': 'a', tenant: 'acme' });
    await send('/', { 'x-trace': 'b' });
    await until(() => lines().length === 2);
    expect(timeless(lines())).toEqual(['web a acme GET /masked 200', 'web b  GET / 200']);
  });
});

test('Express: logs the whole path under a mount, ignores the header if told to, and keeps {} as text', async () => {
  const { lines } = logToList('%m %X{requestId}');
  const app = express().use('/api', forExpress.requestLogger({ requestIdHeader: false }));
  await (await listen(http.createServer(app))).send('/api/{}', { 'x-request-id': 'given' });
  await until(() => lines().length > 0);
  expect(timeless(lines())).toEqual([expect.stringMatching(/^GET \/api\/\{\} 404 [\da-f-]{36}$/)]);
});

test('Express: logs a request that was aborted before it reached the middleware', async () => {
  const { lines } = logToList('%m');
  const app = express().use((_, response, next) => void response.on('close', next).destroy());
  (await listen(http.createServer(app.use(forExpress.requestLogger()))))
    .pipeline('/')
    .on('error', () => {})
    .resume();
  await until(() => lines().length > 0);
  expect(timeless(lines())).toEqual(['GET / aborted']);
});

test('Koa on HTTP/2: tells a finished stream from a reset one, and attaches the error', async () => {
  const { lines } = logToList('%m %ex{short.message}');
  const app = new Koa().use(forKoa.requestLogger()).use(async (ctx) => {
    if (ctx.path === '/broken') throw new Error('broken');
    if (ctx.path === '/slow') await (slow.close(http2.constants.NGHTTP2_CANCEL), never);
    ctx.body = 'ok';
  });
  app.silent = true;
  const client = http2.connect(`http://127.0.0.1:${(await listen(http2.createServer(app.callback()))).port}`);
  const [slow] = ['/slow', '/ok', '/broken'].map((path) => client.request({ ':path': path }).resume());
  await until(() => lines().length === 3);
  client.destroy();
  expect(timeless(lines()).sort()).toEqual(['GET /broken 500 broken', 'GET /ok 200 ', 'GET /slow aborted ']);
});

test("Hono: logs without Node's server too", async () => {
  const { lines } = logToList('%m %ex{short.message}');
  const app = new Hono().use(forHono.requestLogger()).onError((_, c) => c.text('failed', 503));
  app.get('/broken', () => Promise.reject(new Error('broken')));
  await app.request('/none?token=s3cret');
  await app.request('/broken');
  await app.request('/gone', { signal: AbortSignal.abort() });
  expect(timeless(lines())).toEqual(['GET /none 404 ', 'GET /broken 503 broken', 'GET /gone aborted ']);
});

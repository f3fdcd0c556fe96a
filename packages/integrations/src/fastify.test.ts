import { runNode, until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { fastifyLogger } from 'decaflog/fastify';
import Fastify from 'fastify';
import { setTimeout as sleep } from 'node:timers/promises';
import { logToList } from './fixtures/setup';

const error = new Error('broken');
const loop: Record<string, unknown> = {};
loop.self = loop;

test.each<[unknown[], string]>([
  [['%s has %d of %i, %j %o 100%%', 'ada', '2', 3.5, { a: 1 }, [1]], 'ada has 2 of 3, {"a":1} [1] 100% {} '],
  [['{} and %s stay, as does 100%%'], '{} and %s stay, as does 100%% {} '],
  [['%s {} %s', '%s {} $&', '${env:HOME}'], '%s {} $& {} ${env:HOME} {} '],
  [['%s', 1, 'left', { over: true }], '1 left { over: true } {} '],
  [['%d', 'none'], 'none {} '],
  [[{ error, msg: 'kept' }, '100%s'], '100%s {msg=kept} broken'],
  [['%s %s', 1], '1 %s {} '],
  [['%o %d', loop, 7n], '{"self":"[...]"} 7 {} '],
  [[{ id: 7, gone: undefined }, 'placed %s', 'now'], 'placed now {id=7} '],
  [[{ id: 7 }], 'id="7" {} '],
  [[{ id: 7, msg: 'placed' }], 'placed {id=7} '],
  [[null, 'placed'], 'placed {} '],
  [[7], '7 {} '],
  [[error], 'broken {} broken'],
  [[error, 'failed {}'], 'failed {} {} broken'],
  [[{ err: error, id: 7 }], 'broken {id=7} broken'],
  [[{ err: 'text' }, 'failed'], 'failed {err=text} '],
  [['failed', error], 'failed {} broken'],
  [[{ password: 's3cret' }, '%j', { password: 's3cret' }], '{"password":"***"} {password=***} '],
])('takes the form %p', (args, expected) => {
  const { lines } = logToList('%m %X %ex{short.message}');
  fastifyLogger().info(...args);
  expect(lines()).toEqual([expected]);
});

test('never throws for what it is given', () => {
  const { lines } = logToList('%m %X');
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const log = fastifyLogger({ serializers: { user: (user) => user.name } });
  log.info(proxy, 'first');
  log.info({ user: null }, 'second');
  expect(lines()).toEqual([
    expect.stringMatching(/revoked.* first/),
    expect.stringMatching(/^second \{user=\[!!! TypeError/),
  ]);
});

test('a child has bindings, a prefix and a level that can only suppress events; the call site is the caller', () => {
  const { lines } = logToList('%c %p %F %m %X');
  const log = fastifyLogger({ logger: 'web' });
  const quiet = log.child({ a: 1 }, { level: 'warn', msgPrefix: '> ' }).child({ b: 2 });
  quiet.info('held back');
  quiet.warn('passes');
  log.child({}, { level: 'trace' }).debug('not lifted');
  expect(lines()).toEqual(['web WARN fastify.test.ts > passes {a=1, b=2}']);
  expect([log.level, quiet.level]).toEqual(['info', 'warn']);
  expect(() => (log.level = 'loud')).toThrow('"loud" is not a level');
});

test('a context-wide filter can accept a call because of its message', () => {
  const { lines } = logToList('%m', 'info', '<RegexFilter regex=".*wanted.*" onMatch="ACCEPT" onMismatch="NEUTRAL"/>');
  fastifyLogger().debug('a %s line', 'wanted');
  fastifyLogger().debug('another');
  expect(lines()).toEqual(['a wanted line']);
});

test('serves a real Fastify, with no socket, header or query in any event', async () => {
  const { lines, events, status } = logToList('%p %m %X');
  const app = Fastify({ loggerInstance: fastifyLogger(), genReqId: ({ url }) => url!.split('?')[0]! });
  app.get<{ Params: { id: string } }>('/orders/:id', async (request, reply) => {
    await sleep(Number(request.params.id) % 5);
    request.log.info({ request, raw: request.raw, reply }, 'order %s', request.params.id);
    return 'ok';
  });
  app.get('/health', { logLevel: 'silent' }, async () => 'ok');
  app.get('/broken', () => Promise.reject(error));
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const ids = Array.from({ length: 20 }, (_, id) => id);
  const paths = ['/health', '/broken', '/none', ...ids.map((id) => `/orders/${id}`)];
  await Promise.all(
    paths.map((path) => fetch(`${url}${path}?token=s3cret`, { headers: { cookie: 's3cret' } }).then((r) => r.text())),
  );
  await until(() => lines().filter((line) => line.includes('request completed')).length === 22);
  await app.close();

  const of = (id: string) => events().filter(({ contextData }) => contextData.get('reqId') === id);
  for (const id of ids)
    expect(of(`/orders/${id}`).map(({ text }) => text)).toEqual([
      'incoming request',
      `order ${id}`,
      'request completed',
    ]);
  expect(of('/orders/1')[0]!.contextData.get('req')).toEqual({
    method: 'GET',
    url: '/orders/1',
    host: url.slice('http://'.length),
    remoteAddress: '127.0.0.1',
    remotePort: expect.any(Number),
  });
  expect(of('/orders/1')[2]!.contextData.get('res')).toEqual({ statusCode: 200 });
  expect(of('/health')).toEqual([]);
  expect(of('/broken')[1]!.thrown).toBe(error);
  expect(of('/none')[1]!.text).toBe('Route GET:/none not found');
  expect(lines().join()).not.toMatch(/s3cret|Socket/);
  expect(status).toEqual([]);
});

// This runs in a separate process, because `inject` loads an ES module, which Jest cannot require.
test('the hook and the logger work together under inject', async () => {
  const folder = scratch({
    'log4j2.xml': `<Configuration>
      <Appenders><Console name="out"><PatternLayout pattern="%c %X{requestId} %m;"/></Console></Appenders>
      <Loggers><Root level="info"><AppenderRef ref="out"/></Root></Loggers>
    </Configuration>`,
    'main.js': `
      const { fastifyLogger, requestLogger } = require('decaflog/fastify');
      require(${JSON.stringify(require.resolve('fastify'))})({ loggerInstance: fastifyLogger() })
        .addHook('onRequest', requestLogger())
        .post('/', async (request) => (request.log.warn('got %j', request.body), 'ok'))
        .inject({ method: 'POST', url: '/', headers: { 'x-request-id': 'r-1' }, payload: { a: 1 } });`,
  });
  const { stdout } = await runNode(folder, ['main.js']);
  expect(stdout).toMatch(/fastify r-1 got \{"a":1\};.*http.access r-1 POST \/ 200 /);
});

import { until } from '@decaflog/test-support/child';
import { serveHttp } from '@decaflog/test-support/http-server';
import { getLogger } from 'decaflog';
import { asPino } from 'decaflog/pino';
import Koa from 'koa';
import { pinoHttp, type Options } from 'pino-http';
import { logToList } from './fixtures/setup';

const SECRETS = { headers: { authorization: 's3cret', 'user-agent': 'test' } };

async function serve(options: Options = {}) {
  const middleware = pinoHttp({ logger: asPino(getLogger('http')), ...options });
  return serveHttp((request, response) => {
    middleware(request, response);
    request.log.info({ orderId: 7 }, 'placed by %s', 'ann');
    if (request.url === '/broken') response.err = Object.assign(new Error('broken'), { code: 'E1' });
    response.setHeader('set-cookie', 's3cret').end();
  });
}

test('the real pino-http logs requests and errors, with no credential', async () => {
  const { lines, events, status } = logToList('%c %p %m %X');
  const origin = await serve();
  for (const path of ['/orders?token=s3cret', '/broken']) await (await fetch(origin + path, SECRETS)).text();
  await until(() => lines().length === 4);
  expect(events().map(({ text }) => text)).toEqual([
    'placed by ann',
    'request completed',
    'placed by ann',
    'request errored',
  ]);
  expect(events()[1]!.contextData.toObject()).toMatchObject({
    req: { id: 1, method: 'GET', url: '/orders', headers: { authorization: '***', 'user-agent': 'test' } },
    res: { statusCode: 200 },
    responseTime: expect.any(Number),
  });
  expect(events()[3]!.thrown).toMatchObject({ message: 'broken', code: 'E1' });
  expect(lines().join()).not.toContain('s3cret');
  expect(status).toEqual([]);
});

test("pino-http's options work", async () => {
  const { lines, events } = logToList('%p %m %X');
  const origin = await serve({
    customProps: () => ({ tenant: 'acme' }),
    customLogLevel: () => 'warn',
    customAttributeKeys: { err: 'error' },
    customReceivedMessage: () => 'received',
    genReqId: () => 'r-1',
    serializers: { req: (request) => Object.assign(request, { mine: true }), res: () => 'hidden' },
    level: 'warn',
  });
  await (await fetch(`${origin}/broken`, SECRETS)).text();
  await until(() => lines().length === 2);
  expect(events().map(({ level, text }) => `${level} ${text}`)).toEqual(['WARN received', 'WARN request errored']);
  expect(events()[1]!.contextData.toObject()).toMatchObject({
    tenant: 'acme',
    req: { id: 'r-1', mine: true },
    res: 'hidden',
  });
  expect(events()[1]!.thrown?.message).toBe('broken');
  expect(lines().join()).not.toContain('s3cret');
});

test('the option redact is refused, since it would hide nothing', () => {
  expect(() => pinoHttp({ logger: asPino(getLogger('http')), redact: ['a'] })).toThrow('RedactionRewritePolicy');
});

test('it has bindings, levels and flush, and its methods work without it', async () => {
  const { lines } = logToList('%F %m %X');
  const log = asPino(getLogger('app').child({ a: 0 })).child({ b: 1 });
  log.setBindings({ c: 2 });
  const { info } = log;
  info(Buffer.from('text'), 'arrived');
  await new Promise<void>((resolve) => log.flush(resolve));
  expect(lines()).toEqual(['pino.test.ts [Buffer of 4 bytes] arrived {a=0, b=1, c=2}']);
  expect([log.bindings(), log.levelVal, log.levels.labels[40]]).toEqual([{ b: 1, c: 2 }, 30, 'warn']);
  expect(() => asPino(console as never)).toThrow('takes a logger');
});

test("Koa's context, request and response have short forms", async () => {
  const { lines } = logToList('%m');
  const app = new Koa().use((context) => {
    context.set('set-cookie', 's3cret');
    getLogger('app').info('%j', [context, context.request, context.response]);
  });
  await (await fetch(`${await serveHttp(app.callback())}/orders?token=s3cret`, SECRETS)).text();
  expect(JSON.parse(lines()[0]!)).toMatchObject([{ url: '/orders' }, { url: '/orders' }, { statusCode: 404 }]);
  expect(lines()[0]).not.toContain('s3cret');
});

import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import {
  attribute,
  createBatchingAppender,
  definePlugin,
  element,
  getLogger,
  LogManager,
  registerPlugin,
  type BatchingAppenderOptions,
} from 'decaflog';

const LAYOUT = '<PatternLayout pattern="%m"/>';
const xml = (appenders: string, ref = 'net', timeout = 60_000) =>
  `<Configuration shutdownTimeout="${timeout}"><Appenders>${appenders}</Appenders>
    <Loggers><Root level="info"><AppenderRef ref="${ref}"/></Root></Loggers></Configuration>`;
const net = (tenant = 'a') => `<Batching name="net" tenant="${tenant}">${LAYOUT}</Batching>`;

type Send = (records: string[], tenant: string, signal: AbortSignal) => unknown;

function register(send: Send, options: Partial<BatchingAppenderOptions> = {}): void {
  registerPlugin(
    definePlugin({
      kind: 'appender',
      name: 'Batching',
      attributes: { tenant: attribute.text('Whose events these are').required() },
      elements: { layout: element.one('layout', 'Formats each event') },
      create(values, context) {
        const sendStrings = async (records: readonly Buffer[], signal: AbortSignal) =>
          send(records.map(String), values.tenant, signal);
        return createBatchingAppender({ ...values, destination: 'the server', send: sendStrings, ...options }, context);
      },
    }),
  );
}

const logAll = (...messages: string[]) => messages.forEach((message) => getLogger('a').info(message));
const down = () => Promise.reject(new Error('down'));

test('batches keep their order and limits, and the appender is closed after the last', async () => {
  const seen: unknown[] = [];
  register((records) => seen.push(records), {
    maxBatchCount: 3,
    maxBatchBytes: 4,
    close: () => void seen.push('closed'),
  });
  const { status } = configure(xml(net()));
  logAll('a', 'b', 'c', 'd', 'too large', 'e');
  await LogManager.shutdown();
  expect([seen, status]).toEqual([[['a', 'b', 'c'], ['d'], ['too large'], ['e'], 'closed'], []]);
});

test('a failed batch is retried, and the message has its cause and no secret', async () => {
  const delivered: string[] = [];
  let failures = 2;
  const error = new Error('fetch failed', { cause: new Error('bad token s3cret') });
  register((records) => (failures-- > 0 ? Promise.reject(error) : delivered.push(...records)), { secrets: ['s3cret'] });
  const { status } = configure(xml(net()));
  logAll('a', 'b');
  await LogManager.flush();
  expect(delivered).toEqual(['a', 'b']);
  expect(status).toEqual([
    expect.stringContaining('cannot deliver to the server: fetch failed (bad token ****)'),
    expect.stringContaining('works again'),
  ]);
});

test('only the record that the server rejects is dropped, and it is counted', async () => {
  const delivered: string[] = [];
  register((records) => (records.includes('bad') ? down() : delivered.push(...records)), { isRetryable: () => false });
  const { status } = configure(xml(net()));
  logAll('a', 'b', 'bad', 'c', 'd');
  await LogManager.flush();
  expect(delivered).toEqual(['a', 'b', 'c', 'd']);
  expect(status.at(-1)).toMatch(/1 event was lost/);
});

test('a send that never settles is aborted, and a Failover gets its events', async () => {
  const signals: AbortSignal[] = [];
  register((_records, _tenant, signal) => new Promise(() => signals.push(signal)), { timeoutMillis: 5 });
  const failover =
    '<Failover name="failover" primary="net"><Failovers><AppenderRef ref="list"/></Failovers></Failover>';
  const { lines, status } = configure(xml(`${net()}<List name="list">${LAYOUT}</List>${failover}`, 'failover'));
  logAll('a', 'b');
  await LogManager.flush();
  expect([lines(), signals.map(({ aborted }) => aborted)]).toEqual([['a', 'b'], [true]]);
  expect(status[0]).toContain('no response within 5 ms');
});

test('what cannot be delivered within shutdownTimeout is counted', async () => {
  register(down);
  const { status } = configure(xml(net(), 'net', 20));
  logAll('a', 'b');
  await LogManager.shutdown();
  expect(status.at(-1)).toContain('2 events were not delivered to the server');
});

test.each(['a', 'b'])('after a reload to tenant %s, queued events still reach their own tenant, once', async (next) => {
  const delivered: string[] = [];
  let isUp = false;
  register((records, tenant) => (isUp ? delivered.push(...records.map((record) => `${tenant}:${record}`)) : down()));
  const { status } = configure(xml(net('a')));
  logAll('old');
  await until(() => status.length > 0);
  configure(xml(net(next)));
  logAll('new');
  isUp = true;
  await LogManager.flush();
  expect(delivered.sort()).toEqual(['a:old', `${next}:new`].sort());
});

test('a send that logs does not disturb a large queue', async () => {
  const delivered: string[] = [];
  register((records) => delivered.push(...records) === 1 && logAll('from send'), { maxBatchCount: 1 });
  configure(xml(net()));
  logAll('x'.repeat(70_000));
  await LogManager.flush();
  await LogManager.flush();
  expect(delivered.map(({ length }) => length)).toEqual([70_000, 9]);
});

test('an impossible limit is reported at the element', () => {
  register(down, { maxBatchCount: 0 });
  expect(configure(xml(net())).status[0]).toContain(
    '<Batching> is left out: maxBatchCount is 0, but must be at least 1',
  );
});

test('the queue is drained when the program ends by itself, and its code is loaded only on demand', async () => {
  const folder = scratch({
    'log4j2.xml': xml(`<Batching name="net">${LAYOUT}</Batching>`),
    'app.js': `
      const { createBatchingAppender, definePlugin, element, getLogger, registerPlugin } = require('decaflog');
      const hasQueue = () => Object.keys(require.cache).some((file) => file !== __filename && /class RetryingSender/.test(require('fs').readFileSync(file, 'utf8')));
      let failures = 2;
      const send = async (records) => { if (failures-- > 0) throw new Error('down'); console.log(records.join()); };
      registerPlugin(definePlugin({ kind: 'appender', name: 'Batching', elements: { layout: element.one('layout', '') },
        create: (values, context) => createBatchingAppender({ ...values, destination: 'there', send }, context) }));
      const before = hasQueue();
      getLogger('a').info('last words');
      console.log(before, hasQueue());`,
  });
  expect(await runNode(folder, ['app.js'])).toMatchObject({ stdout: 'false true\nlast words\n', code: 0 });
});

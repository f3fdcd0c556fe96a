import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { closePeers, configuration, HOST, listen, numbers, withFailover } from '../fixtures/peers';
import { collector, httpAppender, jsonLines } from './fixtures/collector';

afterEach(closePeers);
const log = getLogger('test');
const messagesOf = (body: string): string[] => jsonLines(body).map(({ message }) => message);

async function logAll(messages: readonly string[]): Promise<void> {
  for (const message of messages) log.info(message);
  await LogManager.flush();
}

test('10,000 events reach a server that takes 20 ms within the default shutdownTimeout', async () => {
  const peer = await collector(() => sleep(20, 200));
  const xml = configuration(httpAppender(peer.url, 'batchSize="1000"', '<JsonTemplateLayout/>'), { timeout: 0 });
  const app = `const log = require('decaflog').getLogger('a'); for (let n = 0; n < 10000; n++) log.info('{}', n);`;
  expect(await runNode(scratch({ 'log4j2.xml': xml }), ['-e', app])).toMatchObject({ code: 0, stderr: '' });
  expect(peer.bodies().flatMap(messagesOf)).toEqual(numbers(10_000));
  expect(peer.requests.length).toBeLessThanOrEqual(11);
});

test.each([
  ['batchSize="2"', 'application/x-ndjson', ['{"n":0}\n{"n":1}\n', '{"n":2}\n']],
  ['batchSize="2" compression="gzip"', 'application/x-ndjson', ['{"n":0}\n{"n":1}\n', '{"n":2}\n']],
  ['batchSize="2" batchFormat="json-array"', 'application/json', ['[{"n":0},{"n":1}]', '[{"n":2}]']],
  ['batchFormat="json-array" batchBytes="18"', 'application/json', ['[{"n":0},{"n":1}]', '[{"n":2}]']],
  ['batchSize="9" batchBytes="1"', 'application/x-ndjson', ['{"n":0}\n', '{"n":1}\n', '{"n":2}\n']],
])('%s', async (attributes, type, bodies) => {
  const peer = await collector();
  const { status } = configure(
    configuration(httpAppender(peer.url, attributes, `<PatternLayout pattern='{"n":%m}%n'/>`)),
  );
  await logAll(numbers(3));
  expect([peer.bodies(), peer.requests[0]!.headers['content-type'], status]).toEqual([bodies, type, []]);
});

test.each([
  ['<JsonLayout/>', 'message'],
  ['<JsonLayout complete="true"/>', 'message'],
  ['<JsonTemplateLayout nullEventDelimiterEnabled="true"/>', 'message'],
  ['<GelfLayout compressionType="OFF" includeNullDelimiter="true"/>', 'short_message'],
  ['<GelfLayout compressionThreshold="1"/>', 'short_message'],
  ['<PatternLayout pattern="%m%n" charset="UTF-16"/>', 'message'],
])('%s gives one line of UTF-8 for each event', async (layout, field) => {
  const peer = await collector();
  configure(configuration(httpAppender(peer.url, 'batchSize="9"', layout)));
  const messages = ['東京', 'two\nlines', '{"a":1}\n{"delete":{}}', '[1]'];
  await logAll(messages);
  expect(jsonLines(peer.bodies()[0]!).map((each) => each[field])).toEqual(messages);
});

test('events share a request with those that have the same headers', async () => {
  const peer = await collector((body) => (body.includes('"4"') ? 400 : 200));
  const children = '<PatternLayout pattern="%m"/><Property name="X-Tenant" value="t-$${ctx:tenant}"/>';
  const { lines } = configure(withFailover(httpAppender(peer.url, 'batchSize="9"', children)));
  for (const [number, tenant] of [...'ababca'].entries()) ThreadContext.run({ tenant }, () => log.info(`${number}`));
  await LogManager.flush();
  const sent = peer.requests.map(({ headers, body }) => `${headers['x-tenant']} ${messagesOf(body)}`);
  expect([sent, lines().join().trim()]).toEqual([['t-a 0,2,5', 't-b 1,3', 't-c 4'], '4']);
});

test('after 413, batches stay below the limit, and only an event that is too large by itself is lost', async () => {
  const peer = await collector((body) => (body.length > 5000 ? 413 : 200));
  const { status } = configure(configuration(httpAppender(peer.url, 'batchSize="1000"')));
  await logAll(numbers(3000));
  expect([peer.bodies().filter((body) => body.length > 5000).length, status]).toEqual([2, []]);
  await logAll(['3000', 'x'.repeat(5000), '3001']);
  await LogManager.shutdown();
  expect(
    peer
      .bodies()
      .filter((body) => body.length <= 5000)
      .flatMap(messagesOf),
  ).toEqual(numbers(3002));
  expect(status.join()).toMatch(/the answer was 413.*1 event was lost/);
});

test('a 413 counts even if the server does not read the body', async () => {
  const refuse = (socket: net.Socket) =>
    socket.once('data', () => socket.end('HTTP/1.1 413 No\r\nConnection: close\r\n\r\n'));
  const { port } = await listen(net.createServer(refuse));
  const { status } = configure(configuration(httpAppender(`http://${HOST}:${port}`, 'batchSize="9"')));
  await logAll(['x'.repeat(8_000_000)]);
  expect(status.join()).toContain('the answer was 413');
});

test('an event that spoils its batch is found, and the others arrive once', async () => {
  const peer = await collector((body) => (body.includes('bad') ? 400 : 200));
  const { lines } = configure(withFailover(httpAppender(peer.url, 'batchSize="100"')));
  await logAll([...numbers(37), 'bad', ...numbers(40, 37)]);
  expect(
    peer
      .bodies()
      .filter((body) => !body.includes('bad'))
      .flatMap(messagesOf),
  ).toEqual(numbers(77));
  expect(lines().join().trim()).toBe('bad');
});

test('wrong credentials cost one request for a batch, and each event is counted', async () => {
  const peer = await collector(() => 401);
  const { status } = configure(configuration(httpAppender(peer.url, 'batchSize="100"')));
  await logAll(numbers(50));
  await LogManager.shutdown();
  expect(peer.requests).toHaveLength(1);
  expect(status.join()).toMatch(/401 Unauthorized.*50 events were lost/);
});

test.each([
  ['batchSize="0"', '', 'batchSize must be at least 1'],
  ['batchBytes="1MB"', '', 'batchBytes has no effect'],
  ['batchSize="9" index="a"', '', 'index has no effect'],
  ['batchFormat="elasticsearc"', '', 'did you mean'],
  ['', '<KeyValuePair key="a" value="b"/>', 'a KeyValuePair has no effect'],
  ['batchFormat="loki"', '<KeyValuePair key="a.b" value="c"/>', 'the label "a.b" is left out'],
])('%s %s is reported, and the event is sent', async (attributes, children, message) => {
  const peer = await collector();
  const { status } = configure(configuration(httpAppender(peer.url, attributes, `<PatternLayout/>${children}`)));
  await logAll(['hello']);
  expect([status, peer.bodies()]).toEqual([[expect.stringContaining(message)], [expect.stringContaining('hello')]]);
});

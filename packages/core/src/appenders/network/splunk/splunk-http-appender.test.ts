import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, MarkerManager, ThreadContext } from 'decaflog';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { closePeers, configuration, identity, numbers, withFailover } from '../fixtures/peers';
import { collector } from '../http/fixtures/collector';

afterEach(closePeers);
const log = getLogger('orders');
const TIME = expect.stringMatching(/^\d{10}\.\d{3}$/);

const appender = (url: string, attributes = '', layout = ''): string =>
  `<SplunkHttp name="net" url="${url}" token="token-secret" ${attributes}>${layout}</SplunkHttp>`;

/** A body is JSON objects with nothing between them. */
const eventsOf = (body: string) => JSON.parse(`[${body.replaceAll('}{"time":', '},{"time":')}]`);

async function send(attributes: string, run: () => void, layout = '', urlPath = '') {
  const peer = await collector();
  const { status } = configure(configuration(appender(peer.url + urlPath, attributes, layout)));
  run();
  await LogManager.flush();
  return { ...peer, status, events: () => peer.bodies().flatMap(eventsOf) };
}

function logFailure(): void {
  const error = Object.assign(new TypeError('boom'), { stack: 'TypeError: boom\n    at Cart.pay (/app/cart.js:7:3)' });
  const marker = MarkerManager.getMarker('AUDIT');
  ThreadContext.run({ user: 'ada', attempt: 2 }, () => log.error(marker, 'failed', error));
}

test('an event has the fields that the Java library sends', async () => {
  const metadata = 'host="h" index="i" source="s" sourcetype="t" messageFormat="text"';
  const { requests, events, status } = await send(metadata, logFailure);
  const headers = {
    authorization: 'Splunk token-secret',
    'content-type': 'application/json; profile=urn:splunk:event:1.0; charset=utf-8',
  };
  expect([requests, status]).toMatchObject([[{ method: 'POST', url: '/services/collector/event/1.0', headers }], []]);
  const event = {
    severity: 'ERROR',
    logger: 'orders',
    thread: 'main',
    marker: 'AUDIT',
    message: expect.stringMatching(/^failed\s+TypeError: boom\s+at Cart.pay/),
    properties: { attempt: '2', user: 'ada' },
    exception:
      '{"detailMessage":"boom","exceptionClass":"class TypeError","fileName":"cart.js","methodName":"pay","lineNumber":"7"}',
  };
  const fields = { messageFormat: 'text' };
  expect(events()).toEqual([{ time: TIME, host: 'h', index: 'i', source: 's', sourcetype: 't', fields, event }]);
});

test('the include attributes leave fields out, and so does an empty value', async () => {
  const off = ['LoggerName', 'ThreadName', 'MDC', 'Exception', 'Marker'].map((name) => `include${name}="false"`);
  const { events } = await send(`${off.join(' ')} index=""`, logFailure, '<PatternLayout pattern="%p %m%ex{0}"/>');
  expect(events()).toEqual([{ time: TIME, event: { severity: 'ERROR', message: 'ERROR failed' } }]);
});

test('only ERROR and FATAL have an exception, and fields count as printed', async () => {
  const { events, status } = await send('', () => log.warn({ id: 7 }, 'slow', new Error('boom')));
  expect([events()[0].event.exception, events()[0].event.properties, status]).toEqual([undefined, { id: '7' }, []]);
});

test('a JSON message is embedded, and any other text stays text', async () => {
  const texts = ['{"a":1}', '{"a":1}},"index":"other"', '42', '', 'two\nlines'];
  const { events } = await send('', () => texts.forEach((text) => log.info(text)));
  expect(events().map(({ event }) => event.message)).toEqual([{ a: 1 }, ...texts.slice(1)]);
});

test('PlainTextEventBodySerializer sends only the message', async () => {
  const serializer = 'eventBodySerializer="com.splunk.logging.serialization.PlainTextEventBodySerializer"';
  const { events, status } = await send(serializer, () => log.info('{"a":1}'));
  expect([events(), status]).toEqual([[{ time: TIME, event: '{"a":1}' }], []]);
});

test.each([
  ['batch_size_count="2" batch_interval="9000" send_mode="parallel"', [2, 2, 1]],
  ['batch_size_count="0" batch_size_bytes="400"', [3, 2]],
  ['', [5]],
])('[%s] makes batches of %j', async (attributes, sizes) => {
  const { bodies, status } = await send(attributes, () => numbers(5).forEach((number) => log.info(number)));
  expect([bodies().map((body) => eventsOf(body).length), status]).toEqual([sizes, []]);
});

test.each([
  ['', /^\/hec\/services\/collector\/raw\?source=a%26b&channel=[\da-f-]{36}$/],
  ['channel="c1"', /&channel=c1$/],
])('type="raw" with [%s] sends each event alone', async (channel, url) => {
  const run = (): void => numbers(2).forEach((number) => log.info(number));
  const { requests, bodies } = await send(`type="Raw" source="a&amp;b" ${channel}`, run, '', '/hec/');
  expect([bodies(), requests[0]!.url]).toEqual([['0', '1'], expect.stringMatching(url)]);
});

test('a url that already has the endpoint works', async () => {
  const { requests } = await send('', () => log.info('a'), '', '/services/collector/event');
  expect(requests[0]!.url).toBe('/services/collector/event/1.0');
});

test.each(['middleware', 'errorCallback', 'eventBodySerializer', 'eventHeaderSerializer'])(
  '%s is reported, and the event is sent',
  async (name) => {
    const { events, status } = await send(`${name}="com.acme.Own"`, () => log.info('a'));
    expect([events().length, status]).toEqual([1, [expect.stringMatching(`${name}.*Java class`)]]);
  },
);

test('a refusal is explained without the token', async () => {
  const peer = await collector(() => ({ status: 403, json: { text: 'Invalid token-secret', code: 4 } }));
  const { status } = configure(configuration(appender(peer.url)));
  log.info('a');
  log.info('b');
  await LogManager.shutdown();
  expect(status.join()).toMatch(/403 Forbidden \(the token is invalid\).*2 events were lost/);
  expect(status.join()).not.toContain('secret');
});

test('retries_on_error delays the Failover', async () => {
  const peer = await collector(() => 503);
  const { lines } = configure(withFailover(appender(peer.url, 'retries_on_error="2"')));
  log.info('a');
  await LogManager.flush();
  expect([peer.requests.length, lines().length]).toEqual([3, 1]);
});

test.each(['call_timeout="40"', 'read_timeout="30" write_timeout="10"'])('%s limits a request', async (attributes) => {
  const peer = await collector(() => undefined);
  const { status } = configure(configuration(appender(peer.url, attributes), { timeout: 1 }));
  log.info('a');
  await until(() => status.length);
  expect(status[0]).toContain('no answer within 40 ms');
});

test('termination_timeout extends the shutdown', async () => {
  const peer = await collector(() => sleep(100, 200));
  const { status } = configure(configuration(appender(peer.url, 'termination_timeout="60000"'), { timeout: 1 }));
  log.info('a');
  await LogManager.shutdown();
  expect([peer.requests.length, status]).toEqual([1, []]);
});

test.each([true, false])('disableCertificateValidation="%s"', async (disabled) => {
  const peer = await collector(undefined, identity('self-signed'));
  const xml = appender(peer.url, `disableCertificateValidation="${disabled}"`);
  const { status } = configure(configuration(xml, { timeout: 1 }));
  log.info('a');
  await until(() => peer.requests.length + status.length);
  expect(peer.requests.length > 0).toBe(disabled);
});

test('configs/splunk.xml delivers, and the command does not show its token', async () => {
  const peer = await collector();
  const file = path.join(ROOT, 'configs/splunk.xml');
  const env = { LOG4J_CONFIGURATION_FILE: file, SPLUNK_URL: peer.url, SPLUNK_TOKEN: 'token-secret' };
  const { stderr } = await runNode(scratch(), ['-e', `require('decaflog').getLogger('a').info('hello')`], { env });
  expect([stderr, eventsOf(peer.bodies()[0]!)[0].event.message]).toEqual(['', 'hello']);
  const tree = await runNode(scratch(), [path.join(ROOT, 'dist/cli.cjs'), 'tree', file], { env });
  expect(tree.stdout).toContain('SplunkHttp');
  expect(tree.stdout + tree.stderr).not.toContain('secret');
});

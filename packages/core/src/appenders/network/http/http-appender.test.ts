import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager, SystemProperties, ThreadContext } from 'decaflog';
import { closePeers, configuration, HOST, identity, numbers, trusting, withFailover } from '../fixtures/peers';
import { collector, httpAppender } from './fixtures/collector';

afterEach(closePeers);
const log = getLogger('test');
const LAYOUT = '<PatternLayout pattern="%m"/>';

const appender = (url: string, attributes = '', children = ''): string =>
  httpAppender(url, attributes, LAYOUT + children);

test('each event is a request, in order, on one connection', async () => {
  const peer = await collector();
  const header = '<Property name="X-Team" value="${env:UNSET_TEAM:-orders}"/>';
  const { status } = configure(configuration(appender(`${peer.url}/logs?a=1`, 'method="PUT"', header)));
  for (const number of numbers(50)) log.info(number);
  await LogManager.flush();
  expect(peer.bodies()).toEqual(numbers(50));
  const headers = { 'x-team': 'orders', 'content-type': 'text/plain', 'content-length': '1' };
  expect(peer.requests[0]).toMatchObject({ method: 'PUT', url: '/logs?a=1', headers });
  expect([peer.sockets.size, status]).toEqual([1, []]);
});

test('a header is looked up for each event, and its text stays one header', async () => {
  const peer = await collector();
  configure(configuration(appender(peer.url, '', '<Property name="X-User" value="$${ctx:user}"/>')));
  for (const user of ['a\r\nX-Admin: yes', '${env:HOME}', '東京']) ThreadContext.run({ user }, () => log.info('x'));
  await LogManager.flush();
  const users = peer.requests.map(({ headers }) => Buffer.from(headers['x-user'] as string, 'latin1').toString());
  expect(users).toEqual(['a  X-Admin: yes', '${env:HOME}', '東京']);
  expect(peer.requests[0]!.headers).not.toHaveProperty('x-admin');
});

test.each([429, 500, 503, undefined])('after the answer %s the event is sent again', async (code) => {
  let failures = 2;
  const peer = await collector(() => (failures-- > 0 ? code : 204));
  configure(configuration(appender(peer.url, code ? '' : 'readTimeoutMillis="500"')));
  log.info('a');
  log.info('b');
  await LogManager.flush();
  expect(peer.bodies().join('')).toMatch(/^aaa+b+$/);
});

test.each([
  [400, 1],
  [302, 1],
  [500, 12],
])('an event that always gets %d is given up, and no secret is shown', async (code, attempts) => {
  const peer = await collector((body) => (body === 'bad' ? code : 200));
  const url = `${peer.url.replace('//', '//user:url-secret@')}/path-secret?token=query-secret`;
  const { status } = configure(
    configuration(appender(url, '', '<Property name="Authorization">key-secret</Property>')),
  );
  log.info('bad');
  log.info('good');
  await LogManager.shutdown();
  expect(peer.bodies()).toEqual([...Array(attempts).fill('bad'), 'good']);
  expect(status.join()).toMatch(new RegExp(`${peer.url}: the answer was ${code}.*1 event was lost`));
  expect(status.join()).not.toContain('secret');
});

test('a Failover gets the event that was refused', async () => {
  const peer = await collector((body) => (body === 'bad' ? 400 : 200));
  const { lines } = configure(withFailover(appender(peer.url)));
  for (const body of ['a', 'bad', 'b']) log.info(body);
  await LogManager.flush();
  expect([peer.bodies(), lines().join().trim()]).toEqual([['a', 'bad', 'b'], 'bad']);
});

test.each([
  ['server', '', true],
  ['other-host', '', false],
  ['other-host', 'verifyHostname="false"', true],
  ['self-signed', 'verifyHostname="false"', false],
])('https with the certificate %s and [%s] delivers: %s', async (name, attributes, delivers) => {
  const peer = await collector(undefined, identity(name));
  const { status } = configure(configuration(appender(peer.url, attributes, trusting()), { timeout: 1 }));
  log.info('private');
  await until(() => peer.requests.length + status.length);
  expect(peer.bodies()).toEqual(delivers ? ['private'] : []);
});

test.each([
  ['ftp://u:secret@PEER/', '', 'its url is not an http or https URL'],
  ['http://PEER/secret', '<Ssl/>', 'its url must start with https'],
  ['http://PEER/', '<Property name="Authorization: secret"/>', 'starts with "Authorization" has no valid header name'],
])('%s %s is reported without the secret', async (url, children, cause) => {
  const { port } = await collector();
  const { status } = configure(configuration(appender(url.replace('PEER', `${HOST}:${port}`), '', children)));
  expect(status[0]).toContain(cause);
  expect(status.join()).not.toContain('secret');
});

test('a lookup in a header is resolved for the event or for the request, and a record holds only the former', async () => {
  const peer = await collector();
  const header = '<Property name="X-Key" value="$${sys:test.key} $${ctx:user} $${date:yyyy}"/>';
  configure(configuration(appender(peer.url, '', header)));
  SystemProperties.set('test.key', 'old');
  ThreadContext.run({ user: 'ada' }, () => log.info('x'));
  SystemProperties.set('test.key', 'new');
  await LogManager.flush();
  SystemProperties.set('test.key', undefined);
  expect(peer.requests[0]!.headers['x-key']).toMatch(/^new ada 2\d{3}$/);
});

test('gzip works without batches', async () => {
  const peer = await collector();
  configure(configuration(appender(peer.url, 'compression="gzip"')));
  log.info('a');
  log.info('b');
  await LogManager.flush();
  expect([peer.bodies(), peer.requests[0]!.headers['content-encoding']]).toEqual([['a', 'b'], 'gzip']);
});

test('nothing is sent during the pause that Retry-After asks for, not even at shutdown', async () => {
  const peer = await collector(() => ({ status: 429, headers: { 'Retry-After': '60' } }));
  const { status } = configure(configuration(appender(peer.url), { timeout: 600 }));
  log.info('a');
  await until(() => status.length);
  await LogManager.shutdown();
  expect(peer.bodies()).toEqual(['a']);
  expect(status.join()).toMatch(/429 Too Many Requests, and the next attempt is in 60 s.*1 event was not delivered/);
});

test('the event is sent again after that pause', async () => {
  const peer = await collector(() =>
    peer.requests.length > 1 ? 200 : { status: 503, headers: { 'Retry-After': '1' } },
  );
  configure(configuration(appender(peer.url)));
  log.info('a');
  await LogManager.flush();
  expect(peer.bodies()).toEqual(['a', 'a']);
});

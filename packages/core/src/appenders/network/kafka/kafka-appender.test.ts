import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { getLogger } from 'decaflog';
import { closePeers, configuration, downPeer, HOST, LINES, silentPeer, withFailover } from '../fixtures/peers';

afterEach(closePeers);

const appender = (port: number, properties: Record<string, string> = {}, attributes = ''): string =>
  `<Kafka name="net" topic="logs" ${attributes}>${LINES}${Object.entries({
    'bootstrap.servers': `${HOST}:${port}`,
    ...properties,
  })
    .map(([name, value]) => `<Property name="${name}" value="${value}"/>`)
    .join('')}</Kafka>`;

const SASL = { 'security.protocol': 'SASL_SSL', 'sasl.mechanism': 'PLAIN' };

test.each([
  [{ 'bootstrap.servers': '' }, 'left out: it needs a Property named bootstrap.servers'],
  [
    { 'bootstrap.servers': `app:secret@${HOST}` },
    'left out: entry 1 of bootstrap.servers is not of the form host:port',
  ],
  [{ 'security.protocol': 'TLS' }, 'left out: security.protocol is "TLS"'],
  [{ ...SASL, 'sasl.mechanism': 'GSSAPI' }, 'only PLAIN, SCRAM-SHA-256, SCRAM-SHA-512 work here'],
  [SASL, 'left out: it needs sasl.jaas.config with a username and a password'],
  [{ ...SASL, 'sasl.jaas.config': "M required password='secret" }, 'a closing quote for the text at character 21'],
  [{ 'client-id': 'secret' }, 'the Property client-id has no effect; did you mean "client.id"?'],
  [{ 'compression.type': 'lz4' }, 'gzip is used'],
  [{ 'buffer.memory': 'much' }, 'not a whole number above 0'],
])('%j is reported', async (properties, message) => {
  const { status } = configure(configuration(appender((await silentPeer()).port, properties)));
  expect(status[0]).toContain(message);
  expect(status.join()).not.toContain('secret');
});

test("the Java client's tuning is taken in silence, and nothing connects before the first event", async () => {
  const peer = await silentPeer();
  const { status } = configure(configuration(appender(peer.port, { 'linger.ms': '5', acks: '1', retries: '3' })));
  await new Promise(setImmediate);
  expect([status, peer.sockets.size]).toEqual([[], 0]);
});

test('a Failover gets the events for a broker that is down', async () => {
  const { lines, status } = configure(withFailover(appender((await downPeer()).port)));
  getLogger('test').info('a');
  await until(() => lines().length);
  expect(status[0]).toMatch(/cannot deliver to topic logs at .*ECONNREFUSED/);
});

test('after timeout.ms and retryCount more attempts, it gets those for a broker that is silent', async () => {
  const peer = await silentPeer();
  const { lines, status } = configure(withFailover(appender(peer.port, { 'timeout.ms': '100' }, 'retryCount="2"')));
  getLogger('test').info('a');
  await until(() => lines().length);
  expect(status[0]).toContain('no answer within 100 ms');
  await until(() => peer.sockets.size >= 3);
  expect(peer.sockets.size).toBe(3);
});

import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import path from 'node:path';
import { closePeers, configuration, HOST } from '../../fixtures/peers';
import { collector, httpAppender } from '../fixtures/collector';

afterEach(closePeers);
const log = getLogger('test');

interface Stream {
  readonly stream: Record<string, string>;
  readonly values: [nanos: string, line: string][];
}

/** Returns the streams of all requests that `run` causes. */
async function push(children: string, run: () => void, attributes = '') {
  const peer = await collector(() => 204);
  const { status } = configure(configuration(httpAppender(peer.url, `batchFormat="loki" ${attributes}`, children)));
  run();
  await LogManager.flush();
  expect([status, peer.requests[0]!.headers['content-type']]).toEqual([[], 'application/json']);
  return { bodies: peer.bodies(), streams: peer.bodies().flatMap((body): Stream[] => JSON.parse(body).streams) };
}

test('events are grouped into streams by their labels, and a line keeps its text', async () => {
  const labels = '<KeyValuePair key="app" value="orders"/><KeyValuePair key="level" value="$${event:Level}"/>';
  const { streams } = await push(`<PatternLayout pattern="%m%n"/>${labels}`, () => {
    log.info('one');
    log.warn('"]]}\nsecond line');
    log.info('{"a":1}');
  });
  expect(streams.map(({ stream, values }) => [stream, values.map(([, line]) => line)])).toEqual([
    [{ app: 'orders', level: 'INFO' }, ['one', '{"a":1}']],
    [{ app: 'orders', level: 'WARN' }, ['"]]}\nsecond line']],
  ]);
});

test('timestamps are strings of nanoseconds that keep equal lines apart and in order', async () => {
  const run = (): void => Array.from({ length: 500 }).forEach(() => log.info(''));
  const { streams, bodies } = await push('<PatternLayout pattern="%d{UNIX_MILLIS}"/>', run, 'batchBytes="2000"');
  const values = streams.flatMap((each) => each.values);
  const times = values.map(([nanos]) => nanos);
  expect(times.map((nanos) => nanos.slice(0, -6))).toEqual(values.map(([, millis]) => millis));
  expect([times.length, times]).toEqual([500, [...new Set(times)].sort()]);
  expect(bodies.filter((body) => body.length > 2000)).toEqual([]);
});

test('a label from the event is escaped and truncated, and a stream always has a label', async () => {
  const { streams } = await push('<PatternLayout/><KeyValuePair key="user" value="$${ctx:user}"/>', () => {
    for (const user of ['","admin":"yes', '東'.repeat(1000), '']) ThreadContext.run({ user }, () => log.info('x'));
  });
  expect(streams.map(({ stream }) => stream)).toEqual([
    { user: '","admin":"yes' },
    { user: '東'.repeat(682) },
    { job: 'net' },
  ]);
});

test('configs/loki.xml delivers', async () => {
  const peer = await collector(() => 204);
  const env = { LOG4J_CONFIGURATION_FILE: path.join(ROOT, 'configs/loki.xml'), LOKI_URL: peer.url };
  const { stderr } = await runNode(scratch(), ['-e', `require('decaflog').getLogger('a').info('hello')`], { env });
  expect([stderr, peer.requests[0]!.url]).toEqual(['', '/loki/api/v1/push']);
  expect(JSON.parse(peer.bodies()[0]!).streams).toEqual([
    {
      stream: { service_name: 'app', level: 'info' },
      values: [[expect.any(String), expect.stringContaining('"hello"')]],
    },
  ]);
});

test('unlike a header, a label is not masked as a secret', async () => {
  const args = [path.join(ROOT, 'dist/cli.cjs'), 'tree', 'log4j2.xml'];
  const label = '<PatternLayout/><KeyValuePair key="app" value="billing"/>';
  const xml = configuration(httpAppender(`http://${HOST}`, 'batchFormat="loki"', label));
  const folder = scratch({ 'log4j2.xml': xml.replace('<Loggers>', '<Loggers><Logger name="billing" level="info"/>') });
  expect((await runNode(folder, args)).stdout).toContain('billing');
});

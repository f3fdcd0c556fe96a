import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { ROOT, scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import http from 'node:http';
import path from 'node:path';
import { closePeers, configuration, HOST, listen, withFailover } from '../../fixtures/peers';
import { collector, httpAppender, jsonLines } from '../fixtures/collector';

afterEach(closePeers);
const log = getLogger('test');
const BULK = 'batchFormat="elasticsearch"';
const STORED = { status: 200, json: { errors: false } };

const messagesOf = (body: string): string[] => jsonLines(body).flatMap(({ message }) => message ?? []);

/** Answers as the bulk API does. Like the real server, it quotes the event in the reason for a failure. */
const bulkServer = (statusOf: (message: string) => number) =>
  collector((body) => {
    const items = messagesOf(body).map((message) => {
      const status = statusOf(message);
      const type = status === 429 ? 'es_rejected_execution_exception' : 'mapper_parsing_exception';
      return { create: { status, ...(status !== 201 && { error: { type, reason: `Preview: '${message}'` } }) } };
    });
    return { status: 200, json: { errors: items.some(({ create }) => create.error), items } };
  });

test('each event is an action and a document, and neither its text nor its index can add a line', async () => {
  const peer = await collector(() => STORED);
  configure(configuration(httpAppender(peer.url, `${BULK} index="logs-$\${ctx:team}"`)));
  const attack = '{}\n{"delete":{"_index":"users","_id":"1"}}';
  ThreadContext.run({ team: '"}}\n' }, () => log.info(attack));
  ThreadContext.run({ team: 'a' }, () => log.info('{\n "id": 12345678901234567890\n}'));
  await LogManager.flush();
  expect(peer.requests[0]!.headers['content-type']).toBe('application/x-ndjson');
  expect(jsonLines(peer.bodies()[0]!).slice(0, 2)).toEqual([
    { create: { _index: 'logs-"}}\n' } },
    { '@timestamp': expect.stringMatching(/^\d{4}-.*Z$/), message: attack },
  ]);
  expect(peer.bodies()[0]!.split('\n').slice(2)).toEqual([
    '{"create":{"_index":"logs-a"}}',
    '{"id": 12345678901234567890}',
    '',
  ]);
});

test('only the items that may succeed later are sent again, and the others are counted', async () => {
  let busy = 2;
  const peer = await bulkServer((text) => (text.includes('secret') ? 400 : text === 'busy' && busy-- > 0 ? 429 : 201));
  const { status } = configure(configuration(httpAppender(peer.url, BULK)));
  for (const message of ['a', 'secret 1', 'busy', 'secret 2', 'b']) log.info(message);
  await LogManager.shutdown();
  expect(peer.bodies().map(messagesOf)).toEqual([['a', 'secret 1', 'busy', 'secret 2', 'b'], ['busy'], ['busy']]);
  expect(status.join()).toMatch(/an event was 400 Bad Request \(mapper_parsing_exception\).*2 events were lost/);
  expect(status.join()).not.toContain('secret');
});

test('a Failover gets only the item that was refused', async () => {
  const peer = await bulkServer((message) => (message === 'bad' ? 400 : 201));
  const { lines } = configure(withFailover(httpAppender(peer.url, BULK)));
  for (const message of ['a', 'bad', 'b']) log.info(message);
  await LogManager.flush();
  expect([peer.requests.length, lines().join().trim()]).toEqual([1, 'bad']);
});

test.each([undefined, null, { errors: true, items: [] }, { errors: true, items: [null, { create: 7 }] }])(
  'a 200 with %j does not count as stored',
  async (json) => {
    const peer = await collector(() => ({ status: 200, json }));
    const { status } = configure(configuration(httpAppender(peer.url, BULK)));
    log.info('a');
    log.info('b');
    await LogManager.shutdown();
    expect(status.join()).toMatch(/does not say.*2 events were lost/);
  },
);

test('a batch is sent again if its response is cut off', async () => {
  let requests = 0;
  const server = http.createServer((request, response) => {
    if (++requests > 1) response.end('{"errors":false}');
    else request.resume().on('end', () => response.write('{"errors":tr', () => response.destroy()));
  });
  configure(configuration(httpAppender(`http://${HOST}:${(await listen(server)).port}`, BULK)));
  log.info('a');
  await LogManager.flush();
  expect(requests).toBe(2);
});

test('configs/elasticsearch.xml delivers', async () => {
  const peer = await collector(() => STORED);
  const env = { LOG4J_CONFIGURATION_FILE: path.join(ROOT, 'configs/elasticsearch.xml'), ELASTICSEARCH_URL: peer.url };
  const { stderr } = await runNode(scratch(), ['-e', `require('decaflog').getLogger('a').info('hello')`], { env });
  expect([stderr, peer.requests[0]!.url]).toEqual(['', '/logs-app-default/_bulk']);
  expect(jsonLines(peer.bodies()[0]!)).toEqual([{ create: {} }, expect.objectContaining({ message: 'hello' })]);
});

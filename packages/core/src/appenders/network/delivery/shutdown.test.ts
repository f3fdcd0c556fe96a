import { runNode, startNode, until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import * as peers from '../fixtures/peers';

const { configuration, HOST, LINES, numbers } = peers;
afterEach(peers.closePeers);

const app = (xml: string, body: string): string =>
  scratch({
    'log4j2.xml': xml,
    'app.js': `const { getLogger, LogManager } = require('decaflog');
      const log = getLogger('app');
      const logAll = (count) => { for (let n = 0; n < count; n++) log.info('{}', n); };
      ${body}`,
  });
const socket = (at: string, more = ''): string => `<Socket name="net" ${at} ${more}>${LINES}</Socket>`;
const file = (name: string): string => `<File name="${name}" fileName="out.log" immediateFlush="false">${LINES}</File>`;
const linesIn = (folder: string): string[] =>
  fs.readFileSync(path.join(folder, 'out.log'), 'utf8').split('\n').slice(0, -1);

test('a normal end delivers all, and the idle connection does not hold the process', async () => {
  const peer = await peers.streamPeer();
  const folder = app(configuration(socket(peer.at)), 'logAll(20000)');
  expect(await runNode(folder, ['app.js'])).toMatchObject({ code: 0, stderr: '' });
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(20000));
});

test('SIGTERM waits for a late peer, and still ends the process', async () => {
  const peer = await peers.downPeer();
  const folder = app(configuration(socket(peer.at)), 'logAll(100); setInterval(() => {}, 1000)');
  const { child, output, done } = startNode(folder, ['app.js']);
  await until(() => output.stderr.includes('is failing'));
  child.kill('SIGTERM');
  await peer.up();
  expect((await done).signal).toBe('SIGTERM');
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(100));
});

test('a process that waits for its input is not taken to be at its end while the peer is slow', async () => {
  const peer = await peers.silentPeer();
  const body = `for (let n = 0; n < 20000; n++) log.info('.'.repeat(1000));
    setTimeout(() => console.log('waited'), 1500).unref();
    process.stdin.resume();`;
  const { child, output, done } = startNode(app(configuration(socket(peer.at), { timeout: 1 }), body), ['app.js']);
  await until(() => output.stdout);
  expect([output.stderr, peer.sockets.size]).toEqual(['', 1]);
  child.stdin!.end();
  expect(await done).toMatchObject({ code: 0, stderr: expect.stringContaining('the peer does not answer') });
});

describe('process.exit', () => {
  test('loses nothing on an open connection', async () => {
    const peer = await peers.streamPeer();
    const body = `log.info('open'); LogManager.flush().then(() => { logAll(100); process.exit(3); })`;
    const folder = app(configuration(socket(peer.at, 'immediateFlush="false"')), body);
    expect(await runNode(folder, ['app.js'])).toMatchObject({ code: 3, stderr: '' });
    await until(peer.finished);
    expect(peer.lines()).toEqual(['open', ...numbers(100)]);
  });

  test('loses no datagram to an address, even in the first tick', async () => {
    const peer = await peers.datagramPeer();
    const folder = app(configuration(socket(peer.at, 'protocol="UDP"')), 'logAll(5); process.exit()');
    expect((await runNode(folder, ['app.js'])).stderr).toBe('');
    await until(() => peer.datagrams.length === 5);
  });

  test.each(['', 'LogManager.shutdown();'])('reports what was still queued %s', async (before) => {
    const peer = await peers.streamPeer();
    const folder = app(configuration(socket(peer.at)), `logAll(7); ${before} process.exit()`);
    const { stderr } = await runNode(folder, ['app.js']);
    expect(stderr).toMatch(/^decaflog ERROR .*"net": 7 events were not delivered to \S+ before the process ended\n$/);
  });

  test("hands what was still queued to a Failover's secondary", async () => {
    const peer = await peers.streamPeer();
    const folder = app(peers.withFailover(socket(peer.at), file('list')), 'logAll(7); process.exit()');
    expect((await runNode(folder, ['app.js'])).stderr).not.toContain('not delivered');
    expect(linesIn(folder)).toEqual(numbers(7));
  });
});

describe('with a peer that never answers', () => {
  const APPENDERS: Record<string, (port: number) => string> = {
    Socket: (port) => socket(`host="${HOST}" port="${port}"`),
    'Socket with TLS': (port) => socket(`host="${HOST}" port="${port}" protocol="SSL"`),
    Http: (port) => `<Http name="net" url="http://${HOST}:${port}/">${LINES}</Http>`,
    Kafka: (port) =>
      `<Kafka name="net" topic="logs">${LINES}<Property name="bootstrap.servers">${HOST}:${port}</Property></Kafka>`,
    SMTP: (port) => `<SMTP name="net" to="a@x.invalid" smtpHost="${HOST}" smtpPort="${port}">${LINES}</SMTP>`,
  };
  const ROUNDS = 10;
  const ROUND = 10_000;
  const BODY = `(async () => {
    const held = [];
    const padding = '.'.repeat(200);
    for (let round = 0; round < ${ROUNDS}; round++) {
      for (let n = 0; n < ${ROUND}; n++) log.error('{}{}', round * ${ROUND} + n, padding);
      await new Promise((resolve) => setTimeout(resolve, 10));
      gc();
      await new Promise(setImmediate);
      gc();
      held.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    }
    console.log(held.at(-1) - held[2]);
  })()`;

  test.each(Object.keys(APPENDERS))(
    '%s holds no more memory, the file is whole, and the process ends',
    async (name) => {
      const peer = await peers.silentPeer();
      const xml = configuration(APPENDERS[name]!(peer.port) + file('file'), { refs: ['net', 'file'], timeout: 200 });
      const folder = app(xml, BODY);
      const env = { DECAFLOG_OPTS: '-Dlog4j2.networkQueueSize=1MB' };
      const { code, stdout, stderr } = await runNode(folder, ['--expose-gc', 'app.js'], { env });
      expect(code).toBe(0);
      // Without a bound it would grow by more than 20 MB.
      expect(Number.parseInt(stdout)).toBeLessThan(4_000_000);
      expect(stderr).toMatch(/\d+ events were lost[^]*\d+ events were not delivered/);
      expect(
        linesIn(folder)
          .map((line) => Number.parseInt(line))
          .join() === numbers(ROUNDS * ROUND).join(),
      ).toBe(true);
    },
  );
});

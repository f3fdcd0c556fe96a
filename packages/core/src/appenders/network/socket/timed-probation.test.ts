import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager, SystemProperties } from 'decaflog';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import * as peers from '../fixtures/peers';

const { configuration, LINES, numbers, withFailover } = peers;
beforeEach(() => SystemProperties.set('log4j2.networkQueueSize', '1 MB'));
afterEach(peers.closePeers);

const log = getLogger('test');
const logAll = (texts: string[]): void => texts.forEach((text) => log.info(text));
const socket = (at: string, ssl = ''): string => `<Socket name="net" ${at}>${LINES}${ssl}</Socket>`;

type Fault = (connection: net.Socket) => unknown;
const readsAndCloses: Fault = (connection) => connection.once('data', () => connection.end());
const FAULTS: [string, Fault][] = [
  ['closes at once', (connection) => connection.destroy()],
  ['closes after a short delay', (connection) => setTimeout(() => connection.resume().end(), 30)],
  ['resets', (connection) => connection.once('data', () => connection.resetAndDestroy())],
  ['reads and then closes', readsAndCloses],
];

/** A proxy that treats each connection with `fault`, and discards what it reads, until its backend is up. */
async function proxy(fault: Fault, secure = false) {
  const state = { backendUp: false, text: '' };
  const accept = (connection: net.Socket): void => {
    connection.on('error', () => undefined);
    if (state.backendUp) connection.on('data', (chunk) => (state.text += chunk));
    else fault(connection);
  };
  const peer = await peers.listen(secure ? tls.createServer(peers.identity(), accept) : net.createServer(accept));
  return { ...peer, state, lines: () => state.text.split('\n').slice(0, -1) };
}

describe.each(FAULTS)('a peer that accepts and %s', (_, fault) => {
  test('gets every event once it works, and the outage is two messages', async () => {
    const peer = await proxy(fault);
    const { status } = configure(configuration(socket(peer.at)));
    logAll(numbers(20));
    await until(() => status.length && peer.sockets.size > 1);
    peer.state.backendUp = true;
    logAll(numbers(20, 20));
    await until(() => peer.lines().length >= 40);
    await LogManager.shutdown();
    expect(peer.lines()).toEqual(numbers(40));
    expect(status).toEqual([expect.stringContaining('is failing'), expect.stringContaining('; 0 events were lost')]);
  });

  test('leaves every event to a Failover', async () => {
    const peer = await proxy(fault);
    const { lines, status } = configure(withFailover(socket(peer.at)));
    logAll(numbers(20));
    await until(() => lines().length === 20);
    expect(lines().map((line) => line.trim())).toEqual(numbers(20));
    expect(status.join()).not.toContain('works again');
  });
});

test('a TLS connection has to prove itself too', async () => {
  const peer = await proxy(readsAndCloses, true);
  const { lines } = configure(withFailover(socket(peer.at, peers.trusting())));
  logAll(numbers(20));
  await until(() => lines().length === 20);
  expect(lines().map((line) => line.trim())).toEqual(numbers(20));
});

test('the attempts back off, and shutdown counts what never arrived', async () => {
  const peer = await proxy((connection) => connection.destroy());
  const { status } = configure(configuration(socket(peer.at), { timeout: 400 }));
  logAll(numbers(7));
  await LogManager.shutdown();
  expect(peer.sockets.size).toBeLessThan(6);
  expect(status.at(-1)).toMatch(/7 events were not delivered/);
});

test('a healthy peer gets each event at once and only once, though they outgrow the queue, and across a reload', async () => {
  SystemProperties.set('log4j2.networkQueueSize', '16 KB');
  const peer = await peers.streamPeer();
  const before = configure(configuration(socket(peer.at)));
  log.info('0');
  await until(peer.text);
  logAll(numbers(1999, 1));
  const after = configure(configuration(socket(peer.at)));
  await LogManager.flush();
  logAll(numbers(10, 2000));
  await LogManager.shutdown();
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(2010));
  expect([...before.status, ...after.status]).toEqual([]);
});

test('events are still batched during a probation', async () => {
  const peer = await peers.streamPeer();
  configure(configuration(socket(`${peer.at} immediateFlush="false"`)));
  logAll(numbers(1000));
  await until(() => peer.lines().length === 1000);
  const write = jest.spyOn(net.Socket.prototype, 'write');
  logAll(numbers(10));
  const writes = write.mock.calls.length;
  write.mockRestore();
  expect(writes).toBe(0);
});

test('events that had to leave a full queue during a failed probation are counted', async () => {
  SystemProperties.set('log4j2.networkQueueSize', '16 KB');
  let first: net.Socket | undefined;
  const peer = await proxy((connection) => connection.once('data', () => (first = connection)));
  const { status } = configure(configuration(socket(peer.at)));
  log.info('0');
  await until(() => first);
  logAll(numbers(499, 1));
  peer.state.backendUp = true;
  first!.destroy();
  await until(() => peer.lines().at(-1) === '499');
  await LogManager.shutdown();
  const lost = 500 - peer.lines().length;
  expect(peer.lines()).toEqual(numbers(500 - lost, lost));
  expect(status.at(-1)).toContain(`works again; ${lost} events were lost`);
});

describe('process.exit during a probation', () => {
  async function run(xml: (at: string) => string, waitMillis: number) {
    const peer = await peers.listen(net.createServer((connection) => connection.resume()));
    const folder = scratch({
      'log4j2.xml': xml(peer.at),
      'app.js': `require('node:diagnostics_channel').subscribe('net.client.socket', ({ socket }) =>
          socket.on('connect', () => setTimeout(process.exit, ${waitMillis})));
        require('decaflog').getLogger('app').info('written');
        setInterval(() => {}, 1000);`,
    });
    return { folder, ...(await runNode(folder, ['app.js'])) };
  }

  test('does not report events that the operating system has taken', async () => {
    expect(await run((at) => configuration(socket(at)), 1)).toMatchObject({ code: 0, stderr: '' });
  });

  test('gives a Failover no copies if the connection has lasted a while', async () => {
    const file = `<File name="list" fileName="out.log">${LINES}</File>`;
    const { folder } = await run((at) => withFailover(socket(at), file), 300);
    expect(fs.readFileSync(path.join(folder, 'out.log'), 'utf8')).toBe('');
  });
});

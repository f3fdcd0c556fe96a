import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager } from 'decaflog';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { closePeers, configuration, datagramPeer, HOST, LINES, numbers, streamPeer } from '../fixtures/peers';
import { PROBATION_MILLIS } from './timed-probation';

afterEach(closePeers);
const log = getLogger('test');

test('a peer that closes an idle connection gets a new one, with the header again', async () => {
  const peer = await streamPeer();
  const layout = '<PatternLayout header="[" footer="]" pattern="%m"/>';
  const { status } = configure(configuration(`<Socket name="net" ${peer.at}>${layout}</Socket>`));
  log.info('a');
  await until(() => peer.text() === '[a');
  await LogManager.flush();
  await sleep(PROBATION_MILLIS);
  peer.sockets.forEach((socket) => socket.end());
  await until(peer.finished);
  log.info('b');
  await LogManager.shutdown();
  await until(peer.finished);
  expect(peer.text()).toBe('[a[b]');
  expect(status).toEqual([]);
});

test('a reset is reported, since the peer may have missed events', async () => {
  const peer = await streamPeer();
  const { status } = configure(configuration(`<Socket name="net" ${peer.at}>${LINES}</Socket>`));
  log.info('a');
  await until(peer.text);
  await LogManager.flush();
  peer.sockets.forEach((socket) => socket.resetAndDestroy());
  await until(() => status.length);
  expect(status[0]).toMatch(/ECONNRESET; the peer may have missed the last events/);
  log.info('b');
  await LogManager.flush();
  expect(status[1]).toMatch(/works again; an unknown number of events may have been lost/);
  expect(peer.lines()).toEqual(['a', 'b']);
});

test('a peer that reads slowly gets every event once, in order', async () => {
  const peer = await streamPeer();
  const options = '<SocketOptions keepAlive="true" tcpNoDelay="true" soTimeout="1"/>';
  const { status } = configure(configuration(`<Socket name="net" ${peer.at}>${LINES}${options}</Socket>`));
  log.info('ready');
  await until(peer.text);
  // More than the system's buffers take, while the peer, which is in this process, reads nothing.
  const sent = numbers(8000).map((number) => number.padEnd(2000, '.'));
  for (const line of sent) log.info(line);
  await LogManager.shutdown();
  await until(peer.finished);
  expect(peer.lines().slice(1).join() === sent.join()).toBe(true);
  expect(status).toEqual([]);
});

test('UDP finds a host by its name, and gives up only the record that is too large', async () => {
  const peer = await datagramPeer();
  const socket = `<Socket name="net" host="localhost" port="${peer.port}" protocol="udp">${LINES}</Socket>`;
  const { status } = configure(configuration(socket));
  for (const text of ['a', 'x'.repeat(70_000), 'b']) log.info(text);
  await until(() => peer.datagrams.length === 2);
  expect(peer.texts()).toEqual(['a\n', 'b\n']);
  expect(status.join()).toMatch(/70001 bytes does not fit a datagram.*1 event was lost/);
});

test('a binary record is sent as it is', async () => {
  const peer = await datagramPeer();
  const layout = '<GelfLayout host="h" compressionType="GZIP" compressionThreshold="1"/>';
  configure(configuration(`<Socket name="net" ${peer.at} protocol="UDP">${layout}</Socket>`));
  log.info('packed');
  await until(() => peer.datagrams.length);
  expect(JSON.parse(gunzipSync(peer.datagrams[0]!).toString())).toMatchObject({ short_message: 'packed' });
});

test.each([
  ['port="70000"', 'the port 70000 is not between 0 and 65535'],
  ['protocol="UDP" port="${unset}"', 'it has no usable port'],
  ['protocol="UDP" port="0"', 'UDP needs a port'],
])('with %s it is left out', (attributes, cause) => {
  const { status } = configure(configuration(`<Socket name="net" host="${HOST}" ${attributes}>${LINES}</Socket>`));
  expect(status).toContainEqual(expect.stringContaining(`<Socket> is left out: ${cause}`));
});

import { startNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { closePeers, configuration, downPeer, LINES, withFailover } from '../appenders/network/fixtures/peers';

afterEach(closePeers);

const log = getLogger('test');
const socket = (at: string, name = 'net'): string => `<Socket name="${name}" ${at}>${LINES}</Socket>`;
const LIST = '<List name="list"><PatternLayout pattern="%m"/></List>';
const routed = (at: string): string =>
  `<Routing name="net"><Routes pattern="one"><Route>${socket(at, 'inner')}</Route></Routes></Routing>`;

test.each([
  ['a Socket', socket, ['before'], ['"net" did not get 1 of the events that were logged after shutdown()']],
  ['a Socket inside a Routing', routed, ['before', 'during'], []],
])('while shutdown() waits for %s, the other appenders take events', async (_, appender, sent, notes) => {
  const peer = await downPeer();
  const { lines, status } = configure(configuration(appender(peer.at) + LIST, { refs: ['net', 'list'] }));
  log.info('before');
  const stopped = LogManager.shutdown();
  await until(() => status.length);
  log.info('during');
  await peer.up();
  await stopped;
  log.info('after');
  await until(peer.finished);
  expect([lines(), peer.lines()]).toEqual([['before', 'during'], sent]);
  expect(status.filter((message) => message.includes('after shutdown()'))).toEqual(
    [...notes, 'Logged after shutdown(): INFO test after'].map((note) => expect.stringContaining(note)),
  );
});

test('a Failover takes the events that come too late for its primary', async () => {
  const peer = await downPeer();
  const { lines } = configure(withFailover(socket(peer.at), LIST));
  log.info('before');
  const stopped = LogManager.shutdown();
  log.info('during');
  await stopped;
  expect(lines().sort()).toEqual(['before', 'during']);
});

test('a configuration that starts during the wait keeps running after it', async () => {
  const peer = await downPeer();
  configure(configuration(socket(peer.at), { timeout: 50 }));
  log.info('before');
  const stopped = LogManager.shutdown();
  const { lines } = configure(configuration(LIST, { refs: ['list'] }));
  await stopped;
  log.info('after');
  expect(lines()).toEqual(['after']);
});

test.each([
  ['no handler', ''],
  [
    'a handler that calls shutdown()',
    `process.once('SIGTERM', () => LogManager.shutdown().then(() => process.exit()));`,
  ],
])('after a signal with %s, files and the console take events during the wait', async (_, handler) => {
  const peer = await downPeer();
  const file = `<File name="file" fileName="out.log" immediateFlush="false">${LINES}</File>`;
  const appenders = `${socket(peer.at)}${file}<Console name="console">${LINES}</Console>`;
  const folder = scratch({
    'log4j2.xml': configuration(appenders, { refs: ['net', 'file', 'console'] }),
    'app.js': `const { getLogger, LogManager } = require('decaflog');
      const log = getLogger('app');
      ${handler}
      log.info('before');
      process.stdin.on('data', () => setTimeout(() => log.info('during'), 50));`,
  });
  const { child, output, done } = startNode(folder, ['app.js']);
  await until(() => output.stderr.includes('is failing'));
  child.kill('SIGTERM');
  child.stdin!.write('log');
  await until(() => output.stdout.includes('during'));
  await peer.up();
  expect((await done).stdout).toBe('before\nduring\n');
  expect(fs.readFileSync(path.join(folder, 'out.log'), 'utf8')).toBe('before\nduring\n');
});

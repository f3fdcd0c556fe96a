import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager, SystemProperties, ThreadContext } from 'decaflog';
import fs from 'node:fs';
import path from 'node:path';
import { closePeers, configuration, downPeer, LINES, numbers, streamPeer, withFailover } from '../../fixtures/peers';
import {
  leaveInSpool,
  logAll,
  newSpool,
  pathsIn,
  program,
  runOnce,
  runProgram,
  segmentsIn,
  socket,
} from './fixtures/spools';

beforeEach(() => SystemProperties.set('log4j2.networkQueueSize', '64 KB'));
afterEach(closePeers);

type Peer = Awaited<ReturnType<typeof downPeer>>;

/** Brings the peer up and starts the appender again. Returns what arrives. */
async function restart(peer: Peer, appender: string, messages: string[] = []): Promise<string[]> {
  await peer.up();
  await runOnce(appender, messages);
  await until(peer.finished);
  return peer.lines();
}

test('an outage that outlasts the queue loses nothing, and a delivered spool leaves no file', async () => {
  const [peer, spool] = [await downPeer(), newSpool()];
  const { status } = configure(configuration(socket(peer.at, spool)));
  logAll(numbers(5000));
  await until(() => status.length);
  await peer.up();
  await LogManager.shutdown();
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(5000));
  expect(status).toEqual([expect.stringContaining('is failing'), expect.stringContaining('0 events were lost')]);
  expect(pathsIn(spool)).toEqual([]);
});

test.each([
  ['process.exit', 'process.exit(1)'],
  ['an uncaught error', 'throw new Error("crash")'],
  ['a second error in the handler', 'process.on("uncaughtException", () => { throw 1; }); throw 2'],
  ['SIGKILL in the next turn', 'setImmediate(() => process.kill(process.pid, "SIGKILL"))'],
])('after %s, the next start sends the old events before its own', async (_, end) => {
  const peer = await downPeer();
  const folder = program(configuration(`<Socket name="net" ${peer.at}>${LINES}</Socket>`), `logAll(50); ${end}`);
  const { stderr } = await runNode(folder, ['app.js'], { env: { DECAFLOG_OPTS: '-Dlog4j2.spoolDirectory=var/spool' } });
  expect(stderr).not.toContain('not delivered');
  expect(await restart(peer, socket(peer.at, path.join(folder, 'var/spool')), numbers(5, 50))).toEqual(numbers(55));
});

test('events that were delivered are not sent again by the next start', async () => {
  const [peer, spool] = [await streamPeer(), newSpool()];
  const body = `logAll(20); LogManager.flush().then(() => process.kill(process.pid, 'SIGKILL'))`;
  await runProgram(configuration(socket(peer.at, spool)), body);
  expect(segmentsIn(spool)).toHaveLength(1);
  await runOnce(socket(peer.at, spool), ['20']);
  await until(() => peer.lines().includes('20'));
  expect(peer.lines()).toEqual(numbers(21));
});

test('a full spool keeps to its size, and every event is either delivered or counted', async () => {
  const [peer, spool] = [await downPeer(), newSpool()];
  const appender = socket(peer.at, spool, 'spoolSize="20KB"');
  const status = (await leaveInSpool(appender, numbers(5000))).join('\n');
  expect(status).toContain('it has reached its spoolSize of 20480 bytes');
  const size = segmentsIn(spool).reduce((sum, file) => sum + fs.statSync(file).size, 0);
  expect([size <= 20_480, size > 20_000]).toEqual([true, true]);

  const lost = [...status.matchAll(/(\d+) events were (lost|not delivered)/g)].reduce(
    (sum, [, n]) => sum + Number(n),
    0,
  );
  expect(await restart(peer, appender)).toEqual(numbers(5000 - lost));
});

test('a full spool takes events again as the server catches up, and keeps their order', async () => {
  const [peer, spool] = [await downPeer(), newSpool()];
  const { status } = configure(configuration(socket(peer.at, spool, 'spoolSize="10KB"')));
  logAll(numbers(550));
  await until(() => status.join().includes('reached its spoolSize'));
  await peer.up();
  await LogManager.shutdown();
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(550));
});

test('when the disk refuses writes, events wait in memory and are delivered', async () => {
  const [peer, spool] = [await streamPeer(), newSpool()];
  const folder = program(configuration(socket(peer.at, spool)), `process.on('SIGXFSZ', () => {}); logAll(30000)`);
  // The shell limits the size of files, which fails a write part of the way through, as a full disk does.
  const { code, stderr } = await runNode(folder, [
    '-e',
    `process.exit(child_process.spawnSync('sh', ['-c', 'ulimit -f 4; exec "$0" app.js', process.execPath], { stdio: 'inherit', env: { PATH: process.env.PATH } }).status)`,
  ]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^[^\n]*new events wait in memory only: EFBIG[^\n]*\n$/)]);
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(30_000));
  expect(pathsIn(spool)).toEqual([]);
});

test('events are kept for their own destination, and are not sent to another', async () => {
  const [first, second, spool] = [await downPeer(), await streamPeer(), newSpool()];
  await runProgram(configuration(socket(first.at, spool)), 'logAll(3); process.exit()');
  const status = await runOnce(socket(second.at, spool), ['new']);
  await until(second.finished);
  expect([second.lines(), status]).toEqual([['new'], [expect.stringContaining('logged for another destination')]]);
  expect(await restart(first, socket(first.at, spool))).toEqual(numbers(3));
});

test('reloads keep the order, also the one that turns the spool on', async () => {
  const [peer, spool] = [await downPeer(), newSpool()];
  configure(configuration(socket(peer.at, '')));
  logAll(numbers(100));
  for (const from of [100, 1100]) {
    configure(configuration(socket(peer.at, spool)));
    logAll(numbers(1000, from));
  }
  await leaveInSpool(socket(peer.at, spool), numbers(10, 2100));
  expect(await restart(peer, socket(peer.at, spool))).toEqual(numbers(2110));
});

describe('under a Failover', () => {
  test('the secondary gets the events of an outage, and the spool does not repeat them', async () => {
    const [peer, spool] = [await downPeer(), newSpool()];
    await leaveInSpool(socket(peer.at, spool), numbers(1000));
    const { lines, status } = configure(withFailover(socket(peer.at, spool), undefined, 1));
    await until(() => status.length);
    await until(() => (logAll(['new']), lines().length > 0));
    await LogManager.shutdown();
    expect((await restart(peer, socket(peer.at, spool))).slice(0, 1000)).toEqual(numbers(1000));

    await peer.down();
    const second = configure(withFailover(socket(peer.at, spool)));
    logAll(numbers(5));
    await until(() => second.lines().length === 5);
    await LogManager.shutdown();
    expect(pathsIn(spool)).toEqual([]);
  });

  test('the spool keeps what SIGKILL takes from the queue', async () => {
    const [peer, spool] = [await downPeer(), newSpool()];
    const body = `logAll(3); LogManager.flush(); process.kill(process.pid, 'SIGKILL')`;
    await runProgram(withFailover(socket(peer.at, spool)), body);
    expect(await restart(peer, socket(peer.at, spool))).toEqual(numbers(3));
  });
});

test('each route has its own spool, stays inside the directory, and keeps its order when it opens again', async () => {
  const [peers, spool] = [[await downPeer(), await downPeer()], newSpool()];
  const route = socket('host="127.0.0.1" port="${ctx:port}"', `${spool}/\${ctx:tenant}`);
  const xml = configuration(
    `<Routing name="routes"><Routes pattern="$\${ctx:port}"><Route>${route}</Route></Routes>
      <IdlePurgePolicy timeToLive="20" timeUnit="milliseconds"/></Routing>`,
    { refs: ['routes'] },
  );
  const { status } = configure(xml);
  for (const from of [0, 500]) {
    for (const { port } of peers)
      ThreadContext.run({ port: `${port}`, tenant: '../out' }, () => {
        for (const number of numbers(500, from)) getLogger('test').info(`${port} ${number}`);
      });
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  expect(fs.readdirSync(path.dirname(spool)).sort()).toEqual(['node_modules', 'spool']);
  await Promise.all(peers.map((peer) => peer.up()));
  await LogManager.shutdown();
  for (const { port, lines, finished } of peers) {
    await until(finished);
    expect(lines()).toEqual(numbers(1000).map((number) => `${port} ${number}`));
  }
  expect(status.filter((message) => message.includes('spool'))).toEqual([]);
});

test('decaflog check creates nothing', async () => {
  const route = `<Routing name="routes"><Routes pattern="$\${ctx:a}"><Route>${socket('', 'spool/${ctx:a}')}</Route></Routes></Routing>`;
  const folder = program(configuration(socket('', 'spool') + route, { refs: ['net', 'routes'] }), '');
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'node_modules/decaflog/package.json'), 'utf8'));
  const { code, stdout } = await runNode(folder, [path.join('node_modules/decaflog', bin.decaflog), 'check']);
  expect([code, stdout]).toEqual([0, expect.not.stringContaining('spool')]);
  expect(fs.existsSync(path.join(folder, 'spool'))).toBe(false);
});

import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { getLogger, LogManager, StatusLogger, SystemProperties } from 'decaflog';
import { closePeers, configuration, downPeer, LINES, numbers, withFailover } from '../fixtures/peers';

const log = getLogger('test');
const logAll = (texts: string[]): void => texts.forEach((text) => log.info(text));
const socket = (at: string, more = ''): string =>
  `<Socket name="net" ${at} reconnectionDelayMillis="50" ${more}>${LINES}</Socket>`;

/** Unlike polling, this goes on before any timer, so the back-off that a failure starts is still running. */
const nextStatus = (): Promise<void> =>
  new Promise((resolve) => {
    const listener = { log: () => resolve(StatusLogger.getLogger().removeListener(listener)) };
    StatusLogger.getLogger().registerListener(listener);
  });

beforeEach(() => SystemProperties.set('log4j2.networkQueueSize', '64 KB'));
afterEach(closePeers);

test('a late peer gets all that was logged, and the outage is two messages', async () => {
  const peer = await downPeer();
  const { status } = configure(configuration(socket(peer.at)));
  logAll(numbers(50));
  await until(() => status.length);
  logAll(numbers(50, 50));
  await peer.up();
  await until(() => peer.lines().length === 100 && status.length > 1);
  expect(peer.lines()).toEqual(numbers(100));
  expect(status).toEqual([
    expect.stringMatching(/^ERROR .*"net" is failing: cannot deliver to tcp:\/\/127.0.0.1:\d+: connect ECONNREFUSED/),
    expect.stringMatching(/^WARN .*"net" works again; 0 events were lost/),
  ]);
});

test('shutdown() waits for a peer that comes back', async () => {
  const peer = await downPeer();
  const { status } = configure(configuration(socket(peer.at)));
  logAll(numbers(3));
  const stopped = LogManager.shutdown();
  await until(() => status.length);
  await peer.up();
  await stopped;
  await until(peer.finished);
  expect(peer.lines()).toEqual(numbers(3));
});

test('shutdown() gives up after shutdownTimeout, and counts', async () => {
  const peer = await downPeer();
  const { status } = configure(configuration(socket(peer.at), { timeout: 100 }));
  logAll(numbers(3));
  await LogManager.shutdown();
  expect(status.at(-1)).toMatch(/3 events were not delivered to tcp:\S+ within shutdownTimeout/);
});

test('a full queue drops the newest events, and counts them exactly', async () => {
  const peer = await downPeer();
  const { status } = configure(configuration(socket(peer.at)));
  logAll(numbers(5000));
  await peer.up();
  await LogManager.shutdown();
  await until(peer.finished);
  const arrived = peer.lines().length;
  expect(arrived).toBeGreaterThan(100);
  expect(peer.lines()).toEqual(numbers(arrived));
  expect(status[0]).toMatch(/The queue of appender "net" is failing: .*65536 bytes/);
  expect(status.join()).toContain(`works again; ${5000 - arrived} events were lost`);
});

test('with ignoreExceptions="false" the call throws, but only for an event that is dropped', async () => {
  const peer = await downPeer();
  const { status } = configure(configuration(socket(peer.at, 'ignoreExceptions="false"'), { timeout: 1 }));
  await until(() => status.length);
  log.info('held');
  expect(() => logAll(numbers(5000))).toThrow(/new events are dropped/);
});

test('after each reload the new appender takes over the queue', async () => {
  const peer = await downPeer();
  for (const from of [0, 10, 20]) {
    configure(configuration(socket(peer.at)));
    logAll(numbers(10, from));
  }
  const { status } = configure(configuration(socket(peer.at)));
  logAll(numbers(10, 30));
  await until(() => status.length);
  await peer.up();
  await until(() => peer.lines().length === 40);
  expect(peer.lines()).toEqual(numbers(40));
  expect(peer.sockets.size).toBe(1);
});

describe('under a Failover', () => {
  test.each(['true', 'false'])('with immediateFail="%s" each event goes to one of the two', async (immediateFail) => {
    const peer = await downPeer();
    const { lines } = configure(withFailover(socket(peer.at, `immediateFail="${immediateFail}"`)));
    const secondary = (): string[] => lines().map((line) => line.trim());
    logAll(numbers(5));
    await nextStatus();
    expect(lines()).toHaveLength(5);
    logAll(numbers(5, 5));
    expect(lines()).toHaveLength(immediateFail === 'true' ? 10 : 5);
    await until(() => lines().length === 10);

    await peer.up();
    let sent = 10;
    await until(() => (log.info(`${sent++}`), peer.lines().length > 0));
    await until(() => lines().length + peer.lines().length === sent);
    expect([...secondary(), ...peer.lines()]).toEqual(numbers(sent));
  });

  test('what does not fit the queue is not lost', async () => {
    const peer = await downPeer();
    const { lines } = configure(withFailover(socket(peer.at)));
    logAll(numbers(2000));
    await until(() => lines().length === 2000);
    expect(new Set(lines()).size).toBe(2000);
  });
});

import { until } from '@decaflog/test-support/child';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import { AsyncResource } from 'node:async_hooks';
import { LogEvent } from '../../events/log-event';
import { Level } from '../../levels/level';
import { configureFingers } from './fixtures/setup';
import { GroupStore } from './group-store';

const log = getLogger('test');
const { run } = ThreadContext;

/** Opens a scope that is running until `end` is called. */
function openScope() {
  let end!: () => void;
  let enter!: (task: () => void) => void;
  void run({}, () => {
    enter = AsyncResource.bind((task: () => void) => task());
    return new Promise<void>((resolve) => (end = resolve));
  });
  return { enter, end };
}

const debugLines = (count: number, prefix = ''): void => {
  for (let index = 0; index < count; index++) log.debug(`${prefix}${index}`);
};

test('a full buffer drops its oldest events, which is reported only for a scope that fails', async () => {
  const { lines, status } = configureFingers('bufferSize="3"');
  run({}, () => debugLines(50));
  run({}, () => {
    debugLines(5);
    log.error('error');
  });
  expect(lines()).toEqual(['2', '3', '4', 'error']);
  await until(() => status.length > 0);
  await LogManager.shutdown();
  expect(status).toEqual([
    expect.stringMatching(/^WARN .*"main" had already dropped 2 held events of scopes that then/),
  ]);
});

test('at the total limit, the least recently used scope loses events, and they are counted', async () => {
  const { lines, status } = configureFingers('maxEvents="20"');
  const [first, second] = [openScope(), openScope()];
  first.enter(() => debugLines(10, 'a'));
  second.enter(() => debugLines(11, 'b'));
  first.enter(() => log.error('error'));
  expect(lines()).toEqual(['a3', 'a4', 'a5', 'a6', 'a7', 'a8', 'a9', 'error']);
  await LogManager.shutdown();
  expect(status[0]).toContain('has dropped 3 held events to stay within maxEvents and maxSize');
  [first, second].forEach(({ end }) => end());
});

test.each([
  ['message', (big: string) => log.debug('{}', big)],
  ['field', (big: string) => log.debug({ big }, 'text')],
  ['nested field', (big: string) => log.debug({ body: { parts: [big] } }, 'text')],
  ['error', (big: string) => log.debug('text', Object.assign(new Error(), { big }))],
])('maxSize counts a large %s', (_, logBig) => {
  const { lines } = configureFingers('maxSize="1MB"');
  run({}, () => {
    for (let index = 0; index < 30; index++) logBig('x'.repeat(100_000));
    log.error('error');
  });
  expect(lines().length).toBeGreaterThan(8);
  expect(lines().length).toBeLessThan(12);
});

test('an event that is too large by itself pushes out no other scope', () => {
  const { lines } = configureFingers('maxSize="10KB"');
  const scope = openScope();
  scope.enter(() => log.debug('small'));
  run({}, () => log.debug('x'.repeat(20_000)));
  scope.enter(() => log.error('error'));
  expect(lines()).toEqual(['small', 'error']);
  scope.end();
});

test.each([
  ['return', () => debugLines(5)],
  ['return after starting a task', () => (debugLines(5), process.nextTick(() => {}))],
  ['are fulfilled', async () => debugLines(5)],
  ['return a promise', () => Promise.resolve(debugLines(5))],
  ['are rejected', () => (debugLines(5), Promise.reject(new Error()))],
  ['are kept alive by a timer', async () => (debugLines(5), void setTimeout(() => {}, 2000).unref())],
])('scopes that %s do not push out a running one', async (_, job) => {
  const { lines, status } = configureFingers('maxEvents="30"');
  const slow = openScope();
  slow.enter(() => debugLines(20));
  for (let index = 0; index < 500; index++) await run({}, job)?.catch(() => {});
  slow.enter(() => log.error('error'));
  expect(lines()).toHaveLength(21);
  await LogManager.shutdown();
  expect(status).toEqual([]);
  slow.end();
});

describe('the store', () => {
  const LIMITS = { bufferSize: 10, maxEvents: 100, maxSize: 1e6, idleSeconds: 30 };
  const held = () => ({ event: new LogEvent('', Level.DEBUG, undefined, ''), bytes: 1, next: undefined });
  const rootIn = (state: 'running' | 'returned' | 'ended') => ({ state, promise: undefined, attachment: undefined });
  const wait = (store: GroupStore, seconds: number): void =>
    Array.from({ length: seconds }).forEach(() => store.tick());

  test('keeps a running scope, and forgets the others in time', () => {
    const store = new GroupStore(LIMITS);
    const roots = [rootIn('running'), rootIn('returned'), rootIn('running')];
    for (const root of roots) store.hold(undefined, root, held());
    roots[2]!.state = 'ended';
    const counts = [9, 3, 20, 1000].map((seconds) => (wait(store, seconds), store.groups.length));
    expect(counts).toEqual([3, 2, 1, 1]);
    expect(store.trigger(undefined, roots[1])).toEqual({ events: [], dropped: 1 });
  });

  test('forgets a key that is not used, even if it is triggered or its scope is still running', () => {
    const store = new GroupStore(LIMITS);
    store.hold('idle', undefined, held());
    store.hold('running', rootIn('running'), held());
    store.trigger('triggered', undefined);
    store.trigger('in use', undefined);
    wait(store, 20);
    store.touch(store.find('in use', undefined)!, undefined);
    wait(store, 20);
    expect(store.groups.map(({ key }) => key)).toEqual(['in use']);
  });

  test('limits the number of keys, and drops those of running scopes last', () => {
    const store = new GroupStore(LIMITS);
    store.hold('running', rootIn('running'), held());
    for (let index = 0; index < 1000; index++) store.trigger(`failed ${index}`, undefined);
    for (let index = 0; index < 1000; index++) store.hold(`done ${index}`, rootIn('ended'), held());
    const { groups } = store;
    expect(groups.length).toBeLessThanOrEqual(100);
    expect(store.dropped).toBe(1001 - groups.length);
    expect(store.find('running', undefined)?.count).toBe(1);
  });
});

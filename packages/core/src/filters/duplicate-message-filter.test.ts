import { Configurator, getLogger, LogManager, ThreadContext } from 'decaflog';
import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { PLACES, withFilter } from './fixtures/places';

const log = getLogger('com.acme');
const ONCE = '<DuplicateMessageFilter maxRepeats="0" intervalSeconds="10"/>';
const PATTERN = '%m%notEmpty{ +%X{suppressed}}%ex{0}';
const list = (name: string, filter = ''): string =>
  `<List name="${name}">${filter}<PatternLayout pattern="${PATTERN}"/></List>`;
const start = (...args: Parameters<typeof withFilter>) => configure(withFilter(...args).replace('%m', PATTERN));

let now = 0;
beforeEach(() => {
  now = 1_000_000;
  jest.spyOn(Date, 'now').mockImplementation(() => now);
});
afterEach(() => jest.restoreAllMocks());

/** Logs a message three times, and once more in the next interval. */
function repeat(): void {
  for (const attempt of [1, 2, 3]) log.info('try {}', attempt);
  now += 10_000;
  log.info('try {}', 4);
}

test.each(PLACES)('on the %s, the first event of the next interval carries the count', (place) => {
  const { lines } = start('<DuplicateMessageFilter maxRepeats="2" intervalSeconds="10"/>', place);
  ThreadContext.run({}, () => {
    for (const millis of [0, 1, 2, 3, 9999]) {
      now = 1_000_000 + millis;
      log.info('at {}', millis);
    }
    now++;
    for (let asked = 0; asked < 5; asked++) expect(log.explain('INFO', 'at {}', 0).writes[0]!.output).toBe('at 0 +2');
    log.info('at {}', 10_000);
    log.info('at {}', 10_000);
    expect(ThreadContext.containsKey('suppressed')).toBe(false);
  });
  expect(lines()).toEqual(['at 0', 'at 1', 'at 2', 'at 10000 +2', 'at 10000']);
});

test.each([
  ['an appender', list('guarded', ONCE), '<Root level="info">@before<AppenderRef ref="guarded"/>@after</Root>'],
  [
    'a reference',
    list('guarded'),
    `<Root level="info">@before<AppenderRef ref="guarded">${ONCE}</AppenderRef>@after</Root>`,
  ],
  ...['Logger', 'AsyncLogger'].map((child) => [
    `the parent of a ${child}`,
    list('guarded'),
    `<${child} name="com">@before@after</${child}><Root level="info"><Filters>${ONCE}</Filters><AppenderRef ref="guarded"/></Root>`,
  ]),
])('on %s, the count reaches no other appender', async (_, guarded, loggers) => {
  const { lines } = configure(`<Configuration><Appenders>${list('before')}${guarded}${list('after')}</Appenders>
    <Loggers>${loggers.replace(/@(before|after)/g, '<AppenderRef ref="$1"/>')}</Loggers></Configuration>`);
  repeat();
  await LogManager.flush();
  const all = ['try 1', 'try 2', 'try 3', 'try 4'];
  expect(['before', 'guarded', 'after'].map((name) => lines(name))).toEqual([all, ['try 1', 'try 4 +2'], all]);
});

test('the count waits for an event that the rest of the chain lets through', () => {
  const { lines } = start(
    `<Filters><DuplicateMessageFilter maxRepeats="1" intervalSeconds="10"/>
      <StringMatchFilter text="4" onMatch="DENY" onMismatch="NEUTRAL"/></Filters>`,
  );
  repeat();
  log.info('try {}', 5);
  expect(lines()).toEqual(['try 1', 'try 2', 'try 5 +1']);
});

test.each([ONCE, `<Filters>${ONCE}</Filters>`])('disabled calls and isEnabled use up nothing of %s', (filter) => {
  const { lines } = start(filter, 'context', 'info');
  const supplier = jest.fn(() => 'state');
  for (let round = 0; round < 3; round++) {
    log.debug('state');
    log.debug(supplier);
    expect([log.isDebugEnabled(), log.isInfoEnabled()]).toEqual([false, true]);
  }
  Configurator.setRootLevel('DEBUG');
  log.debug('state');
  log.info('');
  expect(lines()).toEqual(['state', '']);
  expect(supplier).not.toHaveBeenCalled();
});

test('calls that the filter itself accepts below the level are limited', () => {
  const { lines } = start(ONCE.replace('/>', ' onMatch="ACCEPT"/>'), 'context', 'error');
  repeat();
  expect(lines()).toEqual(['try 1', 'try 4 +2']);
});

const long = (end: string): string => 'x'.repeat(100_000) + end;

test.each<[string, number, (variant: string) => void]>([
  ['parameters', 1, (variant) => log.info('id {}', variant)],
  ['console-style values', 1, (variant) => log.info('id %s', variant)],
  ['printf values', 1, (variant) => log.printf('INFO', 'id %s', variant)],
  ['fields', 1, (variant) => log.info({ variant }, 'placed')],
  ['errors beside a message', 1, (variant) => log.error('failed', new Error(variant))],
  ['loggers', 2, (variant) => getLogger(variant).info('same')],
  ['levels', 2, (variant) => log.log(variant, 'same')],
  ['errors alone', 2, (variant) => log.error(new Error(variant))],
  ['objects alone', 2, (variant) => log.info({ variant })],
  ['supplied messages', 2, (variant) => log.info(() => variant)],
  ['ends of a long message', 2, (variant) => log.info(long(variant))],
])('calls with two different %s count as %i', (_, messages, call) => {
  const { lines } = start(ONCE);
  for (const variant of ['INFO', 'WARN', 'INFO', 'WARN']) call(variant);
  expect(lines()).toHaveLength(messages);
});

test('setting the clock back does not silence a message', () => {
  const { lines } = start(ONCE);
  log.info('tick');
  now -= 500_000;
  log.info('tick');
  expect(lines()).toEqual(['tick', 'tick']);
});

test('unique messages push out neither a frequent message nor an unreported count', () => {
  const { lines } = start(ONCE);
  log.info('early');
  log.info('early');
  for (let index = 0; index < 12_000; index++) log.info(index % 1000 === 0 ? 'frequent' : `unique ${index}`);
  log.info('early');
  expect(lines().filter((line) => !line.startsWith('unique'))).toEqual(['early', 'frequent', 'early +1']);
});

test('memory is bounded, for many messages, long ones and parts of long ones', async () => {
  const xml = withFilter(ONCE).replace(/<List name="list">.*<\/List>/, `<Null name="list">${ONCE}</Null>`);
  const program = `
    const log = require('decaflog').getLogger('app');
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    for (let index = 0; index < 150_000; index++) log.info(String(index).padEnd(200));
    for (let index = 0; index < 500; index++) {
      const text = Buffer.alloc(100_000, index + ' ').toString();
      log.info(text);
      log.info(text.slice(0, 50));
    }
    console.log(used() - before);`;
  const { stdout, stderr } = await runNode(scratch({ 'log4j2.xml': xml }), ['--expose-gc', '-e', program]);
  expect(stderr).toBe('');
  expect(Number(stdout)).toBeLessThan(10_000_000);
});

import fs from 'node:fs';
import { getLogger, LogManager, ThreadContext } from 'decaflog';
import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, stopClock, withAppenders } from './fixtures/log-folder';

const log = getLogger('test');
const TIME = '<TimeBasedTriggeringPolicy/>';
const EACH_EVENT = '<SizeBasedTriggeringPolicy size="1"/>';
let logs: string;
beforeEach(() => fs.mkdirSync((logs = `${scratch()}/logs`)));

const start = (pattern: string, children: string, attributes = `fileName="${logs}/a.log"`) =>
  configure(
    withAppenders(`<RollingFile name="f" filePattern="${logs}/${pattern}" ${attributes}>${children}</RollingFile>`),
  );

async function finish(...messages: string[]): Promise<Record<string, string>> {
  for (const message of messages) log.info(message);
  await LogManager.shutdown();
  return contentsOf(logs);
}

describe('daylight saving', () => {
  function logAt(pattern: string, ...times: string[]) {
    const setClock = stopClock(times[0]!);
    start(pattern, TIME);
    times.forEach((time, index) => {
      setClock(time);
      log.info(`${index}`);
    });
    return finish();
  }
  const autumn = ['04:30', '05:30', '06:30', '07:30'].map((time) => `2024-11-03T${time}Z`);

  test.each([
    ['%d{yyyy-MM-dd-HH}{America/New_York}.gz', '2024-11-03-00.gz', '2024-11-03-01.gz', '2024-11-03-01.1.gz'],
    ['%d{HH}{America/New_York}.log', '00.log', '01.log', '01.1.log'],
    ['%d{HH}{America/New_York}-%i.log', '00-1.log', '01-1.log', '01-2.log'],
  ])('the hour that comes twice gives two archives for %s', async (pattern, a, b, c) => {
    expect(await logAt(pattern, ...autumn)).toEqual({ [a]: '0\n', [b]: '1\n', [c]: '2\n', 'a.log': '3\n' });
  });

  test('the hour that is skipped gives none', async () => {
    const spring = ['06:30', '07:30', '08:30'].map((time) => `2024-03-10T${time}Z`);
    expect(await logAt('%d{HH}{America/New_York}', ...spring)).toEqual({ '01': '0\n', '03': '1\n', 'a.log': '2\n' });
  });

  test('a day whose midnight is skipped begins at one', async () => {
    const times = ['2024-09-08T03:59Z', '2024-09-08T04:00Z', '2024-09-09T03:00Z'];
    expect(await logAt('%d{dd}{America/Santiago}', ...times)).toEqual({ '07': '0\n', '08': '1\n', 'a.log': '2\n' });
  });
});

describe('a name that is taken', () => {
  test('is not overwritten within its period', async () => {
    stopClock('2024-03-06T12:00Z');
    start('a-%d{yyyy}.log', EACH_EVENT);
    expect(await finish('1', '2', '3')).toEqual({ 'a-2024.log': '1\n', 'a-2024.1.log': '2\n', 'a.log': '3\n' });
  });

  test('is used again in the next cycle of a pattern that has no year', async () => {
    fs.writeFileSync(`${logs}/Wed.log`, 'last week\n');
    fs.utimesSync(`${logs}/Wed.log`, new Date('2024-02-28T23:00Z'), new Date('2024-02-28T23:00Z'));
    stopClock('2024-03-06T12:00Z');
    start('%d{EEE}{UTC}{en}.log', EACH_EVENT);
    expect(await finish('1', '2')).toEqual({ 'Wed.log': '1\n', 'a.log': '2\n' });
  });

  test('by a compressed file of an earlier run is skipped by DirectWriteRolloverStrategy', async () => {
    start('a-%i.log.gz', EACH_EVENT, '');
    await finish('1', '2');
    fs.rmSync(`${logs}/a-2.log`);
    start('a-%i.log.gz', EACH_EVENT, '');
    expect(await finish('3', '4')).toEqual({ 'a-1.log.gz': '1\n', 'a-2.log.gz': '3\n', 'a-3.log': '4\n' });
  });
});

describe('DirectWriteRolloverStrategy with an interval, where Log4j rolls over into the same file', () => {
  const children = (maxFiles: number, layout = '') =>
    `${layout}<Policies><TimeBasedTriggeringPolicy interval="7"/>${EACH_EVENT}</Policies>` +
    `<DirectWriteRolloverStrategy maxFiles="${maxFiles}"/>`;
  beforeEach(() => void stopClock('2024-03-06T12:00:00Z'));

  test('never overwrites a compressed file', async () => {
    start('%d{yyyy-MM-dd}{UTC}-%i.gz', children(9), '');
    expect(await finish('a', 'b', 'c')).toEqual({
      '2024-03-06-1.gz': 'a\n',
      '2024-03-06-2.gz': 'b\n',
      '2024-03-06-3': 'c\n',
    });
  });

  test('applies maxFiles to those compressed files', async () => {
    start('%d{yyyy-MM-dd}{UTC}-%i.gz', children(2), '');
    expect(await finish('a', 'b', 'c', 'd')).toEqual({ '2024-03-06-3.gz': 'c\n', '2024-03-06-4': 'd\n' });
  });

  test('writes no footer in the middle of the file', async () => {
    start('%d{yyyy-MM-dd}{UTC}-%i', children(2, '<PatternLayout pattern="%m" header="[" footer="]"/>'), '');
    expect(await finish('aa', 'bb', 'cc')).toEqual({ '2024-03-06-1': '[aabbcc]' });
  });
});

test('after a rollover on startup, events of another writer are not filed under the old date', async () => {
  fs.writeFileSync(`${logs}/a.log`, 'old\n');
  fs.utimesSync(`${logs}/a.log`, new Date('2024-03-01T12:00:00Z'), new Date('2024-03-01T12:00:00Z'));
  stopClock('2024-03-06T12:00:00Z');
  start('%d{yyyy-MM-dd}{UTC}-%i', `<Policies>${TIME}<OnStartupTriggeringPolicy/></Policies>`);
  fs.appendFileSync(`${logs}/a.log`, 'other\n');
  expect(await finish('own')).toEqual({ '2024-03-01-1': 'old\n', 'a.log': 'other\nown\n' });
});

test.each([
  ['filePattern=""', /"filePattern" is empty, so the file is never rolled over/, { 'a.log': 'a\nb\n' }],
  ['', /needs the attribute "filePattern"/, {}],
])('RollingRandomAccessFile without a pattern is reported: %s', async (attribute, message, files) => {
  const element = `<RollingRandomAccessFile name="f" fileName="${logs}/a.log" ${attribute}>`;
  const { status } = configure(withAppenders(`${element}${EACH_EVENT}</RollingRandomAccessFile>`));
  expect(status).toContainEqual(expect.stringMatching(message));
  expect(await finish('a', 'b')).toEqual(files);
});

test('a cron schedule rolls without an event, and names each archive after its own period', async () => {
  jest.useFakeTimers({ now: new Date('2024-03-06T12:00:30Z'), doNotFake: ['nextTick', 'setImmediate'] });
  try {
    start('%d{mm}{UTC}-%i', `<Policies><CronTriggeringPolicy schedule="0 * * * * ?"/>${EACH_EVENT}</Policies>`);
    log.info('1');
    jest.advanceTimersByTime(30_000);
    expect(fs.readFileSync(`${logs}/a.log`, 'utf8')).toBe('');
    log.info('2');
    log.info('3');
    jest.advanceTimersByTime(120_000);
  } finally {
    jest.useRealTimers();
  }
  expect(await finish()).toEqual({ '00-1': '1\n', '01-1': '2\n', '01-2': '3\n', 'a.log': '' });
});

test('maxRandomDelay puts a rollover off', async () => {
  jest.spyOn(Math, 'random').mockReturnValue(0.5);
  const setClock = stopClock('2024-03-06T23:00Z');
  start('%d{dd}{UTC}', '<TimeBasedTriggeringPolicy maxRandomDelay="60"/>');
  setClock('2024-03-07T00:00:29Z');
  log.info('1');
  setClock('2024-03-07T00:00:30Z');
  expect(await finish('2')).toEqual({ '06': '1\n', 'a.log': '2\n' });
});

test('a reload keeps the file and puts the new pattern in force', async () => {
  start('old-%i', EACH_EVENT, `fileName="${logs}/a.log" append="false" immediateFlush="false"`);
  log.info('1');
  log.info('2');
  start('new-%i', `<Policies><OnStartupTriggeringPolicy minSize="0"/>${EACH_EVENT}</Policies>`);
  expect(await finish('3')).toEqual({ 'old-1': '1\n', 'new-1': '2\n', 'a.log': '3\n' });
});

test('a reload after midnight does not make DirectWriteRolloverStrategy forget the open file', async () => {
  const setClock = stopClock('2024-03-06T23:00Z');
  start('%d{dd}{UTC}.gz', TIME, '');
  log.info('1');
  setClock('2024-03-07T01:00Z');
  start('%d{dd}{UTC}.gz', TIME, '');
  expect(await finish('2')).toEqual({ '06.gz': '1\n', '07': '2\n' });
});

test('a reload may turn a File into a RollingFile and back', async () => {
  const plain = withAppenders(`<File name="f" fileName="${logs}/a.log" append="false"/>`);
  configure(plain);
  log.info('1');
  start('a-%i', EACH_EVENT);
  log.info('2');
  configure(plain);
  expect(await finish('3')).toEqual({ 'a-1': '1\n', 'a.log': '2\n3\n' });
});

test('two appenders with one pattern number their archives in the order of the calls, also on a slow machine', async () => {
  let seconds = 0;
  jest.spyOn(process, 'uptime').mockImplementation(() => (seconds += 0.01));
  const appender = (name: string) =>
    `<RollingFile name="${name}" fileName="${logs}/${name}" filePattern="${logs}/%i">${EACH_EVENT}<PatternLayout pattern="${name}%m"/></RollingFile>`;
  configure(withAppenders(appender('f') + appender('g'), ['f', 'g']));
  for (const text of ['1', '2', '3']) log.info(text);
  expect(await finish()).toEqual({ 1: 'f1', 2: 'g1', 3: 'f2', 4: 'g2', f: 'f3', g: 'g3' });
});

test('archives get the permissions of the file', async () => {
  start('a-%i.gz', EACH_EVENT, `fileName="${logs}/a.log" filePermissions="rw--w----"`);
  await finish('1', '2');
  expect(['a-1.gz', 'a.log'].map((name) => fs.statSync(`${logs}/${name}`).mode & 0o777)).toEqual([0o620, 0o620]);
});

test('a context value cannot lead an archive out of its folder', async () => {
  start('$${ctx:user}/%i', EACH_EVENT);
  ThreadContext.put('user', '../out');
  expect(await finish('1', '2')).toEqual({ '.._out/': '', '.._out/1': '1\n', 'a.log': '2\n' });
});

test('a large file is compressed after the call has returned', async () => {
  const text = 'x'.repeat(3_000_000);
  start('a-%i.gz', EACH_EVENT);
  log.info(text);
  log.info('2');
  expect(fs.existsSync(`${logs}/a-1.gz`)).toBe(false);
  await until(() => fs.existsSync(`${logs}/a-1.gz`));
  expect(await finish()).toEqual({ 'a-1.gz': `${text}\n`, 'a.log': '2\n' });
});

test('a loop that never yields cannot pile up rolled files', async () => {
  start('a-%i.gz', `${EACH_EVENT}<DefaultRolloverStrategy max="2"/>`);
  for (let count = 0; count < 60; count++) log.info(`${count} `.repeat(40_000));
  expect(fs.readdirSync(logs).length).toBeLessThan(22);
  expect(
    Object.entries(await finish())
      .map(([name, text]) => `${name} ${text.slice(0, 2)}`)
      .sort(),
  ).toEqual(['a-1.gz 57', 'a-2.gz 58', 'a.log 59']);
});

test.each([
  ['fileName', '<DefaultRolloverStrategy fileIndex="nomax"/>'],
  ['fileName', '<DefaultRolloverStrategy max="1000"/>'],
  ['direct', ''],
])('a rollover does not list the archives again (%s %s)', async (kind, strategy) => {
  const listings = jest.spyOn(fs, 'readdirSync');
  start('a-%i', EACH_EVENT + strategy, kind === 'direct' ? '' : undefined);
  for (let count = 0; count < 100; count++) log.info('x');
  await LogManager.shutdown();
  expect(listings.mock.calls.filter(([folder]) => folder === logs).length).toBeLessThan(6);
  expect(fs.readdirSync(logs)).toHaveLength(100);
});

test.each([
  ['a-%i.log', TIME, /needs a date in "filePattern"/],
  ['a-%i.bz2', EACH_EVENT, /cannot make .bz2 files/],
  ['a-%p.log', EACH_EVENT, /"%p" is neither %d nor %i/],
  ['a-%i.log', `${EACH_EVENT}<DirectWriteRolloverStrategy/>`, /only without "fileName"/],
  ['a-%i.log', `${EACH_EVENT}<DefaultRolloverStrategy min="3" max="2"/>`, /"max" is below "min", so 7/],
])('%s with %s is reported', (pattern, children, message) => {
  expect(start(pattern, children).status).toContainEqual(expect.stringMatching(message));
});

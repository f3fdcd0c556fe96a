import fs from 'node:fs';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { getLogger, LogManager } from 'decaflog';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';

const log = getLogger('test');
let logs: string;
beforeEach(() => (logs = `${scratch()}/logs`));
const read = (): string => fs.readFileSync(`${logs}/a.log`, 'utf8');
const file = (attributes = '', layout = '') => `<File name="f" fileName="${logs}/a.log" ${attributes}>${layout}</File>`;

test('an event is in the file when the call returns', () => {
  const { status } = configure(withAppenders(file()));
  log.info('één');
  log.info('x'.repeat(100_000));
  expect([read(), status]).toEqual([`één\n${'x'.repeat(100_000)}\n`, []]);
});

test('without immediateFlush it waits for the end of the turn, or for a full buffer', async () => {
  // Turning the shutdown hook off enables batching even if jest runs in a terminal.
  const xml = withAppenders(file('immediateFlush="false" bufferSize="8"'));
  configure(xml.replace('<Configuration', '<Configuration shutdownHook="disable"'));
  log.info('one');
  expect(read()).toBe('');
  log.info('two');
  log.info('three');
  expect(read()).toBe('one\ntwo\n');
  await yieldToEventLoop();
  expect(read()).toBe('one\ntwo\nthree\n');
});

test('createOnDemand makes nothing before the first event', () => {
  configure(withAppenders(file('createOnDemand="true"')));
  expect(fs.existsSync(logs)).toBe(false);
  log.info('one');
  expect(read()).toBe('one\n');
});

test('a batched and a direct appender on one file keep the order, however the path is spelled', async () => {
  fs.mkdirSync(logs);
  fs.symlinkSync(logs, `${logs}-link`);
  const other = `<File name="g" fileName="${logs}-link/./a.log"><PatternLayout pattern="g %m%n"/></File>`;
  configure(withAppenders(file('immediateFlush="false"') + other, ['f', 'g']));
  log.info('one');
  log.info('two');
  await LogManager.shutdown();
  expect(read()).toBe('one\ng one\ntwo\ng two\n');
});

test('a reload neither empties the file nor repeats its header or footer', async () => {
  const xml = (pattern: string) =>
    withAppenders(
      file('append="false" immediateFlush="false"', `<PatternLayout pattern="${pattern}" header="[" footer="]"/>`),
    );
  configure(xml('%m,'));
  log.info('one');
  configure(xml('%m;'));
  log.info('two');
  await LogManager.shutdown();
  expect(read()).toBe('[one,two;]');
});

test('permissions, owner and group are set', () => {
  const id = process.getuid!() === 0 ? 4321 : undefined;
  const [uid, gid] = [id ?? process.getuid!(), id ?? process.getgid!()];
  configure(withAppenders(file(`filePermissions="rw-rw--w-" fileOwner="${uid}" fileGroup="${gid}"`)));
  expect(fs.statSync(`${logs}/a.log`)).toMatchObject({ mode: 0o100662, uid, gid });
});

test('an unknown owner is reported, and logging goes on', () => {
  const { status } = configure(withAppenders(file('fileOwner="no-such-user"')));
  log.info('one');
  expect([read(), status]).toEqual(['one\n', [expect.stringContaining('there is no user "no-such-user"')]]);
});

describe.each([
  ['File', file],
  [
    'RollingFile',
    () =>
      `<RollingFile name="f" fileName="${logs}/a.log" filePattern="${logs}/a-%i.log"><SizeBasedTriggeringPolicy/></RollingFile>`,
  ],
])('%s under logrotate', (_, appender) => {
  async function around(rotate: () => void): Promise<Record<string, string>> {
    const { status } = configure(withAppenders(appender()));
    log.info('before');
    rotate();
    log.info('after');
    await LogManager.shutdown();
    expect(status).toEqual([]);
    return contentsOf(logs);
  }

  test('follows a move', async () => {
    const contents = await around(() => fs.renameSync(`${logs}/a.log`, `${logs}/a.log.1`));
    expect(contents).toEqual({ 'a.log.1': 'before\n', 'a.log': 'after\n' });
  });

  test('leaves no hole after a truncation', async () => {
    expect(await around(() => fs.truncateSync(`${logs}/a.log`))).toEqual({ 'a.log': 'after\n' });
  });

  test('makes a deleted file and folder again', async () => {
    expect(await around(() => fs.rmSync(logs, { recursive: true }))).toEqual({ 'a.log': 'after\n' });
  });

  test('saves what went into a deleted file between two looks at the path', async () => {
    jest.spyOn(Date, 'now').mockReturnValue(Date.now());
    configure(withAppenders(appender()));
    for (let count = 0; count < 100; count++) log.info('before');
    fs.rmSync(`${logs}/a.log`);
    log.info('after');
    expect(fs.existsSync(`${logs}/a.log`)).toBe(false);
    await LogManager.shutdown();
    expect(read()).toMatch(/^(before\n)*after\n$/);
  });
});

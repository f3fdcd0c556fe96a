import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { getLogger, LogManager } from 'decaflog';
import { runNode, until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';

const log = getLogger('test');
const onLinux = process.platform === 'linux' ? test : test.skip;
const PRELUDE = `const fs = require('fs'), { getLogger, LogManager } = require('decaflog');`;
const linesOf = (text: string): string[] => text.split('\n').slice(0, -1);

const rolling = (logs: string, pattern: string, size: number, attributes = '') =>
  `<RollingFile name="f" fileName="${logs}/a.log" filePattern="${pattern}" ${attributes}>` +
  `<SizeBasedTriggeringPolicy size="${size}"/></RollingFile>`;

/** No file can grow past 1,024 bytes, and the write that would is cut short, as on a full disk. */
function runOnSmallDisk(folder: string) {
  const command = ['-c', 'ulimit -f 2 && exec "$0" main.js', process.execPath];
  return spawnSync('sh', ['-c', `POSIXLY_CORRECT=1 exec sh "$@"`, 'sh', ...command], { cwd: folder, encoding: 'utf8' });
}

test.each([true, false])('a full disk in mid-line, with immediateFlush=%s: a fresh line and a count', (immediate) => {
  const folder = scratch({
    'log4j2.xml': withAppenders(`<File name="f" fileName="a.log" immediateFlush="${immediate}"/>`),
    'main.js': `${PRELUDE}
      for (let i = 0; i < 50; i++) getLogger('a').info('é'.repeat(49) + '.');
      LogManager.flush().then(() => {
        fs.writeFileSync('a.log', fs.readFileSync('a.log').subarray(900));
        getLogger('a').info('resumed');
      });`,
  });
  const { status, stderr } = runOnSmallDisk(folder);
  expect(status).toBe(0);
  expect(linesOf(fs.readFileSync(`${folder}/a.log`, 'utf8'))).toEqual([
    `${'é'.repeat(49)}.`,
    'é'.repeat(12),
    'resumed',
  ]);
  expect(linesOf(stderr)).toEqual([
    expect.stringMatching(/failing: EFBIG/),
    expect.stringMatching(/40 events were lost/),
  ]);
});

onLinux('a disk that stays full gives one message, and the count at the end', async () => {
  const { status } = configure(withAppenders('<File name="f" fileName="/dev/full"/>'));
  for (let count = 0; count < 1000; count++) log.info('lost');
  await LogManager.shutdown();
  expect(status).toEqual([expect.stringMatching(/ENOSPC/), expect.stringMatching(/1000 events were lost/)]);
});

onLinux('ignoreExceptions="false" throws at the caller', () => {
  configure(withAppenders('<File name="f" fileName="/dev/full" ignoreExceptions="false"/>'));
  expect(() => log.info('lost')).toThrow(/ENOSPC/);
});

onLinux.each([true, false])('Failover takes over, with immediateFlush=%s', async (immediate) => {
  const { lines } = configure(
    withAppenders(`<File name="disk" fileName="/dev/full" immediateFlush="${immediate}" ignoreExceptions="false"/>
      <List name="list"><PatternLayout pattern="%m"/></List>
      <Failover name="f" primary="disk"><Failovers><AppenderRef ref="list"/></Failovers></Failover>`),
  );
  log.info('one');
  log.info('two');
  await LogManager.flush();
  expect(lines()).toEqual(['one', 'two']);
});

describe('a read-only folder', () => {
  async function run(existing: Record<string, string>, script: string) {
    const folder = scratch({
      ...existing,
      'log4j2.xml': withAppenders(rolling('logs', 'logs/a-%i.log', 5)),
      // Root may write anywhere.
      'main.js': `${PRELUDE}
        fs.mkdirSync('logs', { recursive: true });
        if (process.getuid() === 0) {
          for (const name of ['.', 'logs', ...fs.readdirSync('logs').map((name) => 'logs/' + name)]) fs.chownSync(name, 4321, 0);
          process.setuid(4321);
        }
        fs.chmodSync('logs', 0o555);
        const log = getLogger('a');
        ${script}`,
    });
    const { stderr, code } = await runNode(folder, ['main.js']);
    expect(code).toBe(0);
    return { status: linesOf(stderr), contents: contentsOf(`${folder}/logs`) };
  }

  test('costs the events until it can be written, and says how many', async () => {
    const script = `log.info('a'); log.info('b'); fs.chmodSync('logs', 0o755); log.info('c');`;
    expect(await run({}, script)).toEqual({
      contents: { 'a.log': 'c\n' },
      status: [expect.stringMatching(/EACCES/), expect.stringMatching(/2 events were lost/)],
    });
  });

  test('costs none if the file exists: it grows until it can be renamed', async () => {
    const script = `log.info('a'); log.info('b'); fs.chmodSync('logs', 0o755); setTimeout(() => log.info('c'), 1200);`;
    expect(await run({ 'logs/a.log': 'too long\n' }, script)).toEqual({
      contents: { 'a-1.log': 'too long\na\nb\n', 'a.log': 'c\n' },
      status: [expect.stringMatching(/rollover .* failing: EACCES/), expect.stringMatching(/works again; 0 events/)],
    });
  });
});

test('a compression that fails leaves the whole file uncompressed', () => {
  const noise = Array.from({ length: 500 }, (_, index) => Math.sin(index).toString(36)).join('\n');
  const folder = scratch({
    'logs/a.log': noise,
    'log4j2.xml': withAppenders(rolling('logs', 'logs/a-%i.log.gz', 100)),
    'main.js': `${PRELUDE} getLogger('a').info('next');`,
  });
  expect(linesOf(runOnSmallDisk(folder).stderr)).toEqual([expect.stringMatching(/a-1.log stays uncompressed: EFBIG/)]);
  expect(contentsOf(`${folder}/logs`)).toEqual({ 'a-1.log': noise, 'a.log': 'next\n' });
});

test('rolled files wait while the archive folder cannot be made, and then go there in order', async () => {
  const logs = `${scratch({ 'logs/old': 'a file in the way' })}/logs`;
  const { status } = configure(withAppenders(rolling(logs, `${logs}/old/a-%i.log.gz`, 1)));
  for (const text of ['one', 'two', 'three']) log.info(text);
  expect(Object.values(contentsOf(logs))).toEqual(expect.arrayContaining(['one\n', 'two\n', 'three\n']));
  fs.rmSync(`${logs}/old`);
  await until(() => fs.existsSync(`${logs}/old/a-2.log.gz`));
  await LogManager.shutdown();
  expect(contentsOf(logs)).toEqual({
    'old/': '',
    'old/a-1.log.gz': 'one\n',
    'old/a-2.log.gz': 'two\n',
    'a.log': 'three\n',
  });
  expect(status).toEqual([expect.stringMatching(/cannot be archived yet/)]);
});

onLinux('archives reach another file system', async () => {
  const logs = `${scratch()}/logs`;
  const other = fs.mkdtempSync('/dev/shm/decaflog-');
  try {
    configure(withAppenders(rolling(logs, `${other}/a-%i.log.gz`, 1)));
    log.info('one');
    log.info('two');
    await LogManager.shutdown();
    expect([contentsOf(other), contentsOf(logs)]).toEqual([{ 'a-1.log.gz': 'one\n' }, { 'a.log': 'two\n' }]);
  } finally {
    fs.rmSync(other, { recursive: true });
  }
});

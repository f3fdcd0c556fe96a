import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';
import { startWriter } from './fixtures/writers';

const appender = (attributes: string) =>
  withAppenders(`<RollingFile name="f" filePattern="logs/app-%i.log.gz" ${attributes}><SizeBasedTriggeringPolicy size="1"/>
    ${attributes && '<DefaultRolloverStrategy fileIndex="nomax"/>'}</RollingFile>`);
const NAMED = appender('fileName="logs/app.log"');

let folder: string;
beforeEach(() => (folder = scratch()));

/** Makes the process stop itself once, just before it calls that `fs` function with a matching path. */
const stopsAt = (name: string, path: RegExp) => `
  const real = fs.${name};
  fs.${name} = (...args) => {
    if (args.some((arg) => ${path}.test(arg))) (fs.${name} = real), process.kill(process.pid, 'SIGSTOP');
    return real(...args);
  }`;

/** Waits for the process to stop, and backdates its lock entries so that it appears to have stalled. */
async function stalled(pid: number | undefined): Promise<void> {
  await until(() => / T /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8')));
  for (const name of namesInLogs().filter((name) => name.includes('/v1.lock.')))
    fs.utimesSync(`${folder}/logs/${name}`, Date.now() / 1000 - 11, Date.now() / 1000 - 11);
}

const namesInLogs = () => fs.readdirSync(`${folder}/logs`, { recursive: true, encoding: 'utf8' });

/** Expects each line once, and nothing but archives and one current file. */
function expectLines(...lines: string[]): void {
  const contents = contentsOf(`${folder}/logs`);
  // A writer that was about to open app-2.log does so late, and so that name comes twice.
  expect(Object.keys(contents).filter((name) => !/^app-(\d+|2\.1)\.log\.gz$/.test(name))).toHaveLength(1);
  expect(Object.values(contents).join('').split('\n').slice(0, -1).sort()).toEqual(lines.sort());
}

test.each([
  ['its pending-archive entry', NAMED, stopsAt('openSync', /v1\.rolled/)],
  ['the rename', NAMED, stopsAt('renameSync', /\d\.decaflog$/)],
  ['it lets go of the old file', NAMED, stopsAt('unlinkSync', /v1\.hold/)],
  ['the rename, without a fileName', appender(''), stopsAt('renameSync', /\d\.decaflog$/)],
  ['it opens the next file, without a fileName', appender(''), stopsAt('openSync', /app-2\.log$/)],
])(
  'a writer that is stopped in a rollover before %s is taken over from, and loses nothing later',
  async (_, xml, stop) => {
    const stopped = await startWriter(folder, xml, [], `log.info('a'); ${stop}`);
    stopped.send('b');
    await stalled(stopped.child.pid);
    const other = await startWriter(folder, xml);
    await other.log('1', '2', '3');
    const meanwhile = Object.values(contentsOf(`${folder}/logs`));
    stopped.child.kill('SIGCONT');
    await stopped.log('c');
    const messages = [await stopped.end(), await other.end()];
    expect(meanwhile).toEqual(expect.arrayContaining(['2\n', '3\n']));
    expect(messages).toEqual([
      [],
      [expect.stringMatching(`process ${stopped.child.pid} .* a rollover, so this writer takes over`)],
    ]);
    expectLines('a', 'b', 'c', '1', '2', '3');
  },
);

test('a file that is renamed after its pending-archive entry was removed is still archived', async () => {
  const stopped = await startWriter(folder, NAMED, [], `log.info('a'); ${stopsAt('renameSync', /\d\.decaflog$/)}`);
  stopped.send('b');
  await stalled(stopped.child.pid);
  const other = await startWriter(folder, NAMED);
  await other.log('1');
  await other.end();
  const pendingArchives = namesInLogs().filter((name) => name.includes('v1.rolled'));
  stopped.child.kill('SIGCONT');
  await stopped.end();
  expect(pendingArchives).toHaveLength(1);
  expectLines('a', 'b', '1');
});

test('a compression is taken over from a writer that is stopped between two steps', async () => {
  const large = randomBytes(200_000).toString('hex');
  const stop = `setInterval(() => fs.readdirSync('logs/.app.log.decaflog').some((name) => /packed/.test(name)) &&
    !globalThis.done && (globalThis.done = process.kill(process.pid, 'SIGSTOP'))).unref();
    const { read } = fs; fs.read = (...args) => setTimeout(() => read(...args), 5)`;
  const stopped = await startWriter(folder, NAMED, [], stop);
  stopped.send(large, 'b');
  await stalled(stopped.child.pid);
  const other = await startWriter(folder, NAMED);
  await until(() => fs.existsSync(`${folder}/logs/app-1.log.gz`));
  stopped.child.kill('SIGCONT');
  await stopped.log('c');
  expect([await stopped.end(), await other.end()]).toEqual([
    [],
    [expect.stringMatching(/archiving, so this writer takes over/)],
  ]);
  expectLines(large, 'b', 'c');
});

test('one that is stopped within a step of archiving keeps its lock, and is named once while rolling goes on', async () => {
  const stopped = await startWriter(folder, NAMED, [], `log.info('a'); ${stopsAt('renameSync', /\.gz$/)}`);
  stopped.send('b');
  await stalled(stopped.child.pid);
  const other = await startWriter(folder, NAMED);
  await other.log('1', '2', '3');
  const meanwhile = contentsOf(`${folder}/logs`);
  stopped.child.kill('SIGCONT');
  const messages = [await stopped.end(), await other.end()];
  expect([meanwhile['app.log'], meanwhile['app-1.log.gz']]).toEqual(['3\n', undefined]);
  expect(messages).toEqual([[], [expect.stringMatching(/archiving, so rolled files wait beside the log until/)]]);
  expectLines('a', 'b', '1', '2', '3');
});

test('a writer of the first release, which cannot detect a takeover, keeps its roll lock and is named', async () => {
  folder = scratch({ 'logs/.app.log.decaflog/v1.lock.roll.otherhost-7-7-1-a': '' });
  const lock = `${folder}/logs/.app.log.decaflog/v1.lock.roll.otherhost-7-7-1-a`;
  const writer = await startWriter(folder, NAMED);
  fs.utimesSync(lock, Date.now() / 1000 - 11, Date.now() / 1000 - 11);
  await writer.log('1', '2');
  expect(await writer.end()).toEqual([
    expect.stringMatching(/process 7 of another container .* the file keeps growing/),
  ]);
  expect(contentsOf(`${folder}/logs`)['app.log']).toBe('1\n2\n');
});

test('a writer that keeps a rolled file open is named after ten seconds, and the later ones are archived', async () => {
  const stopped = await startWriter(folder, NAMED, [], `log.info('a')`);
  stopped.child.kill('SIGSTOP');
  const fastClock = 'const { uptime } = process; process.uptime = () => uptime() * 20';
  const other = await startWriter(folder, NAMED, [], fastClock);
  await other.log('1', '2');
  await until(() => fs.existsSync(`${folder}/logs/app-1.log.gz`));
  stopped.child.kill('SIGCONT');
  expect([await stopped.end(), await other.end()]).toEqual([
    [],
    [expect.stringMatching(/that file waits beside the log/)],
  ]);
  expectLines('a', '1', '2');
});

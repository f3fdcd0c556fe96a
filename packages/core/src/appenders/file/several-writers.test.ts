import fs from 'node:fs';
import { runNode, startNode, until } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';

const PRELUDE = `const fs = require('fs'), { getLogger, LogManager } = require('decaflog'), log = getLogger('a');`;
const WRITER = `${PRELUDE}
  const [name, count] = process.argv.slice(2);
  (async () => {
    for (let i = 0; i < Number(count); i++) {
      log.info('{} {} padding-padding.', name, i);
      // Two of the writers never let the event loop run.
      if (name < 'c' && i % 1000 === 0) await new Promise(setImmediate);
    }
  })();`;

const NAMED = 'fileName="logs/app.log"';

function project(attributes: string, policies: string, files: Record<string, string> = {}): string {
  const strategy = attributes.includes('fileName') ? '<DefaultRolloverStrategy fileIndex="nomax"/>' : '';
  const appender = `<RollingFile name="f" filePattern="logs/app-%i.log.gz" ${attributes}>
    <Policies>${policies}</Policies>${strategy}</RollingFile>`;
  return scratch({ 'log4j2.xml': withAppenders(appender), 'writer.js': WRITER, ...files });
}
const size = (text: string): string => `<SizeBasedTriggeringPolicy size="${text}"/>`;

/** Expects each writer's lines once and in order, and nothing in the folder but logs. Returns the count of files. */
function expectEveryLine(folder: string, writers: string[], count: number, killed = false): number {
  const contents = Object.entries(contentsOf(`${folder}/logs`));
  expect(contents.map(([name]) => name).filter((name) => !/^app(-\d+)?\.log(\.gz)?$/.test(name))).toEqual([]);
  const indexOf = (name: string): number => Number(/\d+/.exec(name)?.[0] ?? Infinity);
  const next = new Map(writers.map((writer) => [writer, 0]));
  for (const [name, text] of contents.sort(([a], [b]) => indexOf(a) - indexOf(b))) {
    for (const line of text.split('\n').slice(0, -1)) {
      // The kernel may stop a killed writer in mid-write, and the next line then follows its last bytes.
      const [whole, writer = '', number] = /([a-dk]) (\d+) padding-padding\.$/.exec(line) ?? [];
      if (killed && writer === 'k') continue;
      if ((whole !== line && !killed) || next.get(writer) !== Number(number))
        throw new Error(`${name} has "${line}" where ${writer} ${next.get(writer)} is next`);
      next.set(writer, Number(number) + 1);
    }
  }
  expect([...next.values()]).toEqual(writers.map(() => count));
  return contents.length;
}

async function runWriters(folder: string, writers: string[], count: number): Promise<void> {
  const results = await Promise.all(writers.map((name) => runNode(folder, ['writer.js', name, String(count)])));
  expect(results).toEqual(writers.map(() => ({ code: 0, signal: null, stdout: '', stderr: '' })));
}

test.each([
  [250_000, '100KB', NAMED],
  [40_000, '10KB', `${NAMED} immediateFlush="false"`],
  [40_000, '20KB', ''],
])('4 processes write %d lines each through 100 gzip rollovers at %s: %s', async (count, limit, attributes) => {
  const folder = project(attributes, size(limit));
  await runWriters(folder, ['a', 'b', 'c', 'd'], count);
  expect(expectEveryLine(folder, ['a', 'b', 'c', 'd'], count)).toBeGreaterThan(100);
});

test('one writer rolls at midnight, and the other follows it', async () => {
  const folder = scratch({
    'log4j2.xml': withAppenders(
      `<RollingFile name="f" ${NAMED} filePattern="logs/%d{dd}{UTC}.gz"><TimeBasedTriggeringPolicy/></RollingFile>`,
    ),
    'main.js': `let now = Date.parse('2024-03-06T23:00Z');
      Date.now = () => now;
      ${PRELUDE}
      log.info('before');
      console.log('up');
      process.stdin.resume().on('end', () => ((now += 7200_000), log.info('after')));`,
  });
  const writers = [1, 2].map(() => startNode(folder, ['main.js']));
  await until(() => writers.every(({ output }) => output.stdout));
  for (const { child } of writers) child.stdin!.end();
  await Promise.all(writers.map(({ done }) => done));
  expect(contentsOf(`${folder}/logs`)).toEqual({ '06.gz': 'before\nbefore\n', 'app.log': 'after\nafter\n' });
});

test('the survivors lose nothing while one writer is killed again and again', async () => {
  const folder = project(NAMED, size('100KB'), { 'victim.js': `console.log('up'); ${WRITER}` });
  let running = true;
  const survivors = runWriters(folder, ['a', 'b', 'c'], 250_000).finally(() => (running = false));
  while (running) {
    const { child, output, done } = startNode(folder, ['victim.js', 'k', 'Infinity']);
    await until(() => output.stdout);
    await new Promise((resolve) => setTimeout(resolve, 50 + Math.random() * 300));
    child.kill('SIGKILL');
    await done;
  }
  await survivors;
  await runWriters(folder, ['k'], 0);
  expect(expectEveryLine(folder, ['a', 'b', 'c'], 250_000, true)).toBeGreaterThan(100);
});

test('worker threads share a file, and one that is terminated blocks nothing', async () => {
  const folder = project(NAMED, size('20KB'), {
    'main.js': `const { Worker } = require('worker_threads');
      const victim = new Worker(${JSON.stringify(`${PRELUDE} setInterval(() => 0, 1000)`)} +
        ';require("worker_threads").parentPort.postMessage(0)', { eval: true });
      victim.once('message', () => victim.terminate().then(() => {
        for (const name of 'abc') new Worker('./writer.js', { argv: [name, 20000] });
      }));`,
  });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stderr: '' });
  expect(expectEveryLine(folder, ['a', 'b', 'c'], 20_000)).toBeGreaterThan(20);
});

test('a file is not compressed while a writer that hangs has it open', async () => {
  const folder = project(NAMED, size('1'), {
    'hangs.js': `${PRELUDE} log.info('first'); console.log('up'); while (!fs.existsSync('go'));`,
  });
  const { output, done } = startNode(folder, ['hangs.js']);
  await until(() => output.stdout);
  await runWriters(folder, ['a'], 1);
  const meanwhile = contentsOf(`${folder}/logs`);
  fs.writeFileSync(`${folder}/go`, '');
  await done;
  expect(Object.keys(meanwhile).filter((name) => meanwhile[name] === 'first\n')).toEqual([
    expect.stringMatching(/^app\.log\.\d+\.decaflog$/),
  ]);
  expect(contentsOf(`${folder}/logs`)).toEqual({ 'app-1.log.gz': 'first\n', 'app.log': 'a 0 padding-padding.\n' });
});

test('of writers that start together, one rolls the file of the last run', async () => {
  const folder = project(NAMED, '<OnStartupTriggeringPolicy/>', {
    'logs/app.log': 'last run\n',
    'stays.js': `${PRELUDE} log.info('up'); console.log('up'); process.stdin.resume();`,
  });
  const writers = [1, 2, 3].map(() => startNode(folder, ['stays.js']));
  await until(() => writers.every(({ output }) => output.stdout));
  for (const { child } of writers) child.stdin!.end();
  await Promise.all(writers.map(({ done }) => done));
  expect(contentsOf(`${folder}/logs`)).toEqual({ 'app-1.log.gz': 'last run\n', 'app.log': 'up\nup\nup\n' });
});

test.each([
  ['by process.exit', 'process.exit()', false],
  ['by the next start, after a signal', `process.kill(process.pid, 'SIGTERM')`, true],
])('a compression is finished %s', async (_, end, restarts) => {
  const folder = project(NAMED, size('1'), {
    'main.js': `${PRELUDE} log.info('x'.repeat(5e6)); log.info('2'); setTimeout(() => ${end}, 3);`,
  });
  await runNode(folder, ['main.js']);
  if (restarts) await runWriters(folder, ['a'], 0);
  expect(contentsOf(`${folder}/logs`)).toEqual({ 'app-1.log.gz': `${'x'.repeat(5e6)}\n`, 'app.log': '2\n' });
});

test('killed before any one file operation of a rollover, a writer leaves work that the next start finishes', async () => {
  const dies = `${PRELUDE}
    log.info('1');
    let left = Number(process.argv[2]);
    for (const name of ['openSync', 'renameSync', 'unlinkSync', 'rmSync', 'writeFileSync']) {
      const real = fs[name];
      fs[name] = (...args) => (left-- === 0 && process.kill(process.pid, 'SIGKILL'), real(...args));
    }
    log.info('2');`;
  for (let step = 0; ; step++) {
    const folder = project(NAMED, size('1'), { 'dies.js': dies, 'next.js': `${PRELUDE} log.info('3');` });
    const { signal } = await runNode(folder, ['dies.js', String(step)]);
    if (!signal) return expect(step).toBeGreaterThan(10);
    expect((await runNode(folder, ['next.js'])).stderr).toBe('');
    const { 'app-2.log.gz': second = '2\n', ...rest } = contentsOf(`${folder}/logs`);
    expect([second, rest]).toEqual(['2\n', { 'app-1.log.gz': '1\n', 'app.log': '3\n' }]);
  }
});

test('lock entries of the first format are honoured: a lease from another host counts until it runs out', async () => {
  const lockDirectory = 'logs/.app.log.decaflog';
  const folder = project(NAMED, size('1MB'), {
    'logs/app.log.17.decaflog': 'rolled\n',
    [`${lockDirectory}/v1.rolled.17.1709737445125.0`]: '',
    [`${lockDirectory}/v9.unknown`]: '',
  });
  const claim = `${folder}/${lockDirectory}/v1.hold.${fs.statSync(`${folder}/logs/app.log.17.decaflog`).ino}.otherhost-1-1-1-a`;
  fs.writeFileSync(claim, '');
  fs.utimesSync(claim, Date.now() / 1000 + 600, Date.now() / 1000 + 600);
  await runWriters(folder, ['a'], 0);
  expect(fs.existsSync(`${folder}/logs/app-1.log.gz`)).toBe(false);
  fs.utimesSync(claim, Date.now() / 1000 - 31, Date.now() / 1000 - 31);
  await runWriters(folder, ['a'], 0);
  expect(contentsOf(`${folder}/logs`)).toEqual({
    'app-1.log.gz': 'rolled\n',
    'app.log': '',
    '.app.log.decaflog/': '',
    '.app.log.decaflog/v9.unknown': '',
  });
});

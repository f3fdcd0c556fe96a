import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '@decaflog/test-support/child';
import { configuration, numbered, OUTPUTS, runService, startService } from '../../shutdown/fixtures/service';

const consoleWith = (attributes = '', layout = '') =>
  configuration(`<Console name="out" ${attributes}>${layout}</Console>`, '<AppenderRef ref="out"/>');

test.each(['direct', 'Async'] as const)('a closed pipe is reported once and stops nothing else: %s', async (kind) => {
  const { child, done, read } = startService(OUTPUTS[kind], `process.stdin.resume().on('end', logAll);`);
  child.stdout!.destroy().on('close', () => child.stdin!.end());
  const { code, stderr } = await done;
  expect(code).toBe(0);
  expect(read()).toBe(`${numbered()}end\n`);
  expect(stderr.match(/is failing: the reader has closed the pipe/g)).toHaveLength(1);
  expect(stderr).toContain('10000 events were lost');
});

test.each(['true', 'false'])('a slow reader of a non-blocking pipe gets all, with no spin: %s', async (flush) => {
  const script = `
    process.stdout._handle.setBlocking(false);
    const fs = require('node:fs');
    const { writeSync } = fs;
    let refusals = 0;
    fs.writeSync = (...args) => {
      try {
        return writeSync(...args);
      } catch (error) {
        if (refusals++ === 0) console.error('full');
        throw error;
      }
    };
    const start = performance.now();
    for (let n = 0; n < 20; n++) log.info('{} {}', n, 'é'.repeat(100_000));
    console.error(refusals / (performance.now() - start));
    process.exit();`;
  const { child, output, done } = startService(consoleWith(`immediateFlush="${flush}"`), script);
  child.stdout!.pause();
  await until(() => output.stderr.includes('full'));
  await sleep(200);
  child.stdout!.resume();
  const { stdout, stderr } = await done;
  expect(stdout === numbered(20).replaceAll('\n', ` ${'é'.repeat(100_000)}\n`)).toBe(true);
  const refusalsPerMillisecond = Number(stderr.split('\n')[1]);
  expect(refusalsPerMillisecond).toBeLessThan(1);
});

test('lines stay whole and in order with those of console.log, also when the pipe is full', async () => {
  const script = `
    console.error('starting');
    for (let n = 0; n < 40; n++) (n % 2 ? log.info.bind(log) : console.log)(n + 'x'.repeat(300_000));`;
  const { child, output, done } = startService(consoleWith(), script);
  child.stdout!.pause();
  await until(() => output.stderr.includes('starting'));
  await sleep(100);
  child.stdout!.resume();
  expect((await done).stdout.replace(/(?<!x)x{300000}\n/g, '\n').slice(0, 1000)).toBe(numbered(40));
});

test('a direct line does not overtake batched ones', async () => {
  const appenders = `
    <Console name="late" immediateFlush="false"><PatternLayout pattern="late %m%n"/></Console>
    <Console name="now"><PatternLayout pattern="now %m%n"/></Console>`;
  const xml = configuration(appenders, '<AppenderRef ref="late"/><AppenderRef ref="now"/>');
  const { stdout } = await startService(xml, `log.info('1'); log.info('2');`).done;
  expect(stdout).toBe('late 1\nnow 1\nlate 2\nnow 2\n');
});

test.each([
  ['', 'early:a\nearly:b\n'],
  ['follow="true"', 'early:a\nlate:b\n'],
  ['direct="true"', 'a\nb\n'],
])('a replaced process.stdout.write with <Console %s>', async (attributes, expected) => {
  const before = `
    const replace = (tag) => (process.stdout.write = (text) => require('node:fs').writeSync(1, tag + text));
    replace('early:');`;
  const script = `log.info('a'); replace('late:'); log.info('b');`;
  expect((await startService(consoleWith(attributes), script, before).done).stdout).toBe(expected);
});

test('follow="true" sees a replacement of a stream that was first asked for after the start', async () => {
  const script = `log.info('a');
    process.stdout.write = (text) => require('node:fs').writeSync(1, 'late:' + text);
    log.info('b');`;
  expect((await startService(consoleWith('follow="true"'), script).done).stdout).toBe('a\nlate:b\n');
});

test("the layout's charset is used", async () => {
  const xml = consoleWith('', '<PatternLayout pattern="%m" charset="UTF-16LE"/>');
  expect((await startService(xml, `log.info('ab');`).done).stdout).toBe('a\0b\0');
});

test('a reload does not repeat the footer', async () => {
  const script = `log.info('a'); require('decaflog').Configurator.reconfigure(); log.info('b');`;
  expect((await runService(OUTPUTS.Async, script)).stdout).toBe('a\nb\nend\n');
});

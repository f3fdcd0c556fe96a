import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';

const configuration = (pattern = '%c %p %m%notEmpty{ (%ex{short.message})}', more = '') => `<Configuration>
  <Appenders>
    <Console name="out"><PatternLayout pattern="${pattern}\\n" alwaysWriteExceptions="false"/></Console>
    <Rewrite name="safe"><AppenderRef ref="out"/><RedactionRewritePolicy keys="password" mask="***"/></Rewrite>
    ${more}
  </Appenders>
  <Loggers><AsyncRoot level="all" includeLocation="true"><AppenderRef ref="${more ? 'own' : 'safe'}"/></AsyncRoot></Loggers>
</Configuration>`;

const REQUIRE = ['--require', 'decaflog/register'];

async function run(code: string, flags = REQUIRE, xml = configuration()) {
  const result = await runNode(scratch({ 'log4j2.xml': xml, 'main.js': code }), [...flags, 'main.js']);
  return { ...result, lines: result.stdout.split('\n').slice(0, -1) };
}

test.each(['--require', '--import'])(
  '%s redirects the console in the main thread and workers, with the call site',
  async (flag) => {
    const { lines, stderr } = await run(
      `const { isMainThread, Worker } = require('node:worker_threads');
     if (isMainThread) new Worker(__filename).on('exit', () => console.log('main'));
     else console.warn('worker');`,
      [flag, 'decaflog/register'],
      configuration('%c %p %F:%L %m'),
    );
    expect([lines, stderr]).toEqual([['console WARN main.js:3 worker', 'console INFO main.js:2 main'], '']);
  },
);

test('every method of the console logs', async () => {
  const { lines, stderr } = await run(`
    const error = new Error('broken');
    console.log('%s has %d', 'ada', 2, { password: 's3cret' });
    console.info('{} %s \${env:HOME}');
    console.debug('%s {}', '%s', 1);
    console.log();
    console.error('failed {}', error);
    console.error(error);
    console.warn('100%% %d', error);
    console.assert(true, 'holds');
    console.assert(false, 'is %s', 'wrong');
    console.assert(false);
    console.group('outer');
    console.log('two\\nlines');
    console.groupEnd();
    console.groupEnd();
    console.count('%s'); console.count('%s'); console.countReset('%s'); console.count('%s');
    console.time('t'); console.timeLog('t', { password: 's3cret' }); console.timeEnd('t');
    console.dir({ a: { b: {} }, password: 's3cret' }, { depth: 0 });
    console.table([{ password: 's3cret' }]);`);
  expect(stderr).toBe('');
  expect(lines.map((line) => line.replace(/^console /, '').replace(/[\d.]+m?s/, 'TIME'))).toEqual([
    "INFO ada has 2 { password: '***' }",
    'INFO {} %s ${env:HOME}',
    'DEBUG %s {} 1',
    'INFO ',
    'ERROR failed {} (broken)',
    'ERROR Error: broken (broken)',
    'WARN 100% NaN',
    'ERROR Assertion failed: is wrong',
    'ERROR Assertion failed',
    'INFO outer',
    'INFO   two',
    '  lines',
    'INFO %s: 1',
    'INFO %s: 2',
    'INFO %s: 1',
    "INFO t: TIME { password: '***' }",
    'INFO t: TIME',
    "INFO { a: [Object], password: '***' }",
    'INFO ┌─────────┬──────────┐',
    '│ (index) │ password │',
    '├─────────┼──────────┤',
    "│ 0       │ '***'    │",
    '└─────────┴──────────┘',
  ]);
});

test("console.trace has its caller's stack", async () => {
  const { stdout } = await run(
    `(function work() { console.trace('at %d', 1) })()`,
    REQUIRE,
    configuration('%p %m %ex'),
  );
  expect(stdout).toMatch(/^TRACE at 1 Trace\r?\n\tat work /);
});

test('an appender that prints to the console is not called again', async () => {
  const { lines } = await run(
    `const { definePlugin, getLogger, registerPlugin } = require('decaflog');
     const append = (event) => console.log('printed', event.text);
     registerPlugin(definePlugin({ kind: 'appender', name: 'Printer', create: () => ({ append }) }));
     console.log('one');
     getLogger('app').info('two');`,
    REQUIRE,
    configuration('%m', '<Printer name="own"/>'),
  );
  expect(lines).toEqual(['printed one', 'printed two']);
});

test('a first line in an exit listener is written', async () => {
  expect((await run(`process.on('exit', () => console.log('last'))`)).lines).toEqual(['console INFO last']);
});

const OLD = 'process WARN [DEP1] DeprecationWarning: old {}';
const ODD = 'process WARN Warning: odd';

test.each([
  [[], [OLD, ODD]],
  [
    ['--import', 'decaflog/register'],
    [OLD, ODD],
  ],
  [['--no-warnings'], []],
  [['--no-deprecation'], [ODD]],
  [['--disable-warning=DEP1'], [ODD]],
  [['--disable-warning', 'Warning'], [OLD]],
  [['--trace-deprecation'], [`${OLD} (old {})`, ODD]],
])('warnings are printed once, under %j', async (flags, expected) => {
  const code = `process.emitWarning('old {}', 'DeprecationWarning', 'DEP1'); process.emitWarning('odd');`;
  expect(await run(code, [...REQUIRE, ...flags])).toMatchObject({ lines: expected, stderr: '' });
});

test.each([
  [`throw new Error('broken')`, 'FATAL Uncaught exception (broken)'],
  [`setTimeout(() => { throw 'text {}' })`, 'FATAL Uncaught exception: text {}'],
  [`Promise.reject(new Error('broken'))`, 'FATAL Unhandled rejection (broken)'],
  [`process.on('exit', () => (process.exitCode = 9)); throw new Error('broken')`, 'FATAL Uncaught exception (broken)'],
  [`process.on('uncaughtException', () => {}); throw new Error('broken')`, 'ERROR Uncaught exception (broken)'],
  [
    `process.on('uncaughtException', () => process.exit(3)); throw new Error('broken')`,
    'ERROR Uncaught exception (broken)',
  ],
  [
    `process.on('uncaughtException', (e) => { throw e }); throw new Error('broken')`,
    'ERROR Uncaught exception (broken)',
  ],
])('%s is logged, and ends as it would have', async (code, expected) => {
  const [plain, routed] = await Promise.all([run(code, []), run(code)]);
  expect(routed).toMatchObject({ lines: [`process ${expected}`], code: plain.code, signal: plain.signal });
});

test("a worker's uncaught error is logged, and still reaches its parent", async () => {
  const { lines, code } = await run(`
    const { isMainThread, Worker } = require('node:worker_threads');
    if (!isMainThread) throw new Error('broken');
    new Worker(__filename).on('error', (error) => console.log('got', error.message));`);
  expect([lines, code]).toEqual([['process FATAL Uncaught exception (broken)', 'console INFO got broken'], 0]);
});

test('an appender that may throw affects neither console calls nor how the process exits', async () => {
  const { lines, code } = await run(
    `const { definePlugin, registerPlugin } = require('decaflog');
     registerPlugin(definePlugin({ kind: 'appender', name: 'Broken', create: () => ({ append() { throw new Error('no') } }) }));
     console.log('kept');
     throw new Error('broken');`,
    REQUIRE,
    configuration('%m', '<Broken name="own" ignoreExceptions="false"/>').replaceAll('AsyncRoot', 'Root'),
  );
  expect([lines, code]).toEqual([['kept'], 1]);
});

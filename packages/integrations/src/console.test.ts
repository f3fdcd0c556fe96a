import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger } from 'decaflog';
import { asConsole } from 'decaflog/console';
import { Console } from 'node:console';
import { logToList } from './fixtures/setup';

test("it has each of the console's methods, and they work without it", () => {
  const { lines } = logToList('%c %p %F %m%notEmpty{ (%ex{short.message})}', 'all');
  const adapter = asConsole(getLogger('lib'));
  expect(Object.keys(adapter)).toEqual(expect.arrayContaining(Object.keys(new Console(process.stdout))));
  const { log, debug, error, table } = adapter;
  log('{} %s', 'a', { password: 's3cret' });
  debug('%o', { url: new URL('https://ann:s3cret@example.com/') });
  error('failed', new Error('broken'));
  table([{ body: Buffer.from('s3cret') }]);
  expect(lines()).toEqual([
    "lib INFO console.test.ts {} a { password: '***' }",
    'lib DEBUG console.test.ts { url: https://example.com/ }',
    'lib ERROR console.test.ts failed (broken)',
    expect.stringContaining('[Buffer of 6 bytes]'),
  ]);
});

test('each has its own groups and counters', () => {
  const { lines } = logToList('%m');
  const [first, second] = [asConsole(getLogger('a')), asConsole(getLogger('b'))];
  first.group();
  for (const adapter of [first, first, second]) adapter.count();
  expect(lines()).toEqual(['  default: 1', '  default: 2', 'default: 1']);
});

test("under decaflog/register, the debug package's values survive on every way into the log", async () => {
  const folder = scratch({
    'log4j2.xml': `<Configuration>
      <Appenders><Console name="out"><PatternLayout pattern="%c %m%n"/></Console></Appenders>
      <Loggers><Root level="debug"><AppenderRef ref="out"/></Root></Loggers>
    </Configuration>`,
    'main.js': `const createDebug = require(${JSON.stringify(require.resolve('debug'))});
      const log = require('decaflog').getLogger('own');
      for (const sink of [createDebug.log, console.debug, log.debug, require('decaflog/console').asConsole(log).debug]) {
        createDebug.log = sink;
        createDebug('app')('user %s has %d', 'ann', 3);
      }`,
  });
  const env = { DEBUG: 'app', DEBUG_HIDE_DATE: 'true' };
  expect(await runNode(folder, ['--require', 'decaflog/register', 'main.js'], { env })).toMatchObject({
    stderr: 'app user ann has 3\n',
    stdout: 'console app user ann has 3\nown app user ann has 3\nown app user ann has 3\n',
  });
});

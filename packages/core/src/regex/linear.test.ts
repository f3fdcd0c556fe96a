import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';

const r = String.raw;
const COUNT = 400_000;

/**
 * Each row has an expression, a piece of input that is repeated, the end of the input, and the expected result for the
 * piece and the end when matches are replaced by `*`. Plain backtracking would need about 10^11 steps for each row, and
 * the child process would be killed long before that.
 */
const CASES: [regex: string, piece: string, end: string, newPiece: string, newEnd: string][] = [
  ['(.*)foo(.*)', 'é€', '\nfoo', 'é€', '\n*'],
  ['.+?foo', 'a', '\nafoo', 'a', '\n*'],
  ['.*foo.*bar.*', 'foo', '\nfoo bar', 'foo', '\n*'],
  [r`\s+$`, ' ', 'x ', ' ', 'x*'],
  [r`\w+@\w+`, 'a', ' a@b', 'a', ' *'],
  [r`[a-z.]++=`, 'a', ' a=', 'a', ' *'],
  ['<a>.*?</a>', '<a>', '\n<a></a>', '<a>', '\n*'],
  [r`<(a|b)>.*?</\1>`, '<a>', '<b></b>', '<a>', '*'],
  [r`(\w+\s?)+!`, 'a', '. a!', 'a', '. *'],
  ['.(?=.*@)', 'a', '@b', '*', '@b'],
  [r`.(?<=key\s*)`, ' ', 'key', ' ', 'ke*'],
  ['.*b|a', 'a', '', '*', ''],
  [r`\G.*b|a`, 'a ', '', '* ', ''],
];

test('expressions that backtrack finish on a long message, with the right result', async () => {
  const escaped = (text: string) => text.replaceAll('<', '&lt;');
  const routes = CASES.map(([regex], at) => ({
    appender: `<File name="${at}" fileName="${at}.log">
      <PatternLayout pattern="%m"><Replace regex="${escaped(regex)}" replacement="*"/></PatternLayout></File>`,
    logger: `<Logger name="case${at}" level="INFO"><AppenderRef ref="${at}"/></Logger>`,
  }));
  const folder = scratch({
    'log4j2.xml': `<Configuration><Appenders>${routes.map((it) => it.appender).join('')}</Appenders>
      <Loggers>${routes.map((it) => it.logger).join('')}<Root level="OFF"/></Loggers></Configuration>`,
    'main.js': `${JSON.stringify(CASES)}.forEach(([, piece, end], at) =>
      require('decaflog').getLogger('case' + at).info(piece.repeat(${COUNT}) + end));`,
  });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stderr: '' });
  const wrong = CASES.filter(
    ([, , , piece, end], at) => fs.readFileSync(path.join(folder, `${at}.log`), 'utf8') !== piece.repeat(COUNT) + end,
  );
  expect(wrong).toEqual([]);
});

test("RegexFilter and scripts take a message on which V8's matcher would run out of time or stack", async () => {
  const folder = scratch({
    'log4j2.xml': r`<Configuration><Appenders><Console name="out"><PatternLayout pattern="%p "/><Filters>
      <RegexFilter regex=".*foo.*bar.*" onMatch="DENY" onMismatch="NEUTRAL"/>
      <RegexFilter regex="(€|\n)*" onMatch="ACCEPT" onMismatch="NEUTRAL"/>
      <ScriptFilter><Script language="groovy">logEvent.message.formattedMessage ==~ /(?s).*foo.*rab.*|.*bar/</Script></ScriptFilter>
      </Filters></Console></Appenders><Loggers><Root level="INFO"><AppenderRef ref="out"/></Root></Loggers></Configuration>`,
    'main.js': `const log = require('decaflog').getLogger('a');
      log.info('bar' + 'foo'.repeat(${COUNT}));
      log.warn('€'.repeat(8e6));
      log.error('foo'.repeat(${COUNT}) + 'bar');
      log.fatal('a'.repeat(${COUNT}) + 'bar');`,
  });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stdout: 'WARN FATAL ', stderr: '' });
});

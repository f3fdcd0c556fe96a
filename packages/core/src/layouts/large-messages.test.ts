import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import fs from 'node:fs';
import path from 'node:path';
import { withLayout } from './fixtures/layout-setup';

const SIZE = 1_000_000;
/** Room for the program and some 20 times the text, but not for an object for each character. */
const SMALL_HEAP = ['--max-old-space-size=32', '--max-semi-space-size=1'];

const pattern = (text: string, attributes = '') => `<PatternLayout pattern="${text}" ${attributes}/>`;

/** In the calls, `fill(piece)` is a string of SIZE characters. */
const CASES: [layout: string, calls: string[]][] = [
  ['<YamlLayout/>', [`log.info(fill('é<a b="c">{}\\n x y'))`, `log.info(fill('\\x01'))`]],
  ['<JsonLayout properties="true"/>', [`log.info({ [fill('"')]: fill('a\\n').repeat(2) }, 'a')`]],
  ['<XmlLayout/>', [`log.info(fill('a<').repeat(2))`]],
  ['<HtmlLayout/>', [`log.info(fill('<\\n'))`]],
  ['<EcsLayout stackTraceAsArray="true"/>', [`log.info('a', new Error(fill('a\\n')))`]],
  ['<CsvLogEventLayout/>', [`log.info(fill('"'))`]],
  ['<Rfc5424Layout newLine="true"/>', [`log.info({ a: fill(']') }, fill('\\n'))`]],
  ['<PrettyLayout/>', [`log.info(fill('a\\n'))`, `log.info({ a: fill('\\n') }, 'a')`]],
  [pattern('%enc{%m}%replace{%m}{\\W}{_}'), [`log.info(fill('/\\n'))`]],
  [pattern('%m', 'charset="GBK"'), [`log.info(fill('€'))`]],
  [
    pattern('%m%xEx'),
    [
      `log.info(fill('\\ud800'))`,
      `log.info(fill('%s'), 1, new Error('a'))`,
      `log.info(fill('{}\\\\{}'), 1)`,
      `log.info('{}', { a: fill('a\\n').repeat(2) })`,
      `log.info('{}', { a: new Error(fill('a\\n')) })`,
      `log.info('a', Object.assign(new Error('a'), { stack: fill('\\n') + ' at ' + fill(' [as ') + ' (a:1)' }))`,
      `decaflog.LogManager.getFormatterLogger('b').info(fill('%1$s'), 'four')`,
    ],
  ],
];

test.each(CASES)('%s writes large texts within a small heap', async (layout, calls) => {
  const folder = scratch({
    'log4j2.xml': `<Configuration><Appenders><File name="a" fileName="a.log">${layout}</File></Appenders>
      <Loggers><Root level="INFO"><AppenderRef ref="a"/></Root></Loggers></Configuration>`,
    'main.js': `const decaflog = require('decaflog'), log = decaflog.getLogger('a');
      const fill = (piece) => piece.repeat(${SIZE} / piece.length);
      ${calls.join(';\n')}`,
  });
  expect(await runNode(folder, [...SMALL_HEAP, 'main.js'])).toMatchObject({ code: 0, stderr: '' });
  expect(fs.statSync(path.join(folder, 'a.log')).size).toBeGreaterThan(0.9 * SIZE * calls.length);
});

test('frames past the bound are counted', () => {
  const { log, take } = withLayout(pattern('%ex'));
  log.info('a', Object.assign(new Error('a'), { stack: `Error: a${'\n    at f (a.js:1:1)'.repeat(50_007)}` }));
  const lines = take()[0]!.trimEnd().split(/\r?\n/);
  expect([lines.length, lines.at(-1)]).toEqual([50_002, '\tat [7 MORE FRAMES]']);
});

test('PrettyLayout puts the lines past its bound on one', () => {
  const { log, take } = withLayout('<PrettyLayout/>');
  log.info(`${'a\n'.repeat(10_000)}b\nc`);
  const lines = take()[0]!.trimEnd().split(/\r?\n/);
  expect([lines.length, lines.at(-1)!.trim()]).toEqual([10_001, 'b\\nc']);
});

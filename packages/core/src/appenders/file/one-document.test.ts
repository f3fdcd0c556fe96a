import fs from 'node:fs';
import { runNode } from '@decaflog/test-support/child';
import { scratch } from '@decaflog/test-support/scratch';
import { contentsOf, withAppenders } from './fixtures/log-folder';
import { PRELUDE, startWriter } from './fixtures/writers';

const JSON_LAYOUT = '<JsonLayout complete="true" compact="true" eventEol="true"/>';
const file = (layout = JSON_LAYOUT, attributes = '') =>
  `<File name="f" fileName="logs/a.log" ${attributes}>${layout}</File>`;
const rolling = (size: string, attributes = 'fileName="logs/a.log"') =>
  `<RollingFile name="f" filePattern="logs/a-%i.log.gz" ${attributes}>${JSON_LAYOUT}<SizeBasedTriggeringPolicy size="${size}"/>
    ${attributes && '<DefaultRolloverStrategy fileIndex="nomax"/>'}</RollingFile>`;
const routed = (appender: string, purge = '') =>
  `<Routing name="f"><Routes pattern="k"><Route>${appender}</Route></Routes>${purge}</Routing>`;
const messagesOf = (text: string): string[] => JSON.parse(text).map(({ message }: { message: string }) => message);

/**
 * Runs `body`, in which `ended` and `started` create a worker thread that logs the given lines. Returns the log files.
 */
async function run(appender: string, body: string, files: Record<string, string> = {}) {
  const folder = scratch({
    ...files,
    'log4j2.xml': withAppenders(appender),
    'main.js': `${PRELUDE}
      const thread = (event, lines) => new Promise((resolve) => {
        const worker = new Worker(__filename, { workerData: { lines, stays: event === 'message' } });
        worker.once(event, () => resolve(worker));
      });
      const ended = (...lines) => thread('exit', lines), started = (...lines) => thread('message', lines);
      if (isMainThread) (async () => { ${body} })();
      else {
        workerData.lines.forEach((line) => log.info(line));
        if (workerData.stays) parentPort.once('message', (line) => log.info(line)).postMessage(0);
      }`,
  });
  expect(await runNode(folder, ['main.js'])).toMatchObject({ code: 0, stderr: '' });
  return contentsOf(`${folder}/logs`);
}

const BETWEEN = `log.info('1'); await ended('2'); log.info('3');`;
const WORKERS_FIRST = `await ended('1'); await ended('2'); log.info('3');`;

describe.each([
  ['File', file()],
  ['RollingFile', rolling('1MB')],
])('JSON stays one array in a %s', (_, appender) => {
  test.each([
    ['a worker ends in between', BETWEEN],
    ['a worker writes the first record', `log.isInfoEnabled(); await ended('1', '2'); log.info('3');`],
    ['workers have ended before the main thread logs', WORKERS_FIRST],
    ['the process exits under a worker', `log.info('1'); await started('2'); log.info('3'); process.exit();`],
    [
      'a worker outlasts shutdown()',
      `log.info('1'); const w = await started('2'); await LogManager.shutdown(); w.postMessage('3');`,
    ],
    [
      'a worker is terminated after shutdown()',
      `log.info('1'); const w = await started('2', '3'); await LogManager.shutdown(); w.terminate();`,
    ],
  ])('when %s', async (_, body) => {
    const { 'a.log': text, ...rest } = await run(appender, body);
    expect([messagesOf(text!), rest]).toEqual([['1', '2', '3'], {}]);
  });
});

test.each([
  ['a file', file(JSON_LAYOUT, 'immediateFlush="false"')],
  ['a route', routed(file(JSON_LAYOUT, 'append="false"'))],
  ['an idle route', routed(rolling('1MB'), '<IdlePurgePolicy timeToLive="1" timeUnit="milliseconds"/>')],
])('JSON stays one array in %s over a pause and a reload', async (_, appender) => {
  const body = `log.info('1'); await new Promise((r) => setTimeout(r, 30)); log.info('2'); Configurator.reconfigure(); log.info('3');`;
  expect(messagesOf((await run(appender, body))['a.log']!)).toEqual(['1', '2', '3']);
});

test.each([
  [
    '<XmlLayout complete="true"/>',
    WORKERS_FIRST,
    /^<\?xml[^]*<Events (?![^]*<Events)((?!<\/Events>)[^])*>3<[^]*<\/Events>\s*$/,
  ],
  ['<HtmlLayout/>', WORKERS_FIRST, /^<!DOCTYPE(?![^]*<!DOCTYPE)((?!<\/html>)[^])*>3<[^]*<\/html>\s*$/],
  ['<PatternLayout pattern="%m" header="(" footer=")"/>', BETWEEN, /^\(123\)$/],
])('%s has one header and one footer', async (layout, body, whole) => {
  expect((await run(file(layout), body))['a.log']).toMatch(whole);
});

test('a document that a cluster worker rolls on startup keeps its footer', async () => {
  const appender = rolling('1MB')
    .replaceAll('RollingFile', 'RollingRandomAccessFile')
    .replace(/<SizeBased.*?>/, '<OnStartupTriggeringPolicy/>');
  const body = `const cluster = require('cluster');
    if (cluster.isPrimary) await LogManager.shutdown(), cluster.fork({ LINE: '1' }).on('exit', () => cluster.fork({ LINE: '2' }));
    else log.info(process.env.LINE), cluster.worker.disconnect();`;
  const documents = Object.values(await run(appender, body));
  expect(
    documents
      .filter((text) => text.includes('{'))
      .map(messagesOf)
      .sort(),
  ).toEqual([['1'], ['2']]);
});

test('the comma is left out of the first record in a charset with a byte-order mark too', async () => {
  const { 'a.log': text } = await run(file(JSON_LAYOUT.replace('/>', ' charset="UTF-16"/>')), BETWEEN);
  expect(messagesOf(text!.replace(/[\0\ufffd]/g, ''))).toEqual(['1', '2', '3']);
});

test('as in Log4j, the document of an earlier run stays closed', async () => {
  const folder = scratch({ 'logs/a.log': '[\r\n{}\r\n\r\n]\r\n' });
  fs.utimesSync(`${folder}/logs/a.log`, 1, 1);
  const writer = await startWriter(folder, withAppenders(file()));
  await writer.log('1');
  await writer.end();
  expect(contentsOf(`${folder}/logs`)['a.log']).toMatch(/^\[\r\n\{\}\r\n\r\n\]\r\n\{.*\}\r\n\r\n\]\r\n$/);
});

test.each(['fileName="logs/a.log"', ''])(
  'each archive of processes that roll together is an array: %s',
  async (attributes) => {
    const folder = scratch();
    const writers = await Promise.all(
      [1, 2, 3].map(() => startWriter(folder, withAppenders(rolling('10KB', attributes)))),
    );
    const lines = writers.map((_, writer) => Array.from({ length: 500 }, (_, line) => `${writer} ${line}`));
    await Promise.all(writers.map((writer, index) => writer.log(...lines[index]!)));
    expect(await Promise.all(writers.map((writer) => writer.end()))).toEqual([[], [], []]);
    expect(
      Object.values(contentsOf(`${folder}/logs`))
        .flatMap(messagesOf)
        .sort(),
    ).toEqual(lines.flat().sort());
  },
);

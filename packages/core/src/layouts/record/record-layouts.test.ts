import fs from 'node:fs';
import path from 'node:path';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger, LogManager } from 'decaflog';
import { withLayout } from '../fixtures/layout-setup';

function framed<E extends Error>(error: E, ...frames: string[]): E {
  return Object.assign(error, { stack: [error.name, ...frames].join('\n    at ') });
}

const [PAY, MAIN] = ['Shop.pay (/srv/shop.js:3:1)', 'App.main (/srv/app.js:9:1)'];
const failure = framed(
  new AggregateError([framed(new Error('also'))], 'all', { cause: framed(new Error(), PAY, MAIN) }),
  MAIN,
);

test('JsonLayout writes causes without the frames they share, and suppressed errors', () => {
  const { log, take } = withLayout('<JsonLayout/>');
  log.error('failed', failure);
  const unknownJar = { exact: false, location: '?', version: '?' };
  expect(JSON.parse(take()[0]!).thrown).toEqual({
    commonElementCount: 0,
    localizedMessage: 'all',
    message: 'all',
    name: 'AggregateError',
    cause: {
      commonElementCount: 1,
      name: 'Error',
      extendedStackTrace: [{ class: 'Shop', method: 'pay', file: 'shop.js', line: 3, ...unknownJar }],
    },
    extendedStackTrace: [{ class: 'App', method: 'main', file: 'app.js', line: 9, ...unknownJar }],
    suppressed: [{ commonElementCount: 0, localizedMessage: 'also', message: 'also', name: 'Error' }],
  });
});

test('XmlLayout wraps frames and suppressed errors in lists', () => {
  const { log, take } = withLayout('<XmlLayout compact="true"/>');
  log.error('failed', failure);
  expect(take()[0]).toContain(
    '</Cause><ExtendedStackTrace><ExtendedStackTraceItem class="App" method="main" file="app.js" line="9" exact="false"' +
      ' location="?" version="?"/></ExtendedStackTrace><Suppressed><SuppressedItem commonElementCount="0"',
  );
});

test('XmlLayout renames a key that is not a valid element name', () => {
  const { log, take, status } = withLayout('<XmlLayout><KeyValuePair key="@a b" value="v"/></XmlLayout>');
  log.info('text');
  expect(take()[0]).toContain('<_a_b>v</_a_b>');
  expect(status).toEqual([expect.stringContaining('is written as "_a_b"')]);
});

test('each file of a complete JsonLayout is an array, after a rollover too', async () => {
  const folder = path.join(scratch(), 'logs');
  configure(`<Configuration><Appenders>
    <RollingFile name="file" fileName="${folder}/a.json" filePattern="${folder}/a-%i.json">
      <JsonLayout complete="true"/><SizeBasedTriggeringPolicy size="500"/>
    </RollingFile></Appenders><Loggers><Root><AppenderRef ref="file"/></Root></Loggers></Configuration>`);
  for (const text of '012345') getLogger('app').error(text);
  await LogManager.shutdown();
  const files = fs.readdirSync(folder).filter((name) => name.endsWith('.json'));
  const records = files.flatMap((name) => JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')));
  expect(files.length).toBeGreaterThan(1);
  expect(records.map(({ message }) => message).sort()).toEqual([...'012345']);
});

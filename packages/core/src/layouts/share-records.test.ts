import { configure } from '@decaflog/test-support/configure';
import { getLogger, ThreadContext } from 'decaflog';

/** What each of the layouts makes of what `log` logs. */
function written(layouts: string[], log = () => getLogger('a').info('hello')): string[] {
  const { lines, status } = configure(`<Configuration>
    <Appenders>${layouts.map((layout, i) => `<List name="l${i}">${layout}</List>`).join('')}</Appenders>
    <Loggers><Root level="INFO">${layouts.map((_, i) => `<AppenderRef ref="l${i}"/>`).join('')}</Root></Loggers>
  </Configuration>`);
  log();
  expect(status).toEqual([]);
  return layouts.flatMap((_, i) => lines(`l${i}`).map((line) => line.trimEnd()));
}

const pattern = (text: string, attributes = '') => `<PatternLayout pattern="${text}" ${attributes}/>`;
const json = (resolver: string, attributes = '') =>
  `<JsonTemplateLayout eventTemplate='{"$resolver": "${resolver}"}' ${attributes}/>`;

test('equal layouts format an event once', () => {
  let asked = 0;
  const entries = { id: { toString: () => `${++asked}` } };
  const log = () => ThreadContext.run(entries, () => [1, 2].forEach(() => getLogger('a').info('hello')));
  expect(written([pattern('%X{id}'), pattern('%X{id}')], log)).toEqual(['1', '2', '1', '2']);
});

test('a counter counts for each appender', () => {
  const [first, second] = written([pattern('%notEmpty{%sn}'), pattern('%notEmpty{%sn}')]).map(Number);
  expect(second).toBe(first! + 1);
});

test('layouts that differ in a setting share nothing', () => {
  const styled = (attributes: string) => pattern('%style{%m}{red}', attributes);
  expect(written([styled(''), styled('disableAnsi="true"')])).toEqual(['\x1b[31mhello\x1b[m', 'hello']);
  const layouts = [json('message'), json('message', 'maxStringLength="2"'), json('message', 'eventDelimiter=";"')];
  expect(written(layouts)).toEqual(['"hello"', '"he…"', '"hello";']);
});

test('Replace changes only its own layout', () => {
  const replacing = '<PatternLayout pattern="%m"><Replace regex="l+" replacement="-"/></PatternLayout>';
  expect(written([replacing, pattern('%m')])).toEqual(['he-o', 'hello']);
});

test('a record formatted without the call site is not shared with an appender that has it', () => {
  const { lines } = configure(`<Configuration>
    <Appenders><List name="near">${pattern('[%F]')}</List><List name="far">${pattern('[%F]')}</List></Appenders>
    <Loggers>
      <Logger name="a" includeLocation="false"><AppenderRef ref="near"/></Logger>
      <Root level="INFO"><AppenderRef ref="far"/></Root>
    </Loggers>
  </Configuration>`);
  // The second call captures its call site in advance.
  for (let i = 0; i < 2; i++) getLogger('a').info('hello');
  expect(lines('near')).toEqual(['[]', '[]']);
  expect(lines('far')).toEqual(['[share-records.test.ts]', '[share-records.test.ts]']);
});

import { configure } from '@decaflog/test-support/configure';
import { attribute, definePlugin, element, getLogger, LogManager, matchResults, registerPlugin } from 'decaflog';

const xml = (appender: string) => `<Configuration>
  <Appenders>${appender}</Appenders>
  <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
</Configuration>`;

test('a plugin of each kind works as ours do', async () => {
  const seen: string[] = [];
  [
    definePlugin({
      kind: 'appender',
      name: 'Seen',
      elements: { layout: element.one('layout', 'Formats each event') },
      create: ({ layout }) => ({
        start: () => void seen.push('start'),
        append: (event) => void seen.push(layout.format(event)),
        stop: () => void seen.push('stop'),
      }),
    }),
    definePlugin({
      kind: 'filter',
      name: 'ShortFilter',
      attributes: { max: attribute.integer('The longest text that matches').default(80), ...matchResults },
      create: ({ max, onMatch, onMismatch }) => ({ filter: ({ text }) => (text.length <= max ? onMatch : onMismatch) }),
    }),
    definePlugin({
      kind: 'layout',
      name: 'Framed',
      elements: { inner: element.one('layout', 'What goes inside') },
      create: ({ inner }) => ({ format: (event) => `[${inner.format(event)}]` }),
    }),
    definePlugin({
      kind: 'converter',
      name: 'shout',
      create: () => ({
        compile:
          () =>
          ({ text }) =>
            text.toUpperCase(),
      }),
    }),
    definePlugin({ kind: 'lookup', name: 'twice', create: () => ({ lookup: (key) => key + key }) }),
  ].forEach(registerPlugin);
  const { status } = configure(
    xml('<Seen name="list"><ShortFilter max="${twice:1}"/><Framed><PatternLayout pattern="%shout"/></Framed></Seen>'),
  );
  getLogger('a').info('short');
  getLogger('a').info('longer than eleven');
  await LogManager.shutdown();
  expect([status, seen]).toEqual([[], ['start', '[SHORT]', 'stop']]);
});

test('a plugin that comes after the configuration still takes effect', () => {
  const { lines } = configure(xml('<List name="list"><LateLayout/></List>'));
  registerPlugin(definePlugin({ kind: 'layout', name: 'LateLayout', create: () => ({ format: () => 'late' }) }));
  getLogger('a').info('m');
  expect(lines()).toEqual(['late']);
});

const fail = (): never => {
  throw new Error('broken');
};

test('a filter that throws loses no event and is reported once', () => {
  registerPlugin(definePlugin({ kind: 'filter', name: 'BrokenFilter', create: () => ({ filter: fail }) }));
  const { status, lines } = configure(xml('<List name="list"><BrokenFilter/><PatternLayout pattern="%m"/></List>'));
  for (const text of ['a', 'b']) getLogger('a').info(text);
  expect([lines(), status]).toEqual([['a', 'b'], ['ERROR <BrokenFilter> threw, which counts as NEUTRAL: broken']]);
});

test('an appender that throws reaches the caller only with ignoreExceptions="false"', () => {
  registerPlugin(definePlugin({ kind: 'appender', name: 'Broken', create: () => ({ append: fail }) }));
  const { status } = configure(xml('<Broken name="list"/>'));
  for (const text of ['a', 'b']) getLogger('a').info(text);
  expect(status).toEqual([expect.stringMatching(/Appender "list" is failing: broken/)]);
  configure(xml('<Broken name="list" ignoreExceptions="false"/>'));
  expect(() => getLogger('a').info('m')).toThrow('Appender "list" failed: broken');
});

import { until } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { definePlugin, element, getLogger, registerPlugin, type LogEvent, type PluginKinds } from 'decaflog';

const xml = (appenders: string, ref = 'list') =>
  `<Configuration><Appenders>${appenders}</Appenders><Loggers><Root level="info"><AppenderRef ref="${ref}"/></Root></Loggers></Configuration>`;
const list = (pattern = '%m') => `<List name="list"><PatternLayout pattern="${pattern}"/></List>`;
const rewrite = (policy: string) =>
  xml(`${list('%m%X')}<Rewrite name="r"><${policy}/><AppenderRef ref="list"/></Rewrite>`, 'r');

/** Untyped, so that a test can return what a JavaScript user might. */
const register = (kind: keyof PluginKinds, name: string, product: object) =>
  registerPlugin(definePlugin({ kind, name, create: () => product as any }));

const fail = (): never => {
  throw new Error('cannot read hunter2');
};
const BUGS = { Throws: fail, Async: async () => fail(), ReturnsNothing: () => undefined };

test('a rewrite policy can set the message to a string, which replaces the parameters', () => {
  registerPlugin(
    definePlugin({
      kind: 'rewritePolicy',
      name: 'Shorten',
      create: () => ({ rewrite: (event) => event.copy({ message: event.text === 'drop 1' ? '' : 'new {}' }) }),
    }),
  );
  const { lines, status } = configure(rewrite('Shorten'));
  for (const format of ['drop {}', 'keep {}']) getLogger('a').info(format, 1);
  expect([lines(), status]).toEqual([['{}', 'new {}{}'], []]);
});

describe.each(Object.entries(BUGS))('with the bug %s', (bug, broken) => {
  test('a rewrite policy leaves the event unchanged, and is reported once', () => {
    register('rewritePolicy', `Enrich${bug}`, { rewrite: broken });
    const { lines, status } = configure(rewrite(`Enrich${bug}`));
    for (const message of ['a', 'b']) getLogger('a').info(message);
    expect([lines(), status]).toEqual([['a{}', 'b{}'], [expect.stringContaining('so the event is unchanged')]]);
  });

  test.each([
    [`Mask${bug}`, undefined],
    [`Declared${bug}`, true],
  ])('the policy %s, which hides secrets, logs the event without them', (name, hidesSecrets) => {
    register('rewritePolicy', name, { rewrite: broken, hidesSecrets });
    const { lines, status } = configure(rewrite(name));
    getLogger('a').info({ password: 'hunter2' }, 'it is hunter2');
    expect(lines()).toEqual([`[withheld: ${name} failed]{}`]);
    expect(status).toEqual([expect.not.stringContaining('hunter2')]);
  });

  test('a pattern selector gives way to a default pattern', () => {
    register('patternSelector', `Choose${bug}`, { format: broken });
    const { lines, status } = configure(xml(`<List name="list"><PatternLayout><Choose${bug}/></PatternLayout></List>`));
    getLogger('a').info('kept');
    expect([lines(), status.length]).toEqual([[expect.stringMatching(/ INFO {2}a - kept\s+$/)], 1]);
  });

  test('an arbiter counts as false', () => {
    register('arbiter', `If${bug}`, { evaluate: broken });
    const { lines, status } = configure(
      xml(`<List name="list"><If${bug}><LevelMatchFilter level="off"/></If${bug}></List>`),
    );
    getLogger('a').info('kept');
    expect([lines(), status]).toEqual([['kept'], [expect.stringContaining('counts as false')]]);
  });
});

test('a converter that throws costs only its own part of the line', () => {
  register('converter', 'broken', { compile: () => fail });
  const { lines, status } = configure(xml(list('%broken %m')));
  getLogger('a').info('kept');
  expect([lines(), status.length]).toEqual([['%broken kept'], 1]);
});

test('a converter that only fails on the dummy event that finds the printed fields is not reported', () => {
  register('converter', 'initial', { compile: () => (event: LogEvent) => event.text[0]!.toUpperCase() });
  const { lines, status } = configure(xml(list('%initial %X')));
  getLogger('a').info({ id: 1 }, 'kept');
  expect([lines(), status]).toEqual([['K {id=1}'], []]);
});

test('an arbiter that is true keeps its content, and a selector gets its PatternMatch elements', () => {
  register('arbiter', 'Always', { evaluate: () => true });
  registerPlugin(
    definePlugin({
      kind: 'patternSelector',
      name: 'ByLogger',
      elements: { matches: element.many('patternMatch', 'A pattern for each logger') },
      create({ matches }, context) {
        const layouts = new Map(
          matches.map(({ key, pattern }) => [key, context.create('layout', 'PatternLayout', { pattern })!]),
        );
        return { format: (event) => layouts.get(event.loggerName)!.format(event) };
      },
    }),
  );
  const selector = '<ByLogger><PatternMatch key="a" pattern="A %m"/><PatternMatch key="b" pattern="B %m"/></ByLogger>';
  const { lines, status } = configure(
    xml(`<Always><List name="list"><PatternLayout>${selector}</PatternLayout></List></Always>`),
  );
  for (const name of ['a', 'b']) getLogger(name).info('m');
  expect([lines(), status]).toEqual([['A m', 'B m'], []]);
});

test('a purge policy sets the idle time of each route, and one that throws keeps the route open', async () => {
  const stopped: string[] = [];
  const idleMillis = (key: string) => (key === 'broken' ? fail() : key === 'short' ? 0 : 3_600_000);
  register('purgePolicy', 'ByKey', { idleMillis });
  registerPlugin(
    definePlugin({
      kind: 'appender',
      name: 'Probe',
      create: ({ name }) => ({ append() {}, stop: () => void stopped.push(name) }),
    }),
  );
  const routes = '<Routes pattern="$${event:Logger}"><Route><Probe name="${event:Logger}"/></Route></Routes>';
  const { status } = configure(xml(`<Routing name="r">${routes}<ByKey/></Routing>`, 'r'));
  for (const name of ['long', 'broken', 'short']) getLogger(name).info('m');
  await until(() => stopped.length > 0);
  expect([stopped, status]).toEqual([['short'], [expect.stringContaining('so the route stays open')]]);
});

import { configure } from '@decaflog/test-support/configure';
import { definePlugin, getLogger, MarkerManager, registerPlugin, SystemProperties, ThreadContext } from 'decaflog';

const log = getLogger('app');
const list = (name: string, layout: string) =>
  `<List name="${name}">${layout.startsWith('<') ? layout : `<PatternLayout pattern="${layout}"/>`}</List>`;
const setUp = (appenders: string, ...refs: string[]) =>
  configure(`<Configuration><Appenders>${appenders}</Appenders>
    <Loggers><Root level="info">${refs.map((ref) => `<AppenderRef ref="${ref}"/>`).join('')}</Root></Loggers>
  </Configuration>`);

registerPlugin(
  definePlugin({
    kind: 'layout',
    name: 'ContextLayout',
    create: () => ({ format: (event) => JSON.stringify(event.contextData.toObject()) }),
  }),
);

afterEach(() => SystemProperties.set('log4j2.appendFields', undefined));

test('one message names the lost keys, no value, and both fixes', () => {
  const { lines, status } = setUp(list('list', '%m %X{shown}'), 'list');
  log.info({ shown: 1 }, 'first');
  log.debug({ disabled: 1 }, 'second');
  ThreadContext.run({ ambient: 1 }, () => log.info('third'));
  expect(status).toEqual([]);
  log.child({ tenant: 'hidden' }).info('fourth', { shown: 1, orderId: 'hidden' });
  log.info('fifth', { more: 1 });
  expect(lines()).toEqual(['first 1', 'third ', 'fourth 1', 'fifth ']);
  expect(status).toEqual([expect.stringMatching(/^WARN .*"app": orderId, tenant\. .*%X.*-Dlog4j2\.appendFields=true/)]);
  expect(status[0]).not.toContain('hidden');
});

test.each([
  ['%m %X', true],
  ['%m %X{id, other}', true],
  ['%m %notEmpty{%X{other} %X{id}}', true],
  ['%m $${ctx:id}', true],
  ['<JsonTemplateLayout/>', true],
  ['<JsonLayout properties="true"/>', true],
  ['<GelfLayout/>', true],
  ['<EcsLayout/>', true],
  ['<Rfc5424Layout/>', true],
  ['<HtmlLayout/>', true],
  ['<CsvLogEventLayout/>', true],
  ['<ContextLayout/>', true],
  [`<JsonTemplateLayout eventTemplate='{"id":{"$resolver":"mdc","key":"id"}}'/>`, true],
  [`<JsonTemplateLayout eventTemplate='{"m":{"$resolver":"message"}}'/>`, false],
  ['<JsonLayout/>', false],
  ['<GelfLayout includeThreadContext="false"/>', false],
  ['%m %X{other} %x %uuid', false],
])('%s prints the field: %s', (layout, prints) => {
  const { lines, status } = setUp(list('list', layout), 'list');
  log.info('text', { id: 'the-value' });
  expect([lines().join().includes('the-value'), status.length]).toEqual([prints, prints ? 0 : 1]);
});

test('it is enough that one appender prints each field, also behind others', () => {
  const { status } = setUp(
    `${list('a', '%X{a}')}${list('b', '%X{b}')}<Async name="async"><AppenderRef ref="rewrite"/></Async>
    <Rewrite name="rewrite"><AppenderRef ref="b"/><RedactionRewritePolicy keys="b"/></Rewrite>`,
    'a',
    'async',
  );
  log.info({ a: 1, b: 2 }, 'text');
  expect(status).toEqual([]);
});

test('appendFields prints after the message just what a layout leaves out, after redaction', () => {
  SystemProperties.set('log4j2.appendFields', 'true');
  const selector = `<PatternLayout><MarkerPatternSelector defaultPattern="%m"><PatternMatch key="ALL" pattern="%X %m"/></MarkerPatternSelector></PatternLayout>`;
  const { lines, status } = setUp(
    `${list('some', '%X{id} %m;')}${list('all', '%X %m')}${list('chosen', selector)}
    <Rewrite name="safe"><AppenderRef ref="some"/><RedactionRewritePolicy keys="token" mask="***"/></Rewrite>`,
    'safe',
    'all',
    'chosen',
  );
  ThreadContext.run({ ambient: 0 }, () => log.child({ token: 't' }).info('order {}', 7, { id: 1, paid: true }));
  log.info(MarkerManager.getMarker('ALL'), 'marked', { id: 2 });
  expect(lines('some')).toEqual(['1 order 7 {paid=true, token=***};', '2 marked;']);
  expect(lines('all')).toEqual(['{ambient=0, id=1, paid=true, token=t} order 7', '{id=2} marked']);
  expect(lines('chosen')).toEqual(['order 7 {id=1, paid=true, token=t}', '{id=2} marked']);
  expect(log.explain('INFO', 'text', { a: 1 }).writes[0]!.output).toBe(' text {a=1};');
  expect(status).toEqual([]);
});

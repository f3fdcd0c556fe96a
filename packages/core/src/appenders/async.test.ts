import { Configurator, getLogger } from 'decaflog';
import { configureMain, faulty, list } from './fixtures/setup';

const log = getLogger('test');

test('only the appenders behind it see a batched event without a call site', () => {
  configureMain(`
    <List name="behind"/><List name="list"/>
    <Async name="async"><AppenderRef ref="behind"/><DisruptorBlockingQueue spinPolicy="WAITING"/></Async>
    <Rewrite name="main"><AppenderRef ref="async"/><AppenderRef ref="list"/></Rewrite>`);
  log.info('text');
  const seen = (name: string) => Configurator.getAppender(name)!.events!.map((event) => [event.batched, event.located]);
  expect(seen('behind')).toEqual([[true, false]]);
  expect(seen('list')).toEqual([[false, true]]);
});

test.each([
  ['at once', '<AppenderRef ref="now"/>', ['text']],
  ['later', '<AppenderRef ref="late"/>', ['text']],
  ['together', '<AppenderRef ref="now"/><AppenderRef ref="now"/>', ['text']],
  ['beside one that works', '<AppenderRef ref="now"/><AppenderRef ref="null"/>', []],
])('errorRef, with appenders that fail %s', (_, references, expected) => {
  const { lines } = configureMain(`
    <Faulty name="now" ignoreExceptions="false"/><Faulty name="late" late="true"/><Null/>${list()}
    <Async name="main" errorRef="list">${references}</Async>`);
  log.info('text');
  faulty.giveUp();
  expect(lines()).toEqual(expected);
});

test('a failure behind it is reported and never thrown', () => {
  const { status } = configureMain(
    '<Faulty name="now" ignoreExceptions="false"/><Async name="main"><AppenderRef ref="now"/></Async>',
  );
  log.info('text');
  expect(status).toEqual([expect.stringContaining('out of order')]);
});

test('explain follows it', () => {
  const { lines } = configureMain(`${list()}<Async name="main"><AppenderRef ref="list"/></Async>`);
  expect(log.explain('INFO', 'text').writes).toMatchObject([{ appender: 'list', output: 'text' }]);
  expect(lines()).toEqual([]);
});

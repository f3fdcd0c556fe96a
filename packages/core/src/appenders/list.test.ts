import { Configurator, getLogger, ThreadContext } from 'decaflog';
import { configureMain } from './fixtures/setup';

const log = getLogger('test');

test('keeps events as they were at the call, until it is cleared', () => {
  configureMain('<List name="main"/>');
  const state = ['before'];
  ThreadContext.run({ user: 'ada' }, () => log.info('{}', state));
  state[0] = 'after';
  const main = Configurator.getAppender('main')!;
  expect(main.messages).toEqual(['[before]']);
  expect(main.events!.map((event) => [event.text, event.contextData.get('user')])).toEqual([['[before]', 'ada']]);
  main.clear!();
  expect([main.messages, main.events]).toEqual([[], []]);
});

test('entryPerNewLine splits records', () => {
  const { lines } = configureMain(
    '<List name="main" entryPerNewLine="true"><PatternLayout header="head%n" pattern="%p%n%m%n"/></List>',
  );
  log.warn('text');
  expect(lines('main')).toEqual(['head', 'WARN', 'text']);
});

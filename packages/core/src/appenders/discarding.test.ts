import { Configurator, getLogger } from 'decaflog';
import { configureMain } from './fixtures/setup';

const log = getLogger('test');

test('explain says that Null discards the event', () => {
  configureMain('<Null name="main"/>');
  expect(log.explain('INFO', 'text').logged).toBe(false);
  expect(String(log.explain('INFO', 'text'))).toContain('discards the event');
});

test('CountingNoOp counts logged events, and not explained ones', () => {
  configureMain('<CountingNoOp name="main"/>');
  log.info('one');
  log.info('two');
  log.explain('INFO', 'three');
  expect(Configurator.getAppender('main')).toMatchObject({ count: 2 });
});

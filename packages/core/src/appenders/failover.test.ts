import { getLogger } from 'decaflog';
import { configureMain, faulty, list } from './fixtures/setup';

const log = getLogger('test');

const failover = (primary: string, others: string[], attributes = '', name = 'main') => `
  <Failover name="${name}" primary="${primary}" ${attributes}>
    <Failovers>${others.map((ref) => `<AppenderRef ref="${ref}"/>`).join('')}</Failovers>
  </Failover>`;
const APPENDERS = `<Faulty name="now"/><Faulty name="late" late="true"/>${list()}`;

test('a failed primary is reported once and left alone', () => {
  const { lines, status } = configureMain(APPENDERS + failover('now', ['list']));
  log.info('one');
  log.info('two');
  expect(lines()).toEqual(['one', 'two']);
  expect(faulty.attempts).toBe(1);
  expect(status).toEqual([expect.stringMatching(/primary "now" of Failover "main" is failing: out of order/)]);
  const explanation = log.explain('INFO', 'three');
  expect(explanation.writes).toMatchObject([{ appender: 'list' }]);
  expect(String(explanation)).toContain('the primary "now" has failed');
});

test('the primary takes over again after the interval', () => {
  const { lines, status } = configureMain(APPENDERS + failover('now', ['list'], 'retryIntervalSeconds="0"'));
  log.info('one');
  faulty.broken = false;
  log.info('two');
  expect(lines()).toEqual(['one']);
  expect(status.at(-1)).toMatch(/works again; 0 events were lost/);
});

test.each([
  ['fails later', failover('late', ['list'])],
  ['fails later, as does the next', failover('late', ['now', 'late', 'list'])],
  ['does not exist', failover('missing', ['list'])],
  ['is an Async', `<Async name="async"><AppenderRef ref="now"/></Async>${failover('async', ['list'])}`],
  ['is a Failover', failover('late', ['now'], '', 'inner') + failover('inner', ['list'])],
])('each event arrives once when the primary %s', (_, appenders) => {
  const { lines } = configureMain(APPENDERS + appenders);
  log.info('one');
  log.info('two');
  faulty.giveUp();
  faulty.giveUp();
  expect(lines()).toEqual(['one', 'two']);
});

test('when all fail, the caller hears of it only if the file asks', () => {
  const { status } = configureMain(APPENDERS + failover('now', ['now']));
  log.info('text');
  expect(status.at(-1)).toContain('Appender "main" is failing: out of order');
  configureMain(APPENDERS + failover('now', ['now'], 'ignoreExceptions="false"'));
  expect(() => log.info('text')).toThrow('out of order');
});

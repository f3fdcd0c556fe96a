import { configure } from '@decaflog/test-support/configure';
import { getLogger, Level } from 'decaflog';
import { withLayout } from '../fixtures/layout-setup';

test('a counted record keeps its line breaks, and counts bytes', () => {
  const { log, take } = withLayout('<Rfc5424Layout useTlsMessageFormat="true" newLine="true"/>');
  log.info('é\n你');
  const [, length, record] = /^(\d+) (.*)$/s.exec(take()[0]!)!;
  expect(record).toMatch(/ - - é\n你\n$/);
  expect(Number(length)).toBe(Buffer.byteLength(record!));
});

test('an event without a required key is refused, and that is reported', () => {
  const { log, take, status } = withLayout('<Rfc5424Layout mdcRequired="user, id"/>');
  log.info({ user: 'ann' }, 'refused');
  log.info({ user: 'ann', id: 7 }, 'taken');
  expect(take()).toEqual([expect.stringContaining('[mdc@32473 id="7" user="ann"] taken')]);
  expect(status[0]).toContain('lacks "id"');
});

test('a dash stands where every element was discarded', () => {
  const { log, take } = withLayout(`<Rfc5424Layout><LoggerFields discardIfAllFieldsAreEmpty="true">
    <KeyValuePair key="user" value="%X{user}"/></LoggerFields></Rfc5424Layout>`);
  log.info('[forged@1 a="b"]');
  expect(take()).toEqual([expect.stringMatching(/ \d+ - - \[forged/)]);
});

test('a custom level has the severity of the next more severe standard one', () => {
  const { log, take } = withLayout('<Rfc5424Layout facility="KERN"/>');
  log.log(Level.forName('NOTICE', 350), 'text');
  expect(take()[0]).toMatch(/^<4>1 /);
});

test.each([
  ['appName="Order Service" messageId="an id"', 'Order?Service', 'an?id'],
  ['appName="caf&#233;&#10;" messageId=""', 'caf??', '-'],
  [`appName="${'a'.repeat(60)}" messageId="${'m'.repeat(60)}"`, 'a'.repeat(48), 'm'.repeat(32)],
  ['appName=""', '-', '-'],
])('with %s, each header field is one word of the allowed length', (attributes, appName, messageId) => {
  const { log, take } = withLayout(`<Rfc5424Layout ${attributes}/>`);
  log.info('text');
  expect(take()[0]!.split(' ').slice(3)).toEqual([appName, `${process.pid}`, messageId, '-', 'text']);
});

test("the configuration's name is made one word too", () => {
  const { lines } = configure(`<Configuration name="Order Service">
    <Appenders><List name="list"><Rfc5424Layout/></List></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers></Configuration>`);
  getLogger('test').info('text');
  expect(lines()[0]!.split(' ')[3]).toBe('Order?Service');
});

test('configured ids and prefixes cannot break the structured data', () => {
  const { log, take } = withLayout(`<Rfc5424Layout mdcId="m d" mdcPrefix="p=" eventPrefix="e ">
    <LoggerFields sdId="a]b" enterpriseId="1"><KeyValuePair key="level" value="%p"/></LoggerFields></Rfc5424Layout>`);
  log.info({ user: 'ann' }, 'text');
  expect(
    take()[0]!
      .match(/\[.*?]/g)!
      .sort(),
  ).toEqual(['[a?b@1 e?level="INFO"]', '[m?d@32473 p?user="ann"]']);
});

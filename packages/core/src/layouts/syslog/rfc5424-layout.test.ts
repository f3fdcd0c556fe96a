import { Level } from 'decaflog';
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

import { configure } from '@decaflog/test-support/configure';
import { checkProperty } from '@decaflog/test-support/property';
import { getLogger, Level, MapMessage, MarkerManager, ThreadContext } from 'decaflog';
import fc from 'fast-check';
import { format } from 'node:util';
import { AWKWARD_VALUES } from '../layouts/fixtures/awkward-values';

const setUp = (pattern: string, more = '') =>
  configure(`<Configuration>${more}
    <Appenders><List name="list"><PatternLayout pattern="${pattern}" alwaysWriteExceptions="false"/></List></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
  </Configuration>`);

const log = getLogger('app');
const AUDIT = MarkerManager.getMarker('AUDIT');
const boom = new Error('boom');
const other = new Error('other');

test.each<[string, unknown[], string]>([
  ['fields after the text', ['placed', { id: 7 }], 'placed|{id=7}|'],
  ['fields after parameters', ['order {}', 7, { paid: true }], 'order 7|{paid=true}|'],
  ['fields before and after', [{ a: 1, b: 1 }, 'x', { b: 2 }], 'x|{a=1, b=2}|'],
  ['an object that {} takes', ['got {}', { id: 7 }], 'got { id: 7 }|{}|'],
  ['an object that %o takes', ['got %o', { id: 7 }], 'got { id: 7 }|{}|'],
  ['an object with a text of its own', ['got', { toString: () => 'mine' }], 'got mine|{}|'],
  ['two objects', ['got', { a: 1 }, { b: 2 }], 'got { a: 1 }|{b=2}|'],
  ['fields, then an error', ['failed', { id: 7 }, boom], 'failed|{id=7}|boom'],
  ['an error, then fields', ['failed', boom, { id: 7 }], 'failed|{id=7}|boom'],
  ['an error that {} takes, then fields', ['failed: {}', boom, { id: 7 }], 'failed: Error: boom|{id=7}|boom'],
  ['an error alone beside {}, as in Java', ['failed: {}', boom], 'failed: {}|{}|boom'],
  ['an error alone beside %s', ['failed: %s', boom], 'failed: Error: boom|{}|boom'],
  ['an error that %s takes', ['%s failed: %s', 'job', boom], 'job failed: Error: boom|{}|'],
  ['an error after values', ['job', 7, boom], 'job 7|{}|boom'],
  ['an encoded URL with an error', ['GET /%d0%b0', boom], 'GET /%d0%b0|{}|boom'],
  ['an encoded URL with fields', ['GET /%f0', { id: 7 }], 'GET /%f0|{id=7}|'],
  ['the field err', [{ err: boom, id: 7 }, 'failed'], 'failed|{id=7}|boom'],
  ['the field error', ['failed', { error: boom }], 'failed|{}|boom'],
  ['the field err beside a throwable', [{ err: other }, 'failed', boom], 'failed|{err=Error: other}|boom'],
  ['a field err that is no error', [{ err: 'text' }, 'failed'], 'failed|{err=text}|'],
  ['err alone', [{ err: boom }], 'Error: boom|{}|boom'],
  ['err in a map message', [{ err: boom, id: 7 }], 'id="7"|{}|boom'],
  ['an error and fields first', [boom, { id: 7 }, 'failed {}', 1], 'failed 1|{id=7}|boom'],
  ['fields and an error first', [AUDIT, { id: 7 }, boom, 'failed'], 'failed|{id=7}|boom'],
  ['two errors', [boom, 'failed', other], 'failed Error: other|{}|boom'],
  ['an error with fields and no text', [boom, { id: 7 }], 'Error: boom|{id=7}|boom'],
  ['a message with fields', [new MapMessage({ a: 1 }), { id: 7 }], 'a="1"|{id=7}|'],
  ['values without a text', [42, 'is', [1, 'a']], "42 is [ 1, 'a' ]|{}|"],
  ['a supplier after the text', ['state', () => 7], 'state 7|{}|'],
  ['a text alone', ['100%s sure %% {}'], '100%s sure %% {}|{}|'],
  ['values that look like formats', ['%s %s', '%s {}', '${env:HOME}', '%d'], '%s {} ${env:HOME} %d|{}|'],
  ['%s beside {}', ['%s {}', 1], '%s 1|{}|'],
  ['what is no number', ['%d %i %f', 'one', Symbol('two'), [{}]], 'one Symbol(two) [ {} ]|{}|'],
  ['%c', ['%cred', 'color: red'], '%cred color: red|{}|'],
])('%s', (_, args, line) => {
  const { lines, status } = setUp('%m|%X|%ex{short.message}');
  log.info(...(args as [unknown]));
  expect([lines(), status]).toEqual([[line], []]);
});

test('a text without {} takes its values as the console does', () => {
  const { lines } = setUp('%m');
  const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const scalar = fc.oneof(fc.string(), number, fc.boolean(), fc.constantFrom(null, undefined));
  const piece = fc.oneof(
    fc.tuple(fc.constantFrom('%d', '%i', '%f'), number),
    fc.tuple(fc.constantFrom('%s', '%j', '%O', '%% %s'), scalar),
  );
  checkProperty(
    fc.property(fc.array(piece), fc.array(fc.oneof(scalar, fc.bigInt())), (pieces, rest) => {
      const args = [pieces.map(([specifier]) => specifier).join(' '), ...pieces.map(([, value]) => value), ...rest];
      log.info(...(args as [unknown]));
      expect(lines().at(-1)).toBe(format(...args));
    }),
  );
});

test('values beyond the {} are dropped with one warning for that text', () => {
  const { lines, status } = setUp('%m');
  for (const text of ['first {}', 'first {}', 'second {}']) log.info(text, 1, 2, boom);
  log.explain('INFO', 'third {}', 1, 2);
  expect(lines()).toEqual(['first 1', 'first 1', 'second 1']);
  expect(status).toEqual([
    expect.stringContaining('"first {}" has no place'),
    expect.stringContaining('"second {}" has no place'),
  ]);
});

test('a text without {} keeps its format and parameters for filters and layouts', () => {
  const { lines } = configure(`<Configuration>
    <Appenders><List name="list"><RegexFilter regex="row %s" useRawMsg="true"/><CsvParameterLayout/></List></Appenders>
    <Loggers><Root level="info"><AppenderRef ref="list"/></Root></Loggers>
  </Configuration>`);
  log.info('row %s', 1, 'b');
  expect(lines()).toEqual(['1,b\r\n']);
});

test('fields at the end reach a context-wide filter', () => {
  const filter =
    '<ContextMapFilter onMatch="ACCEPT" onMismatch="NEUTRAL"><KeyValuePair key="user" value="ann"/></ContextMapFilter>';
  const { lines } = setUp('%m %X', filter);
  for (const user of ['bob', 'ann']) ThreadContext.run({}, () => log.debug('seen {}', 1, { user }));
  expect(lines()).toEqual(['seen 1 {user=ann}']);
});

test.each<[unknown[], string]>([
  [['hello'], 'INFO hello {}'],
  [['error'], 'INFO error {}'],
  [['port', 3000], 'INFO port 3000 {}'],
  [['user %s', 'ann'], 'INFO user ann {}'],
  [[{ id: 7 }, 'placed'], 'INFO placed {id=7}'],
  [[{ level: 'warn', message: 'late', id: 7 }], 'WARN late {id=7}'],
  [['warn', 'late'], 'WARN late {}'],
  [[Level.WARN, 'late', { id: 7 }], 'WARN late {id=7}'],
  [['warning', 'late'], 'ERROR late {}'],
  [['verbose', 'late'], 'ERROR late {}'],
  [[undefined, 'late'], 'ERROR late {}'],
])('log takes %j', (args, line) => {
  const { lines, status } = setUp('%p %m %X');
  log.log(...(args as [unknown]));
  expect(lines()).toEqual([line]);
  expect(status).toEqual(line.startsWith('ERROR') ? [expect.stringContaining('is not a level')] : []);
});

test('no awkward value, in any place, makes a call throw or lose its line', () => {
  const { lines } = setUp('%m %X %ex');
  const makers = [
    ...Object.values(AWKWARD_VALUES),
    () => 'a {}',
    () => 'a %s %d %j %o',
    () => boom,
    () => AUDIT,
    () => ({}),
  ];
  const method = fc.constantFrom('info', 'error', 'log');
  checkProperty(
    fc.property(method, fc.array(fc.nat(makers.length - 1), { maxLength: 5 }), (name, picks) => {
      const before = lines().length;
      log[name](...(picks.map((pick) => makers[pick]!()) as [unknown]));
      expect(lines()).toHaveLength(before + 1);
    }),
    400,
  );
});

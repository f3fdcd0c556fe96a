import { configure } from '@decaflog/test-support/configure';
import {
  Configurator,
  EventLogger,
  getLogger,
  Level,
  LogManager,
  MarkerManager,
  registerContextDataProvider,
  StructuredDataMessage,
  ThreadContext,
} from 'decaflog';

const setUp = (pattern: string, level = 'trace', more = '') =>
  configure(`<Configuration>${more}
    <Appenders><List name="list"><PatternLayout pattern="${pattern}" alwaysWriteExceptions="false"/></List></Appenders>
    <Loggers><Root level="${level}"><AppenderRef ref="list"/></Root></Loggers>
  </Configuration>`);

const AUDIT = MarkerManager.getMarker('AUDIT');

describe('calling forms', () => {
  const error = new Error('boom');
  test.each([
    ['parameters', ['a {} b {}', 1, 'x'], 'a 1 b x|||{}'],
    ['a left-over error', ['a {}', 1, error], 'a 1||boom|{}'],
    ['an error alone', [error], 'Error: boom||boom|{}'],
    ['an error first', [error, 'a {}', 1], 'a 1||boom|{}'],
    ['a supplier', ['a {}', () => 7], 'a 7|||{}'],
    ['a marker', [AUDIT, 'a {}', 1], 'a 1|AUDIT||{}'],
    ['no marker', [null, 'a'], 'a|||{}'],
    ['a map message', [AUDIT, { b: 2, a: 1 }], 'a="1" b="2"|AUDIT||{}'],
    ['context data', [{ id: 7 }, 'a {}', 1], 'a 1|||{id=7}'],
    ['a marker and context data', [AUDIT, { id: 7 }, 'a'], 'a|AUDIT||{id=7}'],
    ['a lookup', ['${env:HOME} {}', '${env:HOME}'], '${env:HOME} ${env:HOME}|||{}'],
  ])('%s', (_, args, line) => {
    const { lines } = setUp('%m|%marker|%ex{short.message}|%X');
    getLogger('a').info(...(args as [unknown]));
    expect(lines()).toEqual([line]);
  });
});

test('each method has its level, and a disabled call runs no supplier', () => {
  const { lines } = setUp('%p', 'info');
  const log = getLogger('a');
  const supplier = jest.fn();
  for (const method of ['trace', 'debug'] as const) log[method]('{}', supplier);
  for (const method of ['info', 'warn', 'error', 'fatal'] as const) log[method]('m');
  log.log('warn', 'm');
  log.log(Level.forName('NOTICE', 350), 'm');
  expect(lines()).toEqual(['INFO', 'WARN', 'ERROR', 'FATAL', 'WARN', 'NOTICE']);
  expect(supplier).not.toHaveBeenCalled();
  expect([log.isTraceEnabled(), log.isDebugEnabled(), log.isInfoEnabled(), log.isEnabled('ERROR')]).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('a misspelt level keeps the line and is reported once', () => {
  const { lines, status } = setUp('%p %m');
  for (const text of ['a', 'b']) getLogger('a').log('WRAN', text);
  expect(lines()).toEqual(['ERROR a', 'ERROR b']);
  expect(status).toEqual([expect.stringContaining('"WRAN" is not a level')]);
});

test("flow methods print Log4j's texts and markers, and return their argument", () => {
  const { lines } = setUp('%p %marker %m %ex{short.message}');
  const log = getLogger('a');
  const error = new Error('boom');
  log.traceEntry();
  log.traceEntry('find({})', 7);
  log.traceEntry(null, 1, 2);
  log.traceExit();
  expect(log.traceExit(5)).toBe(5);
  expect(log.traceExit('got {}', 6)).toBe(6);
  log.catching(error);
  expect(log.throwing('WARN', error)).toBe(error);
  log.catching('a text');
  expect(lines().map((line) => line.trim())).toEqual([
    'TRACE ENTER[ FLOW ] Enter',
    'TRACE ENTER[ FLOW ] Enter find(7)',
    'TRACE ENTER[ FLOW ] Enter params(1, 2)',
    'TRACE EXIT[ FLOW ] Exit',
    'TRACE EXIT[ FLOW ] Exit with(5)',
    'TRACE EXIT[ FLOW ] Exit got 6',
    'ERROR CATCHING[ EXCEPTION ] Catching boom',
    'WARN THROWING[ EXCEPTION ] Throwing boom',
    'ERROR CATCHING[ EXCEPTION ] Catching a text',
  ]);
});

test('EventLogger passes even a level of OFF', () => {
  const { lines } = setUp('%p %c %marker %m', 'off');
  EventLogger.logEvent(new StructuredDataMessage('id', 'text', 'Audit', { a: 1 }));
  expect(lines()).toEqual(['OFF EventLogger EVENT Audit [id a="1"] text']);
});

test('the nearest source of context data wins: call, child, scope, provider', () => {
  const { lines } = setUp('%X');
  const remove = registerContextDataProvider(() => ({ a: 'provider', b: 'provider', c: 'provider', d: 'provider' }));
  const child = getLogger('a').child({ c: 'child' }).child({ d: 'child' });
  ThreadContext.run({ b: 'scope', c: 'scope' }, () => child.info({ d: 'call' }, 'm'));
  remove();
  child.info('m');
  expect(lines()).toEqual(['{a=provider, b=scope, c=child, d=call}', '{c=child, d=child}']);
});

test('a provider that throws costs only its entries', () => {
  const { lines, status } = setUp('%m');
  const remove = registerContextDataProvider(() => {
    throw new Error('no tenant');
  });
  getLogger('a').info('one');
  getLogger('a').info('two');
  remove();
  expect(lines()).toEqual(['one', 'two']);
  expect(status).toEqual(['ERROR A context data provider failed: no tenant']);
});

test('held loggers and their children follow setLevel and a new configuration', () => {
  const first = setUp('%c %m', 'warn');
  const log = getLogger('a.b.c');
  const child = log.child({});
  log.debug('dropped');
  Configurator.setLevel('a.b', 'debug');
  log.debug('1');
  child.debug('2');
  getLogger('a.bc').debug('dropped');
  Configurator.setRootLevel(Level.INFO);
  getLogger('a').info('3');
  expect(first.lines()).toEqual(['a.b.c 1', 'a.b.c 2', 'a 3']);
  const second = setUp('new %m', 'info');
  expect(child.isDebugEnabled()).toBe(false);
  log.debug('dropped');
  log.info('4');
  expect(second.lines()).toEqual(['new 4']);
});

test('no value makes a call throw', () => {
  const { lines } = setUp('%m %X');
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const fail = () => {
    throw new Error('no');
  };
  const getter = Object.defineProperty({}, 'a', { get: fail, enumerable: true });
  const cycle: any = {};
  cycle.self = cycle;
  const values = [proxy, getter, cycle, fail, { toString: fail }, 1n, Symbol('s'), Object.create(null), undefined];
  const log = getLogger('a');
  for (const value of values) {
    log.info(value);
    log.info(value, 'text');
    log.info('{}', value);
    log.info({ value }, 'text');
    log.log(value, 'text');
  }
  expect(lines()).toHaveLength(values.length * 5);
});

test('logging from inside toString writes both lines, and endless nesting stops', () => {
  const { lines, status } = setUp('%m');
  const log = getLogger('a');
  log.info('outer {}', { toString: () => (log.info('inner'), 'x') });
  expect(lines()).toEqual(['inner', 'outer x']);
  const endless = (): object => ({ toString: () => (log.info('{}', endless()), 'again') });
  log.info('{}', endless());
  expect(lines().slice(2)).toEqual(Array(4).fill('again'));
  expect(status).toEqual([expect.stringContaining('nest more than 4 deep')]);
});

test('an event after shutdown becomes a status message', async () => {
  const { status } = setUp('%m', 'info');
  const log = getLogger('a');
  await LogManager.shutdown();
  log.debug('dropped');
  log.info('late {}', 1);
  expect(status).toEqual(['WARN Logged after shutdown(): INFO a late 1']);
});

describe('explain', () => {
  const xml = `<Configuration>
    <Appenders>
      <List name="list"><BurstFilter level="info" rate="0.001" maxBurst="1"/><PatternLayout pattern="%p %m%n"/></List>
    </Appenders>
    <Loggers>
      <Logger name="a" level="info"/>
      <Root level="error"><AppenderRef ref="list"/></Root>
    </Loggers>
  </Configuration>`;

  test('names the level that dropped an event', () => {
    configure(xml);
    const explanation = getLogger('a.b').explain('DEBUG', 'm');
    expect(explanation.logged).toBe(false);
    expect(String(explanation)).toBe(
      [
        'DEBUG on "a.b"',
        '└─ level INFO of Logger "a" (log4j2.xml:6) DENY: DEBUG is less severe than INFO',
        'Dropped by level INFO of Logger "a" (log4j2.xml:6).',
      ].join('\n'),
    );
  });

  test('shows the line, writes nothing and does not count towards a BurstFilter', () => {
    const { lines } = configure(xml);
    const log = getLogger('a');
    for (let round = 0; round < 3; round++)
      expect(log.explain('INFO', 'n={}', 1).writes).toMatchObject([{ appender: 'list', output: 'INFO n=1\n' }]);
    expect(lines()).toEqual([]);
    log.info('real');
    expect(lines()).toHaveLength(1);
    expect(String(log.explain('INFO'))).toMatch(/Dropped by BurstFilter \(log4j2.xml:3\)\.$/);
  });
});

import { read, refusal } from '../fixtures/read';

const readLines = (...lines: string[]) => read(lines.join('\n'), 'log4j2.properties');

test('an element stands at its type, and an attribute at its own line', () => {
  const { root } = readLines('# comment', 'appender.a.name = \\', '  out', 'appender.a.type = Console');
  const appender = root.children[0]!.children[0]!;
  expect([appender.position.line, appender.attributes[0]]).toMatchObject([4, { value: 'out', position: { line: 2 } }]);
});

test('several context-wide filters are combined in the order of their list', () => {
  const { outline } = readLines(
    'filters = b, a',
    'filter.a.type = A',
    'filter.b.type = B',
    'filter.b.p.type = P',
    'filter.b.p.key = k',
  );
  expect(outline).toBe('Configuration[Filters[B[P(key=k)] A]]');
});

test('scripts, asynchronous loggers and filters on references are read', () => {
  const { outline } = readLines(
    'script.s.type = Script',
    'script.s.text = return true',
    'rootLogger.type = asyncRoot',
    'rootLogger.appenderRef.x.ref = out',
    'rootLogger.appenderRef.x.filter.f.type = F',
  );
  expect(outline).toBe('Configuration[Scripts[Script"return true"] Loggers[asyncRoot[AppenderRef(ref=out)[F]]]]');
});

test('a component without a type costs only itself', () => {
  const { outline, problems } = readLines(
    'appenders = a, b',
    'appender.a.type = Console',
    'appender.a.layout.pattern = %m',
  );
  expect(outline).toBe('Configuration[Appenders[Console]]');
  expect(problems).toEqual([
    'ERROR 1: "appenders" lists "b", but no key starts with appender.b',
    'ERROR 3: appender.a.layout is left out, since appender.a.layout.type is missing',
  ]);
});

test("Log4j 1's format and a broken escape are refused by name", () => {
  expect(refusal('\nlog4j.rootLogger = INFO', 'a.properties')).toMatch(/^a.properties:2:1 .*format of Log4j 1/);
  expect(refusal('\nproperty.dir = C:\\users', 'a.properties')).toMatch(/^a.properties:2:1 \\u needs four/);
});

test('keys that Log4j passes over have no effect, and are reported', () => {
  const { outline, problems } = readLines(
    'appender.a.type = A',
    'appender.a.filter.type = F',
    'rootLogger.appenderRefs.a.ref = a',
  );
  expect(outline).toBe('Configuration[Appenders[A] Loggers[Root]]');
  expect(problems).toEqual([
    expect.stringContaining('WARN 3: rootLogger.appenderRefs is ignored'),
    'WARN 2: appender.a.filter.type is ignored; it needs a word of your choice, as in appender.a.filter.main.type',
  ]);
});

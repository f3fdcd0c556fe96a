import { configure } from '@decaflog/test-support/configure';
import { getLogger } from 'decaflog';

/** The extra elements stand on lines 3 and 6. */
const setUp = (appenders = '', loggers = '') =>
  configure(`<Configuration>
    <Appenders><List name="list"><PatternLayout pattern="%c %m"/></List>
${appenders}
    </Appenders>
    <Loggers><Root level="info"><AppenderRef ref="list"/></Root>
${loggers}
    </Loggers>
  </Configuration>`);

test('a clean file has nothing to report', () => {
  expect(setUp().status).toEqual([]);
});

test.each([
  [
    'an unknown element',
    '<Consol name="c"/>',
    '',
    /^ERROR log4j2.xml:3:1: <Consol> is not a known.*did you mean "Console"/,
  ],
  [
    'what needs a JVM',
    '<JDBC name="db"><Column name="a"/></JDBC>',
    '',
    /^ERROR log4j2.xml:3:1: <JDBC> needs a JVM.*Socket/,
  ],
  ["a third party's plugin", '<GeodeAlert name="g"/>', '', /^ERROR log4j2.xml:3:1: <GeodeAlert>.*registerPlugin/],
  [
    'an unknown attribute',
    '',
    '<Logger name="x" levle="warn"/>',
    /^ERROR log4j2.xml:6:18: .*"levle"; did you mean "level"/,
  ],
  ['a bad value', '', '<Logger name="x" level="warning"/>', /^WARN log4j2.xml:6:18: .*"warning".*did you mean "WARN"/],
  [
    'a missing attribute',
    '',
    '<Logger level="warn"/>',
    /^ERROR log4j2.xml:6:1: <Logger> is left out: it needs the attribute "name"/,
  ],
  [
    'a dangling reference',
    '',
    '<Logger name="x"><AppenderRef ref="lsit"/></Logger>',
    /^ERROR log4j2.xml:6:31: .*"lsit"; did you mean "list"/,
  ],
  [
    'a misplaced element',
    '',
    '<Logger name="x"><PatternLayout/></Logger>',
    /^ERROR log4j2.xml:6:18: <PatternLayout> has no effect inside <Logger>/,
  ],
  [
    'two filters',
    '',
    '<Logger name="x"><DenyAllFilter/><NoMarkerFilter/></Logger>',
    /^ERROR log4j2.xml:6:34: .*inside <Filters>/,
  ],
  [
    'two appenders of one name',
    '<Null name="n"/><Null name="n"/>',
    '',
    /^WARN log4j2.xml:3:1: A later appender is also named "n"/,
  ],
])('%s is reported with its place, and the rest works', (_, appenders, loggers, message) => {
  const { status, lines } = setUp(appenders, loggers);
  getLogger('a').info('m');
  expect(status).toEqual([expect.stringMatching(message)]);
  expect(lines()).toEqual(['a m']);
});

test('a reference to a skipped appender says so', () => {
  const { status } = setUp('<JMS name="q"/>', '<Logger name="x"><AppenderRef ref="q"/></Logger>');
  expect(status[1]).toMatch(/The appender "q" was left out/);
});

test('names take any letter case, attributes may be elements, and Properties may come last', () => {
  const { status, lines } = configure(`<configuration>
    <APPENDERS><list><NAME>list</NAME><patternlayout><Pattern>\${p} %m</Pattern></patternlayout></list></APPENDERS>
    <loggers><root><level>Info</level><appender-ref REF="list"/></root></loggers>
    <properties><property name="p">\${q}!</property><Property name="q" value="hi"/></properties>
  </configuration>`);
  getLogger('a').info('m');
  expect([status, lines()]).toEqual([[], ['hi! m']]);
});

test('elements that only tune a JVM are accepted', () => {
  const { status, lines } = configure(`<Configuration>
    <AsyncWaitStrategyFactory class="com.acme.Waiting"/>
    <Appenders>
      <List name="list"><MessageLayout/></List>
      <Async name="async"><AppenderRef ref="list"/><JCToolsBlockingQueue/></Async>
    </Appenders>
    <Loggers><Root level="info"><AppenderRef ref="async"/></Root></Loggers>
  </Configuration>`);
  getLogger('a').info('m {}', 1);
  expect([status, lines()]).toEqual([[], ['m 1']]);
});

// The behaviour that each message describes is recorded from Log4j in packages/conformance.
import { SystemProperties } from 'decaflog';
import { findingsOf, LAYOUT, sourcesOf, testRule, xmlOf, type Snippets } from '../fixtures/findings';
import { lint } from './lint';

const BURST = '<BurstFilter level="INFO" maxBurst="3"/>';

testRule(
  'limit-counts-disabled-calls',
  [
    [{ top: BURST }, 'disabled DEBUG calls'],
    [{ top: BURST, level: 'TRACE', loggers: '<Logger name="a" level="WARN"/>' }, 'disabled INFO calls'],
  ],
  [
    { inAppender: LAYOUT + BURST },
    { top: BURST, level: 'TRACE' },
    { top: `<Filters><ThresholdFilter level="INFO"/>${BURST}</Filters>` },
  ],
);

testRule(
  'accept-lifts-all-levels',
  [
    [{ top: '<StringMatchFilter text="alive" onMatch="DENY" onMismatch="ACCEPT"/>' }, 'write onMismatch="NEUTRAL"'],
    [{ top: '<NoMarkerFilter onMatch="ACCEPT"/>' }, 'even TRACE events are logged; write onMatch="NEUTRAL"'],
  ],
  [
    { top: '<MarkerFilter marker="AUDIT" onMatch="ACCEPT" onMismatch="NEUTRAL"/>' },
    { top: '<ThresholdFilter level="DEBUG" onMatch="ACCEPT"/>' },
    { top: '<NoMarkerFilter onMatch="ACCEPT"/>', level: 'TRACE' },
  ],
);

const rolling = (name: string, strategy: string, fileName = 'fileName="logs/a.log"'): Snippets => ({
  appenders: `<RollingFile name="out" ${fileName} filePattern="logs/a-${name}.log">${LAYOUT}<OnStartupTriggeringPolicy/>${strategy}</RollingFile>`,
});
const MAX = '<DefaultRolloverStrategy max="2"/>';
const DELETE = '<Delete basePath="logs"><IfLastModified age="30d"/></Delete>';

testRule(
  'max-is-not-retention',
  [
    [rolling('%d{yyyy-MM-dd}-%i', MAX), 'max="2" applies to each date'],
    [rolling('%d{yyyy-MM-dd}', MAX), 'has no effect without %i'],
    [rolling('$${date:yyyy-MM}/%i', MAX), '<Delete>'],
    [rolling('%d{yyyy-MM-dd}-%i', '<DirectWriteRolloverStrategy maxFiles="2"/>', ''), 'maxFiles="2"'],
  ],
  [
    rolling('%i', MAX),
    rolling('%d{EEE}-%i', MAX),
    rolling('%d{yyyy-MM-dd}-%i', '<DefaultRolloverStrategy/>'),
    rolling('%d{yyyy-MM-dd}-%i', `<DefaultRolloverStrategy max="2">${DELETE}</DefaultRolloverStrategy>`),
  ],
);

const mask = (inner: string): string => `%replace{${inner}}{pin=\\d+}{***}`;
const layout = (pattern: string, attributes = '', children = ''): Snippets => ({
  inAppender: `<PatternLayout pattern="${pattern}%n" ${attributes}>${children}</PatternLayout>`,
});

testRule(
  'mask-misses-errors',
  [
    [layout(mask('%m')), 'added after the pattern'],
    [layout(`%highlight{${mask('%msg')}} %xEx`), 'prints outside it'],
    [layout(`${mask('%m')} %ex{short.message}`), 'move %ex inside'],
    [layout(`%replace{${mask('%m')} %ex}{card=\\d+}{***}`), 'masks pin='],
  ],
  [
    layout(mask('%m %ex')),
    layout(`${mask('%m')} ${mask('%ex')}`),
    layout(`${mask('%m')}%ex{none}`),
    layout(mask('%m'), 'alwaysWriteExceptions="false"'),
    layout(mask('%m'), '', '<Replace regex="pin=\\d+" replacement="***"/>'),
    layout('%replace{%m}{\\s+}{ }'),
  ],
);

test('an attribute of the root that is written as an element gets a note, and an unknown one a warning', () => {
  expect(lint(sourcesOf(xmlOf({ top: '<monitorInterval>60</monitorInterval>' }))).findings).toMatchObject([
    { severity: 'note', message: expect.stringContaining('<Configuration monitorInterval="…">') },
  ]);
  expect(findingsOf({ top: '<stauts>off</stauts>' })).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('did you mean "status"') },
  ]);
});

test('a profile that differs from the active one only in letter case is reported', () => {
  SystemProperties.set('spring.profiles.active', 'prod');
  expect(findingsOf({ top: '<SpringProfile name="dev | !Prod"/>' })).toMatchObject([
    {
      rule: 'profile-letter-case',
      message: expect.stringContaining('"Prod" does not match the active profile "prod"'),
    },
  ]);
  expect(findingsOf({ top: '<SpringProfile name="prod, Dev"/>' })).toEqual([]);
});

test('a backslash before a lookup is not called a Windows path', () => {
  expect(
    findingsOf({ appenders: `<File name="out" fileName="\\\${sys:user.dir}/a.log">${LAYOUT}</File>` }),
  ).toMatchObject([{ message: expect.stringContaining('a backslash does not escape a lookup') }]);
});

test('a shared suffix does not make one appender name look like a typo for another', () => {
  const appenders = `<Console name="FileAppender">${LAYOUT}</Console>`;
  const messageFor = (name: string): string =>
    findingsOf({ appenders, inRoot: `<AppenderRef ref="${name}"/>` }).at(-1)!.message;
  expect(messageFor('ConsoleAppender')).toContain('there are FileAppender');
  expect(messageFor('FlieAppender')).toContain('did you mean "FileAppender"');
  expect(messageFor('FileApender')).toContain('did you mean "FileAppender"');
});

describe('in YAML', () => {
  const LOGGERS = 'Loggers: { Root: { level: INFO, AppenderRef: { ref: out } } }';
  const messagesOf = (...lines: string[]): string =>
    lint(sourcesOf(['Configuration:', ...lines].join('\n  '), 'log4j2.yaml'))
      .findings.map(({ message }) => message)
      .join('\n');

  test.each([
    ['Filters', '{ Console: { name: out, Filters: [NoMarkerFilter: {}, NoMarkerFilter: {}] } }'],
    ['Filters', '{ Console: { name: out, Filters: [type: NoMarkerFilter, type: NoMarkerFilter] } }'],
    ['Appenders', '[Console: { name: a }, Console: { name: out }]'],
    ['Appenders', '[{ type: Console, name: out }]'],
  ])('a list under %s is named as the cause: %s', (key, appenders) => {
    const messages = messagesOf(`Appenders: ${appenders}`, LOGGERS);
    expect(messages).toContain(`each item of a list under "${key}" is a separate element`);
    expect(messages).not.toMatch(/put them|move these/);
  });

  test.each([
    ['Appenders:', '\u00a0 Console: { name: out }'],
    ['Appenders:', '  Console:', '    name\u00a0: out'],
    ['Appenders:', '  Console:', '    name:\u00a0out', '    target: SYSTEM_OUT'],
  ])('a no-break space is named as the cause (%#)', (...lines) => {
    expect(messagesOf(...lines, LOGGERS)).toContain('a no-break space (U+00A0)');
  });
});

test.each([
  ['"Console"', 'the quotes count as part of its name'],
  ['\u00a0Console', 'its name contains a no-break space (U+00A0)'],
])('in a properties file, the type %s is explained', (type, cause) => {
  const { findings } = lint(
    sourcesOf(`appender.c.type = ${type}\nappender.c.name = out\nrootLogger = INFO, out`, 'log4j2.properties'),
  );
  expect(findings[0]!.message).toContain(`${cause}; did you mean "Console"?`);
});

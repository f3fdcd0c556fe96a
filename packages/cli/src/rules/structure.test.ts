import { findingsOf, LAYOUT, REF, testRule, type Snippets } from '../fixtures/findings';

const OUT = `<Console name="out">${LAYOUT}</Console>`;
const TWO = `${OUT}<Console name="spare">${LAYOUT}</Console>`;
const file = (name: string): string => `<File name="out" fileName="${name}">${LAYOUT}</File>`;
const pattern = (text: string): Snippets => ({ inAppender: `<PatternLayout pattern="${text}%n"/>` });
const routing = (appender: string): Snippets => ({
  appenders: `<Routing name="out"><Routes pattern="$\${ctx:tenant}"><Route>${appender}</Route></Routes></Routing>`,
});

testRule(
  'unused-appender',
  [[{ appenders: TWO }, 'add <AppenderRef ref="spare"/>']],
  [
    { appenders: TWO, inRoot: `${REF}<SpringProfile name="dev"><AppenderRef ref="spare"/></SpringProfile>` },
    { appenders: TWO, inRoot: '<AppenderRef ref="${sys:appender:-out}"/>' },
    { appenders: TWO, loggers: '<Logger name="a" levelAndRefs="INFO, spare"/>' },
    {
      appenders: `${TWO}<Failover name="f" primary="spare"><Failovers>${REF}</Failovers></Failover>`,
      inRoot: '<AppenderRef ref="f"/>',
    },
  ],
);

testRule(
  'duplicate-logger',
  [[{ loggers: '<Logger name="a" level="WARN"/>\n<Logger name="a"/>' }, 'declared again on line 5']],
  [{ loggers: '<Logger name="a"/><Logger name="A"/><Logger name="a.b"/>' }],
);

testRule(
  'doubled-lines',
  [
    [{ loggers: `<Logger name="a">${REF}</Logger>` }, 'twice to "out": here, and again by the root logger'],
    [
      {
        appenders: `${OUT}<Async name="later">${REF}</Async>`,
        loggers: '<Logger name="a"><AppenderRef ref="later"/></Logger>',
      },
      'additivity="false"',
    ],
  ],
  [
    { loggers: `<Logger name="a" additivity="false">${REF}</Logger>` },
    { loggers: `<Logger name="a" additivity="false"/><Logger name="a.b">${REF}</Logger>` },
    { loggers: `<Logger name="a" level="OFF">${REF}</Logger>` },
    {
      loggers: `<Logger name="a"><AppenderRef ref="out"><ThresholdFilter level="INFO" onMatch="DENY" onMismatch="NEUTRAL"/></AppenderRef></Logger>`,
    },
  ],
);

testRule(
  'unresolved-lookup',
  [
    [
      { top: '<Properties><Property name="folder">logs</Property></Properties>', appenders: file('${foldr}/a.log') },
      'did you mean "folder"?',
    ],
    [
      {
        top: '<Properties><Property name="dir">${sys:no.such}</Property></Properties>',
        appenders: file('${dir}/a.log'),
      },
      'which ${dir} needs',
    ],
    [{ appenders: file('${env:NO_SUCH:logs}/a.log') }, '${env:NO_SUCH:-logs}'],
    [{ appenders: file('${ctx:tenant}.log') }, 'use <Routing>'],
    [pattern('${evn:USER}'), 'there is no lookup "evn"'],
  ],
  [
    { appenders: file('${sys:no.such:-logs}/${date:yyyy}.log') },
    { top: '<Properties><Property name="unused">${sys:no.such}</Property></Properties>' },
    pattern('${ctx:user} $${sys:set.later} ${main:0} ${hostName}'),
    routing(file('${ctx:tenant}.log')),
    { top: '<ScriptFilter><Script language="groovy">"${loggerName}" == "a"</Script></ScriptFilter>' },
  ],
);

testRule(
  'early-lookup',
  [[pattern('${ctx:user:-nobody}'), 'write $${ctx:user:-nobody}']],
  [pattern('$${ctx:user:-nobody}'), pattern('${env:NO_SUCH:-nobody}')],
);

if (process.platform !== 'win32') {
  testRule(
    'windows-path',
    [
      [{ appenders: file('D:/logs/a.log') }, 'D: is just the name of a folder'],
      [{ appenders: file('logs\\a.log') }, 'write /'],
    ],
    [{ appenders: file('logs/a-12:00.log') }],
  );
}

testRule(
  'needs-jvm',
  [
    [{ appenders: `${OUT}<JDBC name="db"/>` }, '<JDBC> needs a JVM'],
    [pattern('${jndi:app/name}'), 'JNDI needs a JVM'],
  ],
  [{ appenders: `<Async name="out" bufferSize="80"><AppenderRef ref="c"/></Async><Console name="c"/>` }],
);

describe('appenders that a service builds later', () => {
  testRule(
    'load',
    [[routing(`<File name="f" fileName="a.log" apend="true">${LAYOUT}</File>`), 'did you mean "append"?']],
    [routing('<Console name="c" target="${ctx:stream}"/>')],
  );

  test('every member of an AppenderSet is looked into', () => {
    const members = ['%m', '%Level%n'].map(
      (text, index) => `<Console name="c${index}"><PatternLayout pattern="${text}"/></Console>`,
    );
    const appenders = `<ScriptAppenderSelector name="out"><Script>"c0"</Script><AppenderSet>${members.join('')}</AppenderSet></ScriptAppenderSelector>`;
    expect(findingsOf({ appenders }).map(({ rule }) => rule)).toEqual(['no-line-end', 'converter-prefix']);
  });
});

describe('a ScriptArbiter', () => {
  const arbiter = (content: string, script = 'true'): string =>
    `\n<ScriptArbiter><Script>${script}</Script>${content}</ScriptArbiter>`;
  const rulesOf = (appenders: string): string[] => findingsOf({ appenders }).map(({ rule }) => rule);

  test('raises no alarm that depends on its result', () => {
    expect(rulesOf(arbiter(OUT) + arbiter(file('a.log')))).toEqual([]);
  });

  test('has each of its branches checked', () => {
    const faulty = (text: string): string => `<Console name="out"><PatternLayout pattern="${text}"/></Console>`;
    const select = `<Select>${arbiter(faulty('%m'))}\n<DefaultArbiter>${faulty('%Level%n')}</DefaultArbiter></Select>`;
    expect(rulesOf(select)).toEqual(['no-line-end', 'converter-prefix']);
  });

  test('has its script compiled', () => expect(rulesOf(OUT + arbiter('', '1 +* 2'))).toContain('load'));
});

import { scratch } from '@decaflog/test-support/scratch';
import { LAYOUT, sourcesOf, xmlOf, type Snippets } from '../fixtures/findings';
import { decaflog } from '../fixtures/run-command';
import { lint } from './lint';
import { checkPortability } from './portability';

const findingsIn = (content: string, file?: string): string[] =>
  lint(sourcesOf(content, file), (model) => checkPortability(model, []))
    .findings.filter(({ rule }) => /^(not-portable|needs-java-)/.test(rule))
    .map(({ position, severity, message }) => `${position.line} ${severity} ${message}`);

const pattern = (text: string): Snippets => ({ inAppender: `<PatternLayout pattern="${text}%n"/>` });
const trusting = (store: string): Snippets => ({
  appenders: `<Socket name="out" port="1">${LAYOUT}<Ssl><TrustStore ${store}/></Ssl></Socket>`,
});
const appender = (appenders: string): Snippets => ({ appenders });

test.each<[Snippets, string]>([
  [
    { top: '<Filters><samplingfilter rate="0.5" key="id"/></Filters>' },
    '2 error Log4j does not have <samplingfilter>;',
  ],
  [{ top: '<SamplingFilter/>' }, '2 error Log4j does not have <SamplingFilter>'],
  [{ inAppender: '<PrettyLayout/>' }, '3 error Log4j does not have <PrettyLayout>'],
  [appender('<Console name="out" DEBUGCONSOLE="false"/>'), 'the attribute "DEBUGCONSOLE" on <Console>; remove it'],
  [{ inAppender: '\n<DebugConsole>true</DebugConsole>' }, '4 error Log4j does not accept the attribute "DebugConsole"'],
  [{ inAppender: '<SyslogLayout includeNL="true"/>' }, '"includeNL" on <SyslogLayout>; write "newLine"'],
  [appender(`<Socket name="out" port="1">${LAYOUT}<SslConfig/></Socket>`), 'the name <SslConfig>; write <Ssl>'],
  [appender('<Null name="out" ignoreExceptions="true"/>'), '"ignoreExceptions" on <Null>; remove it'],
  [appender('<Null name="out"><ThresholdFilter/></Null>'), '<ThresholdFilter> inside <Null>'],
  [trusting('location="${env:CA:-ca.pem}"'), '3 error Log4j does not accept a PEM store in <TrustStore>'],
  [trusting('location="ca" type="pem"'), 'the type PEM'],
  [pattern('${env:A:-${base64:YQ==}}'), '3 error Log4j does not have the lookup ${base64:…}'],
  [{ top: '<Properties><Property name="a">$${base64:YQ==}</Property></Properties>' }, '2 error'],
  [
    { top: '<SystemPropertyArbiter propertyName="unset">\n<ThrowableFilter/></SystemPropertyArbiter>' },
    '3 error Log4j does not have <ThrowableFilter>',
  ],
  [
    appender(`<Routing name="out"><Routes pattern="$\${ctx:a}"><Route>
      <Console name="inner"><PrettyLayout/></Console></Route></Routes></Routing>`),
    '4 error Log4j does not have <PrettyLayout>',
  ],
  [{ inAppender: '<EcsLayout/>' }, '3 note In Java, <EcsLayout> needs co.elastic.logging:log4j2-ecs-layout'],
  [pattern('%notEmpty{%clr{%m}}'), 'note In Java, %clr needs org.springframework.boot:spring-boot'],
])('%j has one finding', (snippets, words) => {
  expect(findingsIn(xmlOf(snippets))).toEqual([expect.stringContaining(words)]);
});

test.each<Snippets>([
  pattern('${base64:-default} ${env:HOME:-base64:} %d %m'),
  trusting('location="pem.p12" type="PKCS12"'),
  { inAppender: '<RFC5424Layout includeNL="true"/>' },
  { top: '<ThreadContextMapFilter operator="or"><KeyValuePair key="a" value="b"/></ThreadContextMapFilter>' },
  { top: '<ScriptFilter><Script language="javascript">"${base64:x}" == ""</Script></ScriptFilter>' },
])('%j is portable', (snippets) => expect(findingsIn(xmlOf(snippets))).toEqual([]));

test.each([
  ['log4j2.properties', 'status = warn\nfilter.a.type = ContextKeyFilter\nfilter.a.key = id'],
  ['log4j2.yaml', 'Configuration:\n  ContextKeyFilter: { key: id }'],
  ['log4j2.xml', '<Configuration strict="true">\n<Filter type="ContextKeyFilter" key="id"/></Configuration>'],
])('an extension is found in %s', (file, content) => {
  expect(findingsIn(content, file)).toEqual([expect.stringMatching(/^2 error .*<ContextKeyFilter>/)]);
});

test("only --portable fails on an extension, and a user's own plugin is a warning", async () => {
  const folder = scratch({
    'ours.xml': xmlOf({ top: '<DuplicateMessageFilter/>' }),
    'own.xml': xmlOf({ top: '<OwnFilter/>', inAppender: '<JsonTemplateLayout/>' }),
    'plugin.js': `exports.own = require('decaflog').definePlugin({
      kind: 'filter', name: 'OwnFilter', create: () => ({ filter: () => 'NEUTRAL' }) });`,
  });
  const calls = ['ours.xml', 'ours.xml --portable', 'own.xml --portable --plugin ./plugin.js'];
  expect(await Promise.all(calls.map((call) => decaflog(folder, `check ${call}`)))).toMatchObject([
    { code: 0, stdout: 'No problems in ours.xml.\n' },
    { code: 1, stdout: expect.stringMatching(/^ours.xml:2:1: error: .*\[not-portable]\n/) },
    { code: 0, stdout: expect.stringMatching(/^own.xml:2:1: warning: .*\[needs-java-plugin]\n[^]*0 errors and 1 w/) },
  ]);
});

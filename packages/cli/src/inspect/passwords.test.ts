// Each file is loaded as a service loads it, and read by the commands. None may repeat a piece of its password.
import { configure } from '@decaflog/test-support/configure';
import { checkProperty } from '@decaflog/test-support/property';
import { scratch } from '@decaflog/test-support/scratch';
import { runNode } from '@decaflog/test-support/child';
import { load } from '@decaflog/decaflog/tooling';
import { getLogger, SystemProperties } from 'decaflog';
import fc from 'fast-check';
import { sourcesOf, xmlOf } from '../fixtures/findings';
import { decaflog } from '../fixtures/run-command';
import { renderFinding } from '../output/render-finding';
import type { Terminal } from '../output/terminal';
import { lint } from '../rules/lint';
import { hideSecrets } from '@decaflog/core/status';

const plain: Terminal = { colored: false, paint: (text) => text, print() {} };

/** What `check` prints, and then the status messages of loading. */
function allSaidOf(content: string, format: string): string[] {
  const sources = sourcesOf(content, `log4j2.${format}`);
  const { findings, secrets } = lint(sources);
  const said = findings.map((finding) => renderFinding(finding, secrets, plain));
  load(sources, (_, message) => said.push(message));
  return said.map((text, index) => (index < findings.length ? text : hideSecrets(text)));
}

function expectHidden(content: string, format = 'xml'): void {
  const said = allSaidOf(content, format);
  expect(said[0]).toMatch(/^log4j2\.\w+:\d+:\d+: /);
  expect(said.join('\n')).not.toMatch(/hunter/i);
}

const CONNECTIONS = [
  'jdbc:sqlserver://h:1433;user=ada@x;password=hunter 2;encrypt=true',
  'jdbc:sqlserver://h;password={a;hunter}',
  'jdbc:oracle:thin:scott/hunter@h:1521:x',
  'jdbc:oracle:thin:scott/"a@ hunter"@//h/x',
  'jdbc:postgresql://h/db?user=ada&sslpassword=a;hunter',
  'jdbc:mysql://ada:a/hunter@h/db',
  'jdbc:mysql://address=(host=h)(password=hunter)/db',
  'jdbc:db2://h:50000/db:password=hunter;',
  'jdbc:h2:mem:db;USER=sa;PASSWORD=hunter',
  'jdbc:teradata://h/USER=ada,PASSWORD=hunter',
  'jdbc:databricks://h;UID=token;PWD=hunter',
  'mongodb+srv://ada:a?hunter@h/db',
  'redis://:a@hunter#@h',
  'https://h/hook?code=hunter',
  'ada:hunter@h',
  "x.PlainLoginModule required username='ada' password='a hunter';",
];

test.each(CONNECTIONS)('the password in %s is hidden wherever it stands', (connection) => {
  const value = connection.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  expectHidden(xmlOf({ appenders: `<JDBC name="out"><DriverManager connectionString="${value}"/></JDBC>` }));
  expectHidden(xmlOf({ appenders: `<Socket name="out" host="${value}" port="${value}"/>` }));
  expectHidden(
    xmlOf({ appenders: `<Kafka name="out" topic="t"><Property name="bootstrap.servers">${value}</Property></Kafka>` }),
  );
  expectHidden(`<Configuration>\n<Jdbc source="${value}">\n</Configuration`);
  expectHidden(`appender.db.source = ${connection}`, 'properties');
});

const smtp = (attributes: string, children = '') =>
  xmlOf({ appenders: `<SMTP name="out" to="a@b.c" ${attributes}>${children}</SMTP>` });

test.each([
  smtp('smtpPasword="hunter"'),
  smtp('smtpPass="hunter"'),
  smtp('kennwort="hunter"'),
  smtp('', '<kennwort>hunter</kennwort>'),
  smtp('smtpPassword="a"hunter"'),
  smtp('smtpPassword="a" hunter"'),
  smtp('smtpPassword="a"hunter=="'),
  smtp('oops="1" smtpPassword="a">hunter"'),
  smtp('smtpPassword="a&hunter;"'),
  smtp('smtpPassword=hunter'),
  xmlOf({ top: '<Queue broker="amqp://ada:a"hunter@h"/>' }),
  smtp('', '<smtpPassword>a<hunter</smtpPassword>'),
  smtp('', '<Property name="x">a<hunter>b</Property>'),
  smtp('', '<Property name="x" vlaue="hunter"/>'),
  smtp('', '<KeyValuePair key="token" vlaue="hunter"/>'),
  smtp('', '<Property name="sasl.jaas.config" value="M required password="hunter";"/>'),
])('a typo in XML shows no password (%#)', (xml) => expectHidden(xml));

const YAML = 'Configuration:\n  Appenders:\n    SMTP:';

test.each([
  ['yaml', `${YAML}\n      smtpPassword: *hunter`],
  ['yaml', `${YAML}\n      smtpPassword: |hunter`],
  ['yaml', `${YAML}\n      smtpPassword: !a!hunter`],
  ['yaml', `${YAML}\n      smtpPassword: "a\\Uhunter22"`],
  ['yaml', `${YAML}\n      smtpPassword: "a"hunter"`],
  ['yaml', `${YAML}\n      smtpPassword: {hunter}`],
  ['yaml', `${YAML}\n      smtpPassword: [hunter]`],
  ['yaml', `${YAML}\n      smtpPassword: ]hunter`],
  ['yaml', `${YAML} { name: a, smtpPassword: a,hunter }`],
  ['yaml', `${YAML} { name: a, smtpPassword:hunter }`],
  ['yaml', `${YAML} { name: a, smtpPassword: a,hunter=b }`],
  ['yaml', `${YAML}\n      oops: 1 # the password was hunter`],
  ['json', '{"Configuration": {"SMTP": {"smtpPassword": "a"hunter"}}}'],
  ['json', '{"Configuration": {"SMTP": {"kennwort": "hunter", "kennwort": "hunter2"}}}'],
  ['json', '{"Configuration": {}, "db": {"password": "hunter"}}'],
  ['properties', 'appender.a.type = SMTP\nappender.a.smtpPasswordhunter'],
  ['properties', 'appender.a.type = SMTP\nappender.a.smtpPassword = a\nhunter\nhunter.2=='],
  ['properties', 'appender.a.smtpPassword: a hunter'],
  ['properties', 'appender.a.type = Kafka\nappender.a.p.value = hunter'],
  ['properties', 'appender.a.smtpPassword = hunter\\u'],
])('a typo in %s shows no password: %j', (format, content) => expectHidden(content, format));

test('no password that is typed in without escapes is repeated', () => {
  const piece = fc.constantFrom('hunter', 'hunter', ...'"\'<>&;=:,#*!|{}[]\\/%@$ ');
  const files = (password: string): [string, string][] => [
    ['xml', smtp(`smtpPassword="${password}" oops="1"`)],
    ['xml', smtp('oops="1"', `<Property name="password">${password}</Property>`)],
    ['json', `{"Configuration": {"Appenders": {"SMTP": {"smtpPassword": "${password}", "oops": 1}}}}`],
    ['yaml', `${YAML}\n      smtpPassword: ${password}\n      oops: 1`],
    ['yaml', `${YAML} { smtpPassword: ${password}, oops: 1 }`],
    ['properties', `appender.a.type = SMTP\nappender.a.smtpPassword = ${password}`],
  ];
  checkProperty(
    fc.property(fc.string({ unit: piece, minLength: 1, maxLength: 5 }), (password) => {
      for (const [format, content] of files(password))
        expect(allSaidOf(content, format).join('\n')).not.toContain('hunter');
    }),
    150,
  );
});

test('the messages still give the place, the cause and the fix', () => {
  expect(allSaidOf(smtp('smtpPassword="a"hunter"'), 'xml')[0]).toBe(
    'log4j2.xml:3:56: error: in <SMTP>, no attribute follows the value of "smtpPassword"; write &quot; for a quote inside a value, and a space between attributes [load]',
  );
  expect(allSaidOf(smtp('smtpPasword="hunter"'), 'xml').join('\n')).toMatch(
    /did you mean "smtpPassword".*\n.* smtpPasword="\*\*\*"/,
  );
  expect(allSaidOf(xmlOf({ inAppender: '<PatternLayout patern="%m%n"/>' }), 'xml').join('\n')).toContain(
    'patern="%m%n"',
  );
});

test('a password that a lookup brings in is in no status message and no explanation', () => {
  SystemProperties.set('plain', 'hunter2');
  const { status } = configure(
    xmlOf({
      top: '<Properties><Property name="db.password">${sys:plain}</Property></Properties><StringMatchFilter text="${db.password}" onMismatch="NEUTRAL"/>',
      appenders:
        '<List name="out" ignoreExceptions="${db.password}"><PatternLayout pattern="${db.password} %m"/></List>',
    }),
  );
  SystemProperties.set('plain', undefined);
  expect(status).toEqual([expect.stringContaining('ignoreExceptions="***": it is neither true nor false')]);
  const explanation = getLogger('a').explain('INFO', 'text');
  expect(String(explanation)).toMatch(/lacks "\*\*\*"[^]*> \*\*\* text/);
  expect(JSON.stringify(explanation)).not.toContain('hunter');
});

test('nor is one that only a route looks up', () => {
  SystemProperties.set('db.password', 'hunter2');
  const route = '<Route><List name="a" ignoreExceptions="${sys:db.password}${ctx:none:-}"/></Route>';
  const { status } = configure(
    xmlOf({ appenders: `<Routing name="out"><Routes pattern="x">${route}</Routes></Routing>` }),
  );
  getLogger('a').info('text');
  SystemProperties.set('db.password', undefined);
  expect(status).toEqual([expect.stringContaining('ignoreExceptions="***"')]);
});

test("Spring's files, DECAFLOG_OPTS and the command line show no password", async () => {
  const folder = scratch({
    'log4j2.xml': xmlOf({
      top: '<SpringProfile name="x"/>',
      appenders: '<List name="out" ignoreExceptions="ada:hunter@h"/>',
    }),
    'application.yml': 'db:\n  password: *hunter\n',
    'application.yaml': 'db:\n  password: |hunter\n',
    'config/application.yml': 'db:\n  password: {{hunter}}\n',
    'service.cjs': `require(${JSON.stringify(`${__dirname}/../../../../dist/index.cjs`)}).getLogger('a').isInfoEnabled()`,
  });
  const options = '-Dlog4j2.password:hunter -Dlog4j2.configurationFile=log4j2.xml,ftp://ada:a/hunter@127.0.0.1/x';
  const runs = await Promise.all([
    runNode(folder, ['service.cjs'], { env: { DECAFLOG_OPTS: options } }),
    ...['check', 'tree', 'explain --level INFO', 'tree ftp://ada:hunter@127.0.0.1/x'].map((call) =>
      decaflog(folder, call),
    ),
  ]);
  expect(runs[0]!.stderr).toContain(
    'application.yml is ignored: there is a mistake at line 2, column 13: an alias has no anchor',
  );
  expect(runs[0]!.stderr).toContain('log4j2.password:*** is ignored');
  for (const { stdout, stderr } of runs) expect(stdout + stderr).not.toContain('hunter');
});

test("a warning about a Mask's speed shows its regex, though that names a password", () => {
  const policy = '<RedactionRewritePolicy><Mask regex="password=(\\w+)+\\1;"/></RedactionRewritePolicy>';
  const appenders = `<List name="list"/><Rewrite name="out"><AppenderRef ref="list"/>${policy}</Rewrite>`;
  expect(allSaidOf(xmlOf({ appenders }), 'xml')[0]).toContain('The regex password=(\\w+)+\\1; can take');
});

test('a mistake that a route has for every event is reported at load without the password', () => {
  SystemProperties.set('db.password', 'hunter2');
  const route = '<Route><List name="a" ignoreExceptions="${sys:db.password}"/></Route>';
  const { status } = configure(
    xmlOf({ appenders: `<Routing name="out"><Routes pattern="x">${route}</Routes></Routing>` }),
  );
  SystemProperties.set('db.password', undefined);
  expect(status).toEqual([expect.stringContaining('ignoreExceptions="***"')]);
});

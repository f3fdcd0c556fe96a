import { runNode } from '@decaflog/test-support/child';
import { configure } from '@decaflog/test-support/configure';
import { scratch } from '@decaflog/test-support/scratch';
import { getLogger } from 'decaflog';

const ref = (name: string, attributes = ''): string => `<AppenderRef ref="${name}" ${attributes}/>`;
const xmlOf = (appenders: string, inRoot = ref('a'), loggers = ''): string =>
  `<Configuration status="off"><Appenders>${appenders}</Appenders>
   <Loggers>${loggers}<Root level="INFO">${inRoot}</Root></Loggers></Configuration>`;

const CLOUD = '<AcmeCloud name="a"/>';
const LIST = '<List name="list"><PatternLayout pattern="%m"/></List>';
const FULL_LINE = /^\d{4}-\d\d-\d\d [\d:,]+ INFO {2}\[main\] shop - pin=1\n$/;

const run = (xml: string) =>
  runNode(scratch({ 'log4j2.xml': xml }), ['-e', "require('decaflog').getLogger('shop').info('pin=1')"]);

describe('a missing appender', () => {
  test.concurrent.each([
    ['the only one', xmlOf(CLOUD)],
    ['named by a child element', xmlOf('<JDBC><name>a</name></JDBC>')],
    ['behind Async', xmlOf(`${CLOUD}<Async name="b">${ref('a')}</Async>`, ref('b'))],
    ['inside a Route', xmlOf(`<Routing name="a"><Routes pattern="x"><Route>${CLOUD}</Route></Routes></Routing>`)],
    ['one of two', xmlOf(`${CLOUD}<Sentry name="b"/>`, ref('b', 'level="ERROR"') + ref('a'))],
    ['used by a parent too', xmlOf(CLOUD, ref('a'), `<Logger name="shop">${ref('a')}</Logger>`)],
    [
      'of a logger that is not additive',
      xmlOf(CLOUD + LIST, ref('list'), `<Logger name="shop" additivity="false">${ref('a')}</Logger>`),
    ],
  ])('is replaced by the console, once, and reported despite status="off": %s', async (_, xml) => {
    const { stdout, stderr } = await run(xml);
    expect(stdout).toMatch(FULL_LINE);
    expect(stderr).toMatch(/is skipped[^]*has no appender left, so the events for "a" go to the console/);
  });

  test.concurrent.each([
    ['the logger has another', xmlOf(CLOUD + LIST, ref('a') + ref('list'))],
    ['its parent has another', xmlOf(CLOUD + LIST, ref('list'), `<Logger name="shop">${ref('a')}</Logger>`)],
    ['its name is a typo', xmlOf('<Cosnole name="a"/>')],
  ])('is only reported if %s', async (_, xml) => {
    const { stdout, stderr } = await run(xml);
    expect([stdout, stderr]).toEqual(['', expect.stringMatching(/^[^\n]*is not a known element[^\n]*\n$/)]);
  });

  test('does not let events bypass a redaction policy', async () => {
    const policy = '<RedactionRewritePolicy><Mask regex="pin=\\d"/></RedactionRewritePolicy>';
    const { stdout } = await run(xmlOf(`${CLOUD}<Rewrite name="b">${policy}${ref('a')}</Rewrite>`, ref('b')));
    expect(stdout).toMatch(/shop - (?!.*pin=1).+\n$/);
  });
});

describe('a missing layout', () => {
  function log(layout: string) {
    const { lines, status } = configure(xmlOf(`<List name="list">${layout}</List>`, ref('list')));
    getLogger('shop').info('pin=1');
    return { line: lines()[0]!, status };
  }

  test('becomes a full line', () => {
    const { line, status } = log('<AcmeLayout><Field name="a"/></AcmeLayout>');
    expect(line).toMatch(FULL_LINE);
    expect(status).toEqual([expect.stringContaining('so a default <PatternLayout> is used')]);
  });

  test.each(['AcmeJsonLayout', 'ESJsonLayout', 'JSONEventLayoutV1', 'LogstashLayout'])('%s becomes JSON', (name) => {
    const { line, status } = log(`<${name}/>`);
    expect(JSON.parse(line)).toMatchObject({ message: 'pin=1', 'log.level': 'INFO', 'log.logger': 'shop' });
    expect(status).toEqual([expect.not.stringContaining('did you mean')]);
  });

  test('does not displace a layout that works', () => {
    expect(log('<AcmeLayout/><PatternLayout pattern="%m"/>').line).toBe('pin=1');
  });
});

test.concurrent.each([
  ['%mask{%m}', /%mask .* read as %m .* prints the message; nothing is masked/],
  ['%node_name', /%node_name .* breaks each line; for an entry of the context, write %X\{node_name\}/],
  ['%tenant{x}', /%tenant .* read as %t .*"enant"; if it is a Java plugin's converter/],
  ['%zone', /"%zone" is not a conversion word and is printed as text/],
])('the converter %s is reported at load despite status="off"', async (pattern, message) => {
  const { stderr } = await run(xmlOf(`<List name="a"><PatternLayout pattern="${pattern}"/></List>`));
  expect(stderr).toMatch(message);
});

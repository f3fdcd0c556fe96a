import { scratch } from '@decaflog/test-support/scratch';
import { sourcesOf, xmlOf } from '../fixtures/findings';
import { decaflog } from '../fixtures/run-command';
import { renderFinding } from '../output/render-finding';
import type { Terminal } from '../output/terminal';
import { lint } from '../rules/lint';

const plain: Terminal = { colored: false, paint: (text) => text, print() {} };

function report(content: string, file?: string): string {
  const { findings, secrets } = lint(sourcesOf(content, file));
  expect(findings).not.toEqual([]);
  return findings.map((finding) => renderFinding(finding, secrets, plain)).join('\n');
}

const withProperties = (properties: string, rest = ''): string =>
  xmlOf({ top: `<Properties>${properties}</Properties>${rest}` });

test.each([
  ['a property', withProperties('<Property name="db.password" oops="1">hunter2</Property>')],
  ['a value on the next line', withProperties('<Property name="token" value="one\nhunter2" oops="1"/>')],
  ['a value with entities', withProperties('<Property name="token" value="hunter&#50;&amp;x" oops="1"/>')],
  [
    'an unknown element',
    xmlOf({ top: '<DriverManager password="hunter2" connectionString="jdbc:x://h/db?password=hunter3"/>' }),
  ],
  ["a URL's user", xmlOf({ top: '<Mongo connection="mongodb://ada:hunter2@db.example/logs"/>' })],
  ["a URL's path", xmlOf({ top: '<Slack hook="https://hooks.example/T1/hunter2hunter2hunter2"/>' })],
  ['a child element', xmlOf({ top: '<Mongo><password>hunter2</password></Mongo>' })],
  [
    'a header',
    xmlOf({
      appenders:
        '<Http name="out" oops="1" url="https://h.example/hunter3"><Property name="X-Org" value="hunter2"/></Http>',
    }),
  ],
  ['a comment', xmlOf({ top: '<Oops/><!-- the old password was hunter2 -->' })],
  [
    'a script',
    xmlOf({ top: '<ScriptFilter><Script>\nlet a = 1;\nloggerName == "hunter2" +* 2</Script></ScriptFilter>' }),
  ],
  [
    'a message that quotes a resolved value',
    withProperties('<Property name="apiKey">hunter2</Property>', '<ThresholdFilter level="${apiKey}"/>'),
  ],
  [
    'a message that cuts it short',
    withProperties(
      '<Property name="secret">hunter2hunter2</Property>',
      `<ThresholdFilter level="${'x'.repeat(73)}\${secret}"/>`,
    ),
  ],
  ['a malformed file', withProperties('<Property name="password"\nvalue="a&hunter2;"/>')],
  ['a malformed URL', xmlOf({ top: '<Http url="https://h.example/?a=1&token=hunter2"/>' })],
  [
    'JSON',
    '{"configuration":{"properties":{"property":{"name":"password","value":"hunter2:x","oops":1}}}}',
    'log4j2.json',
  ],
  ['YAML', 'Configuration:\n  Properties:\n    Property: { name: password, value: hunter2, oops: 1 }', 'log4j2.yaml'],
  ['properties', 'appender.a.password = hunter2\nappender.a.type = Oops', 'log4j2.properties'],
])('findings hide a secret in %s', (_, content, file = undefined) => {
  expect(report(content, file)).not.toContain('hunter');
});

test('the rest of the line stays, with the mark in its place', () => {
  expect(report(withProperties('<Property name="password" value="hunter2" oops="1"/>')).split('\n').slice(1)).toEqual([
    '    2 | <Properties><Property name="password" value="***" oops="1"/></Properties>',
    '      |                                                   ^',
  ]);
});

test('no command prints a secret that a lookup brings in', async () => {
  const folder = scratch({
    'log4j2.xml': xmlOf({
      top: '<Properties><Property name="db.pass">hunter"2</Property></Properties><StringMatchFilter text="${env:API_TOKEN}" onMismatch="NEUTRAL"/>',
      appenders: `<File name="out" fileName="\${sys:my.secret}.log">
        <JsonTemplateLayout><EventTemplateAdditionalField key="a" value="\${db.pass}"/></JsonTemplateLayout></File>`,
    }),
  });
  for (const call of ['tree', 'tree --format mermaid', 'explain --level INFO', 'explain --level INFO --format json']) {
    const { stdout, stderr } = await decaflog(folder, `${call} -Dmy.secret=hunter3`, { API_TOKEN: 'hunter4' });
    expect(stdout + stderr).not.toContain('hunter');
    expect(stdout).toMatch(/\*\*\*|#42;/);
  }
});

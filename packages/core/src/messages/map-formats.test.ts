import { MapMessage } from './map-message';
import { StructuredDataMessage } from './structured-data-message';

const entries = { b: 2, a: '<"x">\x7f' };
const XML = '<Map>\n  <Entry key="a">&lt;&quot;x&quot;&gt;\x7f</Entry>\n  <Entry key="b">2</Entry>\n</Map>';

test.each([
  [[], 'a="<"x">\x7f" b="2"'],
  [['nolookups', 'json'], '{"a":"<\\"x\\">\\u007F","b":2}'],
  [['JAVA'], '{a="<"x">\x7f", b="2"}'],
  [['JAVA_UNQUOTED'], '{a=<"x">\x7f, b=2}'],
  [['XML', 'JSON'], XML],
])('a MapMessage in the formats %j', (formats, text) => {
  expect(new MapMessage(entries).getFormattedMessage(formats)).toBe(text);
});

test.each([
  [['FULL'], 'audit [id@1 a="<"x">\x7f" b="2"] text'],
  [['JSON'], '[id@1 a="<"x">\x7f" b="2"]'],
  [['XML'], `<StructuredData>\n<type>audit</type>\n<id>id@1</id>\n${XML}\n</StructuredData>\n`],
])('a StructuredDataMessage in the formats %j', (formats, text) => {
  expect(new StructuredDataMessage('id@1', 'text', 'audit', entries).getFormattedMessage(formats)).toBe(text);
});

import { read, refusal } from '../fixtures/read';

test('elements, attributes and text have their line and column, whatever ends the lines', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const lines = [
      '<?xml version="1.0"?>',
      '<A>',
      '  <B x="1"',
      '\ty="2"/><!-- c --><C><?pi?><!-- c --><![CDATA[',
      '   text]]></C>',
      '</A>',
    ];
    const [b, c] = read(lines.join(end)).root.children;
    const places = [b!.position, ...b!.attributes.map(({ position }) => position), c!.position, c!.textPosition!];
    expect(places.map(({ line, column }) => `${line}:${column}`)).toEqual(['3:3', '3:6', '4:2', '4:19', '5:4']);
  }
});

test('a self-closing tag does not take in its siblings', () => {
  expect(read('<A><B/><C /><D x="/"/><E x="a/"></E><F/></A>').outline).toBe('A[B C D(x=/) E(x=a/) F]');
});

test('names that JavaScript objects reserve are ordinary names', () => {
  expect(read('<A __proto__="1"><constructor toString="2"/><__proto__/></A>').outline).toBe(
    'A(__proto__=1)[constructor(toString=2) __proto__]',
  );
});

test("namespace declarations are dropped, and so is a prefix of Log4j's own", () => {
  const xml = `<l:A xmlns:l="https://logging.apache.org/xml/ns" xmlns:s="http://www.w3.org/2001/XMLSchema-instance"
    s:schemaLocation="x" xmlns:o="urn:other" name="n"><l:B/><o:C/></l:A>`;
  expect(read(xml).outline).toBe('A(name=n)[B o:C]');
});

test('`type` names an element only in strict mode', () => {
  const body = '<Appender type="Console"><Layout TYPE="PatternLayout" pattern="%m"/></Appender>';
  expect(read(`<A strict="TRUE">${body}</A>`).outline).toBe('A(strict=TRUE)[Console[PatternLayout(pattern=%m)]]');
  expect(read(`<A>${body}</A>`).outline).toBe('A[Appender(type=Console)[Layout(TYPE=PatternLayout pattern=%m)]]');
});

test.each([
  ['', '1:1 the file has no element'],
  ['<A>\n<B>\n</A>', '3:1 </A> does not match <B> of line 2'],
  ['<A>\n<B></b></A>', '2:4 </b> does not match <B> of line 2; both tags need the same letter case'],
  ['<A>\n <B>\n', '2:2 the file ends before <B> is closed'],
  ['<A/>\n</A>', '2:1 </A> closes nothing'],
  ['<A/>\n<A/>', '2:1 <A> stands after the end of the root element'],
  ['x<A/>', '1:1 text that starts with "x" stands before the root element'],
  ['<A>\n<B x="1/>\n<C y="2"/></A>', '2:4 the value of "x" lacks its closing quote'],
  ['<A x=“1”/>', '1:6 the value of "x" must start with a straight quote, not "“" (U+201C)'],
  ['<A\u00A0x="1"/>', '1:3 <A> needs an attribute, ">" or "/>" here, not the character (U+00A0)'],
  ['<A x="1"y="2"/>', '1:9 a space is missing before "y"'],
  ['<A x="1" x="2"/>', '1:10 <A> has "x" twice'],
  ['<A x/>', '1:4 "x" in <A> has no value'],
  ['<A>\n1 < 2</A>', '2:3 "<" is followed by " ", not by a name'],
  ['<A x="a\n&& b"/>', '2:1 "&" starts an entity; write &amp;'],
  ['<A>&nbsp;</A>', '1:4 the entity &nbsp; is not declared'],
  ['<A>&#xD800;</A>', '1:4 &#xD800; is not a character'],
  ['<A>\n<!-- x </A>', '2:1 this comment is never closed'],
  ['<A><![CDATA[x</A>', '1:4 this CDATA section is never closed'],
  ['<!DOCTYPE A [\n<!ENTITY x "1"\n]><A/>', '2:1 the DOCTYPE is malformed'],
  ['<!DOCTYPE A [<!ENTITY x "&x;">]><A a="&x;"/>', '1:39 the entity &x; refers to itself'],
])('%j is refused at %s', (xml, expected) => {
  expect(refusal(xml)).toContain(`log4j2.xml:${expected}`);
});

test('a file that is cut short anywhere is refused', () => {
  const xml = '<?xml version="1.0"?><!-- c --><A x="1"><B><![CDATA[t]]></B><C/></A>';
  for (let length = 0; length < xml.length; length++) expect(refusal(xml.slice(0, length))).toMatch(/^log4j2\.xml:1:/);
});

test('external entities are never loaded', () => {
  const { outline, problems } = read(`<!DOCTYPE A SYSTEM "/etc/hostname" [
    <!ENTITY file SYSTEM "/etc/hostname"> <!ENTITY % more SYSTEM "/etc/hostname"> %more;
  ]><A x="(&file;)">(&file;&other;)</A>`);
  expect(outline).toBe('A(x=())"()"');
  expect(problems).toEqual(
    ['file', 'other'].map(
      (name) => `WARN 3: the entity &${name}; is left out: external entities are never loaded; use XInclude`,
    ),
  );
});

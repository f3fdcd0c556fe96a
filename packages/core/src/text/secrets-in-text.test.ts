import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { namedValues, replaceSpans, userInfos } from './secrets-in-text';

const isPin = (name: string) => name.toLowerCase() === 'pin';
const hide = (text: string) =>
  replaceSpans(text, [...namedValues(text, isPin, { mask: '#' }), ...userInfos(text)], '#');

test.each([
  ['/a?pin=1;2&b=3', '/a?pin=#&b=3'],
  ['user[pin]=1 b', 'user[pin]=# b'],
  ['db;pin=1&2;b=3', 'db;pin=#;b=3'],
  ['db;pin={1;2}}3};b=3', 'db;pin=#;b=3'],
  ['{a=1, pin=2}', '{a=1, pin=#}'],
  ['required pin="1 \\" 2" b="3";', 'required pin="#" b="3";'],
  ['A: 1\r\nPin: 2; 3\r\nB: 4', 'A: 1\r\nPin: #\r\nB: 4'],
  ['sent pin: Bearer 1 today', 'sent pin: # today'],
  ['{"pin":1,"b":{"pin":["]",2]},"c":3}', '{"pin":#,"b":{"pin":#},"c":3}'],
  ['"{\\"pin\\":\\"1\\",\\"b\\":2}"', '"{\\"pin\\":\\"#\\",\\"b\\":2}"'],
  ["{ pin: '1 2', b: Map(1) { 'pin' => '3' } }", "{ pin: '#', b: Map(1) { 'pin' => '#' } }"],
  ['cut short: pin="1 2', 'cut short: pin="#'],
  ['a://u:p@q@h/x@y b://u:p/q#r@h', 'a://#@h/x@y b://#@h'],
])('%j becomes %j', (text, expected) => expect(hide(text)).toBe(expected));

test.each([
  'a wrong pin: try again',
  'spin=1 pins=2',
  'the logger "pin": it failed',
  'at /app/pin:12:5',
  'https://example.com:8080/@ada?to=a@b',
  'jdbc:sqlserver://h:1433;user=ada@example',
])('%j stays', (text) => expect(hide(text)).toBe(text));

test('any text gives spans that lie within it, in order', () => {
  const piece = fc.constantFrom(...'pin = : " \' \\ { } [ ] & ; , @ :// Bearer x # => \n'.split(' '), ' ');
  checkProperty(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), fc.boolean(), (text, isSetting) => {
      for (const spans of [namedValues(text, isPin, { isSetting }), userInfos(text, { isSetting })]) {
        const offsets = [0, ...spans.flat(), text.length];
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }
    }),
    2000,
  );
});

test('any value of a query, of JSON or of a URL is hidden whole', () => {
  checkProperty(
    fc.property(fc.string({ minLength: 1 }), (value) => {
      expect(hide(`/?${new URLSearchParams({ a: '1', pin: value, b: '2' })}`)).toBe('/?a=1&pin=#&b=2');
      expect(hide(JSON.stringify({ pin: value, b: 2 }))).toBe('{"pin":"#","b":2}');
      expect(hide(Object.assign(new URL('https://u@h/a'), { password: value }).href)).toBe('https://#@h/a');
    }),
  );
});

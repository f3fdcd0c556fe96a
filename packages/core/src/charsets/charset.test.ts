import { charsetForName, decodeAs } from './charset';

test.each([
  ['utf8', 'UTF-8', 'é', 'c3a9'],
  ['8859_1', 'ISO-8859-1', 'é😀', 'e93f'],
  ['Cp1252', 'windows-1252', '€😀', '803f'],
  ['big5', 'Big5', '中', 'a4a4'],
  ['utf-16', 'UTF-16', 'a', 'feff0061'],
])('%s is %s', (given, name, text, hex) => {
  const charset = charsetForName(given);
  expect([charset.name, charset.encode(text).toString('hex')]).toEqual([name, hex]);
  expect(decodeAs(Buffer.from(hex, 'hex'), given)).toBe(text.replace('😀', '?'));
});

test.each(['nope', 'base64', '', 'constructor'])('"%s" is refused', (name) => {
  expect(() => charsetForName(name)).toThrow('is not a known charset');
});

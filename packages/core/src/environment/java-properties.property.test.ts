import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { parseProperties } from './java-properties';

const pairsOf = (text: string): string[][] => parseProperties(text, 'a').map(({ key, value }) => [key, value]);

test('separators, comments and continued lines are those of java.util.Properties', () => {
  const text = ' a b \n# no \\\nc:=d\re\\ f = g\\\n  # h\\\\\n!no\ni\nj=\\';
  expect(pairsOf(text)).toEqual([
    ['a', 'b '],
    ['c', '=d'],
    ['e f', 'g# h\\'],
    ['i', ''],
    ['j', ''],
  ]);
});

test('escaped keys and values come back as they were', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a =:#!\\\n\r\té') });
  const escape = (raw: string): string =>
    raw.replace(/[^a]/g, (char) => (char < ' ' ? `\\u000${char.charCodeAt(0).toString(16)}` : `\\${char}`));
  checkProperty(
    fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
      expect(pairsOf(pairs.map((pair) => pair.map(escape).join('=')).join('\n'))).toEqual(pairs);
    }),
  );
});

import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { parseJavaScript } from './parse-javascript';

const FRAGMENTS = [
  'for each (var a in b) ',
  'a.length()',
  'f(function (x) x)',
  ';',
  '\n',
  '{',
  '}',
  '"for each"',
  '/',
  'try {} catch (e if a) {}',
];

test('translating keeps the number of lines, and leaves nothing to translate again', () => {
  const sources = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 8 }).map((parts) => parts.join(''));
  checkProperty(
    fc.property(sources, (source) => {
      const { tree, code } = parseJavaScript(source);
      const again = parseJavaScript(code);
      expect([code.split('\n').length, again.code, Boolean(again.tree)]).toEqual([
        source.split('\n').length,
        code,
        Boolean(tree),
      ]);
    }),
  );
});

import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { JsonSyntaxError, readJson } from './read-json';
import { writeJson } from '../messages/write-json';

test('reads what JSON.stringify writes', () => {
  checkProperty(
    fc.property(fc.jsonValue({ maxDepth: 6, stringUnit: 'binary' }), fc.nat(2), (value, indent) => {
      const read: unknown = JSON.parse(writeJson(readJson(JSON.stringify(value, null, indent))));
      expect(JSON.stringify(read)).toBe(JSON.stringify(value));
    }),
  );
});

test('any text gives valid JSON or a located error', () => {
  const tokens = fc.constantFrom(...'{ } [ ] , : " "a" \\ \\u00 - 0 1 . e E+9 true nul // /* */ \n'.split(' '));
  checkProperty(
    fc.property(fc.array(fc.oneof(tokens, tokens, fc.string({ maxLength: 2 }))), (parts) => {
      try {
        JSON.parse(writeJson(readJson(parts.join(''))));
      } catch (error) {
        expect(error).toBeInstanceOf(JsonSyntaxError);
      }
    }),
    2000,
  );
});

test('comments may stand between any two tokens, and are ordinary text inside a string', () => {
  const comment = fc.constantFrom('', '/**/', '/* "a": 1, // \n */', '// } /* \n', '//\r', '/***/ /*/ */');
  const tokens = ['', '{', '"url"', ':', '"http://a/*b*/"', ',', '"list"', ':', '[', '1', ',', 'null', ']', '}'];
  checkProperty(
    fc.property(fc.tuple(...tokens.map(() => comment)), (comments) => {
      const text = tokens.map((token, index) => token + comments[index]!).join('');
      expect(writeJson(readJson(`${text}// no line end`))).toBe(tokens.join(''));
    }),
  );
});

test.each([
  ['{\n  "a": 1,\n}', 'line 3, column 1: expected a key in double quotes, but found "}"'],
  ['{"a": 1\r\n "b": 2}', 'line 2, column 2: expected "," or "}", but found "\\""'],
  ['{"a": "\\d"}', 'line 1, column 8: a backslash must be doubled here'],
  ['{"a": 1, "a": 2}', 'line 1, column 13: the key "a" stands twice in one object'],
  ['"a', 'line 1, column 3: expected a closing quote, but the text ends'],
  ['{"a": 1}\n /* b', 'line 2, column 2: this comment is never closed'],
  ['['.repeat(100_000), 'line 1, column 102: it is nested deeper than the limit of 100'],
])('reports the position of mistake %#', (text, message) => {
  expect(() => readJson(text)).toThrow(message);
});

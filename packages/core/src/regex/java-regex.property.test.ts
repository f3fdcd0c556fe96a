import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { compileJavaRegex } from './java-regex';

const PIECES = String.raw`a é 😀 « . * + ? {2} { } ( ) (?: (?> (?<= (?<n> (?i) (?xU) | [ [^ ] - && ^ $ \ \Q \E \1 \k<n> \W \b \G \p{L} \p # \x`;
const source = fc.array(fc.constantFrom(...PIECES.split(' '), ' '), { maxLength: 10 }).map((parts) => parts.join(''));

test('any string either compiles or causes an error that names a position in it', () => {
  checkProperty(
    fc.property(source, fc.boolean(), (text, global) => {
      try {
        compileJavaRegex(text, { global });
      } catch (error) {
        expect((error as Error).message).toMatch(/ at character \d+ of the regular expression$/);
      }
    }),
    3000,
  );
});

test('a quoted string matches itself', () => {
  checkProperty(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      fc.pre(!text.includes('\\E'));
      expect(compileJavaRegex(`\\Q${text}\\E`, { whole: true, flags: 'x' }).test(text)).toBe(true);
    }),
  );
});

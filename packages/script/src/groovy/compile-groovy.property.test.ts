import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { ScriptError } from '../script-error';
import { compileGroovy } from './compile-groovy';

const WORDS = `a it String int def if else for in while switch case default try catch return new import as instanceof
  1 0x 'b' "$a" "\${ " ' / ( ) { } [ ] < > , ; : . ?. *. .. -> = += + ++ ! ? ?: =~ /* \\ $ @`.split(/\s+/);
const soup = fc.array(fc.constantFrom(...WORDS, '\n'), { maxLength: 12 }).map((words) => words.join(' '));

test('any text compiles, or fails at a line that it has', () => {
  checkProperty(
    fc.property(fc.oneof(soup, soup, fc.string({ unit: 'binary' })), (source) => {
      try {
        compileGroovy(source);
      } catch (error) {
        expect(error).toBeInstanceOf(ScriptError);
        expect((error as ScriptError).line).toBeLessThanOrEqual(source.split(/[\r\n]/).length);
      }
    }),
    3000,
  );
});

test('a value in a string stays text', () => {
  const program = compileGroovy('"<${text}>"');
  checkProperty(fc.property(fc.oneof(soup, fc.string()), (text) => program(() => text) === `<${text}>`));
});

import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { compileGlob } from './glob';

const globText = fc.string({ unit: fc.constantFrom(...'ab*?[]{},-!^\\/.&|()$😀'), maxLength: 12 });

test('any text gives a matcher or an error of our own', () => {
  checkProperty(
    fc.property(globText, (glob) => {
      try {
        compileGlob(glob);
      } catch (error) {
        expect((error as Error).name).toBe('Error');
      }
    }),
    2000,
  );
});

test('an escaped path matches itself and nothing longer', () => {
  checkProperty(
    fc.property(globText, (path) => {
      const compiled = compileGlob(path.replace(/./gu, '\\$&'));
      expect([path, `${path}a`, `a${path}`].map((text) => compiled.test(text))).toEqual([true, false, false]);
    }),
  );
});

test('only a double star crosses a slash', () => {
  checkProperty(
    fc.property(globText, (path) => {
      expect([compileGlob('*').test(path), compileGlob('**').test(path)]).toEqual([!path.includes('/'), true]);
    }),
  );
});

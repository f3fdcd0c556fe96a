import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { parseFileSize } from './file-size';

test('a number and a unit give that many bytes, however they are spelled', () => {
  const spelling = fc.constantFrom('10X', '10XB', '10 XB', ' 10  xb ');
  checkProperty(
    fc.property(fc.nat(8000), fc.nat(4), spelling, (amount, power, form) => {
      const unit = ['', 'K', 'M', 'G', 'T'][power]!;
      const text = form.replace('10', `${amount}`).replace('X', unit).replace('x', unit.toLowerCase());
      expect(parseFileSize(text)).toBe(amount * 1024 ** power);
    }),
  );
});

test('any text gives a whole number or says what a size looks like', () => {
  checkProperty(
    fc.property(fc.string({ unit: fc.constantFrom(...'0199.,- KTBi'), maxLength: 7 }), (text) => {
      let size;
      try {
        size = parseFileSize(text);
      } catch (error) {
        return expect((error as Error).message).toContain('10MB');
      }
      expect(Number.isSafeInteger(size) && size >= 0).toBe(true);
    }),
    1000,
  );
});

import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { formatParameters } from './format-parameters';

test('a format gives the same text each time, whatever came between', () => {
  const formats = fc.string({ unit: fc.constantFrom('{}', '{', '}', '\\', 'a', 'b'), maxLength: 5 });
  const parameters = fc.array(fc.constantFrom<unknown>(1, '{}', '$&', '\\', null), { maxLength: 3 });
  checkProperty(
    fc.property(formats, formats, parameters, (format, other, values) => {
      // A long tail keeps this format from being remembered.
      const tail = '.'.repeat(300);
      const expected = formatParameters(format + tail, values).slice(0, -tail.length);
      for (const each of [format, format, other, other, format, format]) {
        const text = formatParameters(each, values);
        if (each === format) expect(text).toBe(expected);
      }
    }),
    1000,
  );
});

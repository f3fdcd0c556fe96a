import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { formatParameters } from './format-parameters';
import { knownFormat } from './known-format';

test('a known format gives the same result as formatParameters, and never reports a string that needs escaping as plain', () => {
  const formats = fc.string({ unit: fc.constantFrom('{}', '{}', '{', '}', '\\', '"', 'a'), maxLength: 4 });
  const parameters = fc.array(fc.constantFrom<unknown>(1, -0.5, 'a', '{}', '"', '\n', null, { a: '"' }), {
    maxLength: 3,
  });
  let [filled, plain] = [0, 0];
  checkProperty(
    fc.property(formats, formats, parameters, (format, other, values) => {
      for (const each of [format, format, other, other, format, format]) {
        const known = knownFormat(each);
        const text = known?.fill(values);
        if (text === undefined) continue;
        filled++;
        expect(text).toBe(formatParameters(each, values));
        if (!known!.isPlainWith(values)) continue;
        plain++;
        expect(JSON.stringify(text)).toBe(`"${text}"`);
      }
    }),
    1000,
  );
  expect(plain).toBeGreaterThan(0);
  expect(filled).toBeGreaterThan(plain);
});

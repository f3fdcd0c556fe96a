import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { parseJaasOptions } from './jaas';

test('any quoted password comes back', () => {
  checkProperty(
    fc.property(fc.string({ unit: 'binary' }), fc.constantFrom('"', "'"), (password, quote) => {
      const quoted = quote + password.replace(/["'\\]/g, '\\$&') + quote;
      const options = parseJaasOptions(`a.b.Module required\n username=app password = ${quoted};`);
      expect(Object.fromEntries(options)).toEqual({ username: 'app', password });
    }),
  );
});

test('any text gives options, or an error with a place and none of the text', () => {
  const piece = fc.constantFrom('Module required ', 'hunter2', 'password', '=', ';', '"', "'", '\\', ' ', '\n');
  checkProperty(
    fc.property(fc.array(piece), (pieces) => {
      let outcome;
      try {
        outcome = `${parseJaasOptions(pieces.join('')).size} options`;
      } catch (error) {
        outcome = (error as Error).message;
      }
      expect(outcome).toMatch(/^\d+ options$|^sasl.jaas.config needs .* at character \d+$/);
      expect(outcome).not.toContain('hunter2');
    }),
  );
});

import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { createSubstitutor } from './substitutor';

const text = fc.string({
  unit: fc.constantFrom('${', '${', '}', '}', '$', '{', ':-', ':\\-', ':', 'a', 'b', 'x:', 'hostName'),
  maxLength: 16,
});

test('any text resolves without an exception, and compiled gives the same as replaced', () => {
  checkProperty(
    fc.property(text, text, text, (source, a, b) => {
      const { replace, compile } = createSubstitutor({
        properties: new Map(Object.entries({ a, b })),
        lookupFor: (prefix) => (prefix === 'x' ? { lookup: (key) => (key === 'b' ? '${a}' : undefined) } : undefined),
        warn: (message) => expect(message).toMatch(/refers to itself|limit of/),
      });
      expect(compile(source)()).toBe(replace(source));
    }),
    2000,
  );
});

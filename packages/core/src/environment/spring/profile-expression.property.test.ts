import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { matchesProfiles } from './profile-expression';

test('a well-formed expression means what its parts do', () => {
  const { expression } = fc.letrec<{ expression: [string, boolean] }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<[string, boolean]>(['on', true], ['off', false]),
      tie('expression').map(([text, value]): [string, boolean] => [`!${text}`, !value]),
      fc
        .tuple(tie('expression'), tie('expression'), fc.boolean())
        .map(([a, b, both]): [string, boolean] =>
          both ? [`(${a[0]} & ${b[0]})`, a[1] && b[1]] : [`(${a[0]}|${b[0]})`, a[1] || b[1]],
        ),
    ),
  }));
  checkProperty(fc.property(expression, ([text, value]) => matchesProfiles(text, ['on']) === value));
});

test('any other gives an answer or an error that quotes it', () => {
  checkProperty(
    fc.property(fc.string({ unit: fc.constantFrom(...'a ()&|!,') }), (text) => {
      try {
        matchesProfiles(text, ['a']);
      } catch (thrown) {
        expect((thrown as Error).message).toMatch(/^the profile expression "/);
      }
    }),
  );
});

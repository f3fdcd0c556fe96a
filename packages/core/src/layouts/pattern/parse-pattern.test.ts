import { parsePattern } from './parse-pattern';

test('tokens tell where they stand, what was written and what matched', () => {
  expect(parsePattern('100%% %-5.-9msgs{a}{b{c}} %zz', ['m', 'msg'])).toMatchObject([
    { kind: 'literal', start: 0, end: 6, text: '100% ' },
    {
      kind: 'converter',
      start: 6,
      end: 25,
      word: 'msgs',
      name: 'msg',
      width: { min: 5, max: 9, leftAlign: true, zeroPad: false, keepStart: true },
      options: ['a', 'b{c}'],
      optionOffsets: [17, 20],
      unclosed: false,
    },
    { kind: 'literal', start: 25, end: 26 },
    { kind: 'converter', start: 26, end: 29, word: 'zz', name: undefined, width: undefined },
  ]);
});

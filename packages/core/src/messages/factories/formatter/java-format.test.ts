import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { EOL } from '../../../text/line-end';
import { compileDateFormat } from '../../../time/date-format';
import { resolveZone } from '../../../time/zone';
import { answersOf, lacksZoneName, textOrNull } from '../fixtures/java-answers/answers';
import { ZONE } from '../fixtures/java-answers/questions';
import { setFormatZone } from './format-date';
import { javaFormat } from './java-format';
import { parseFormat } from './specifier';

test('until the runtime sets a zone, dates are in that of the process', () => {
  const date = new Date(2024, 2, 6, 15, 4, 5);
  expect(javaFormat('%tF %<tT %<tZ', [date])).toMatch(/^2024-03-06 15:04:05 [A-Z]{2}\S+$/);
});

test('gives the text that String.format gave, and refuses what it refused', () => {
  setFormatZone({ offsetAt: resolveZone(ZONE).offsetAt, nameAt: compileDateFormat('z', { zone: ZONE }) });
  const answers = answersOf('Formatter');
  const differences = answers
    .map((answer) => ({ ...answer, ours: textOrNull(() => javaFormat(answer.format, answer.values)) }))
    .filter(({ words, ours }) => !lacksZoneName(words, ours))
    .filter(({ text, ours }) => ours !== (text && text.replaceAll('\n', EOL)));
  expect(differences.map(({ format, words, text, ours }) => [format, ...words, text, ours].join(' | '))).toEqual([]);
  expect(answers.length).toBeGreaterThan(2500);
});

test('a number serves as a whole one and as a fraction, and undefined as null does', () => {
  expect(javaFormat('%d %<.1f %,d %x', [3, 1e21, -1e19])).toBe('3 3.0 1,000,000,000,000,000,000,000 -8ac7230489e80000');
  expect(javaFormat('%d %<b %<s', [undefined])).toBe('undefined false undefined');
});

test('widths and precisions that would fill the memory are refused', () => {
  expect(javaFormat('%1000s%.2000000000s', ['a', 'b'])).toHaveLength(1001);
  for (const format of ['%2000000000s', '%.2000000000f', '%1$90000s'.repeat(2)])
    expect(() => javaFormat(format, [1])).toThrow('add up to more than 100000');
});

const pieces = fc.constantFrom(...'%%%%%-+ 0,(#<$..1290sSdxofegatTYcbhnq', '%s', '%1$', '99999', '😀');
const formats = fc.string({ unit: pieces, maxLength: 12 });

test('the parts of any format that is accepted add up to that format', () => {
  checkProperty(
    fc.property(formats, (format) => {
      const source = (part: string | { source: string }) => (typeof part === 'string' ? part : part.source);
      expect([format, null]).toContain(textOrNull(() => Array.from(parseFormat(format), source).join('')));
    }),
    3000,
  );
});

test('any format and values give a text of a bounded length, or a FormatError', () => {
  const value = fc.oneof(fc.double(), fc.integer(), fc.bigInt(), fc.date(), fc.string(), fc.constant(null));
  checkProperty(
    fc.property(formats, fc.array(value, { minLength: 3, maxLength: 3 }), (format, values) => {
      expect(textOrNull(() => javaFormat(format, values))?.length ?? 0).toBeLessThan(110_000);
    }),
    3000,
  );
});

test('enough digits give any number back', () => {
  checkProperty(
    fc.property(fc.double(), fc.constantFrom('%.17e', '%.17g', '%.330f'), (value, format) => {
      expect(Number(javaFormat(format, [value]))).toBe(value);
    }),
    1000,
  );
});

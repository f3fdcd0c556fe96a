import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { SystemProperties } from '../../../environment/system-properties';
import { answersOf, lacksZoneName, textOrNull } from '../fixtures/java-answers/answers';
import { ZONE } from '../fixtures/java-answers/questions';
import { messageFormat } from './message-format';

SystemProperties.set('user.timezone', ZONE);

/** A known difference: Java 17 does not find the shortest digits of a few doubles, among them 1e23. */
const isOldDigits = (text: string | null): boolean => text?.replaceAll(',', '') === '99999999999999990000000%';

test('gives the text that MessageFormat.format gave, and refuses what it refused', () => {
  const answers = answersOf('MessageFormat');
  const differences = answers
    .map((answer) => ({ ...answer, ours: textOrNull(() => messageFormat(answer.format, answer.values)) }))
    .filter(({ words, text, ours }) => ours !== text && !lacksZoneName(words, ours) && !isOldDigits(text));
  expect(differences.map(({ format, words, text, ours }) => [format, ...words, text, ours].join(' | '))).toEqual([]);
  expect(answers.length).toBeGreaterThan(1000);
});

test('a value is never read as a pattern, not even inside a choice', () => {
  expect(messageFormat('{0,choice,0#{1}}', [0, "{0} 'a'"])).toBe("{0} 'a'");
});

test('any pattern and values give a text or a FormatError', () => {
  const unit = fc.constantFrom(..."{{}}',01#.;|<E%¤yM ", '{0}', '{0,number,', '{1,date,', '{0,choice,0#', "''");
  const value = fc.oneof(fc.double(), fc.bigInt(), fc.date(), fc.string(), fc.constant(undefined));
  checkProperty(
    fc.property(fc.string({ unit, maxLength: 10 }), fc.array(value, { maxLength: 3 }), (pattern, values) => {
      expect(textOrNull(() => messageFormat(pattern, values))?.length ?? 0).toBeLessThan(10_000);
    }),
    3000,
  );
});

test('any text survives being quoted', () => {
  checkProperty(
    fc.property(fc.string({ unit: fc.constantFrom(..."{}'0,a") }), (text) => {
      expect(messageFormat(`'{${text.replaceAll("'", "''")}'{0}`, ['!'])).toBe(`{${text}!`);
    }),
  );
});

import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { withPattern } from './fixtures/with-pattern';
import { parsePattern } from './parse-pattern';

const WORDS =
  'm c C p d n X x K L ex rEx xEx wEx enc equals maxLen notEmpty repeat replace highlight style red clr esb correlationId u';
const piece = fc.oneof(
  fc.constantFrom(...WORDS.split(' ').map((word) => `%${word}`)),
  fc.constantFrom(...'%{}.-05\\,=( é', '}{', '{%m}', '{1.}', '{ansi}', '{suffix(%p)}', '{}', '$${ctx:a}', '{-1}'),
  fc.string({ maxLength: 3 }),
);
const patterns = fc.array(piece, { maxLength: 14, size: 'max' }).map((pieces) => pieces.join(''));

test('tokens cover any pattern without gap or overlap', () => {
  checkProperty(
    fc.property(patterns, (pattern) => {
      const tokens = parsePattern(pattern, WORDS.split(' '));
      expect(tokens.map(({ start, end }) => pattern.slice(start, end)).join('')).toBe(pattern);
    }),
  );
});

test('any pattern formats every event, and its mistakes are located and found at load', () => {
  checkProperty(
    fc.property(patterns, (pattern) => {
      const { log, status } = withPattern(pattern);
      const atLoad = [...status];
      for (const message of atLoad) {
        expect(message).toMatch(/^(ERROR|WARN) log4j2\.xml:\d+:\d+: /);
        expect(message).not.toMatch(/Cannot read|is not a function|Invalid (count|string|array)|call stack/);
      }
      log.error('@|red a|@ {}', 1, new Error('boom'));
      log.info({ key: 'value' });
      expect(status).toEqual(atLoad);
    }),
  );
});

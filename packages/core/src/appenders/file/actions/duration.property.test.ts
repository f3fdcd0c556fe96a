import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { Duration } from 'luxon';
import { parseDuration } from './duration';

test('agrees with ISO 8601, with or without P and T and in any case', () => {
  const parts = fc.record({ days: fc.nat(400), hours: fc.nat(50), minutes: fc.nat(100), seconds: fc.nat(100) });
  checkProperty(
    fc.property(parts, (values) => {
      const duration = Duration.fromObject(values);
      const iso = duration.toISO();
      for (const text of [iso, iso.replace(/[PT]/g, '').toLowerCase()]) {
        expect(parseDuration(text)).toBe(duration.toMillis());
      }
    }),
  );
});

test('any text gives whole seconds or says what a duration looks like', () => {
  checkProperty(
    fc.property(fc.string({ unit: fc.constantFrom(...'0123PTDHMSW.- '), maxLength: 6 }), (text) => {
      let millis;
      try {
        millis = parseDuration(text);
      } catch (error) {
        return expect((error as Error).message).toMatch(/such as 30d|for months write/);
      }
      expect(millis % 1000).toBe(0);
    }),
    1000,
  );
});

test.each(['', 'P', 'PT', '30', '1dT', '1w', '1.5d', '-1d', '1h1d', '7 days'])('rejects "%s"', (text) => {
  expect(() => parseDuration(text)).toThrow('not a duration');
});

test.each(['P1M', 'p6m', ' P12M ', 'P1M15D', 'P1MT1H', 'P1M30S'])('rejects "%s" as ambiguous', (text) => {
  expect(() => parseDuration(text)).toThrow(/ambiguous.*for months write "\d+0d", and for minutes "PT\d+M"/);
});

test.each(['PT1M', '1m', 'P0D1M', 'P0H1M'])('"%s" can only be a minute', (text) => {
  expect(parseDuration(text)).toBe(60_000);
});

import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { resolveZone } from '../../../time/zone';
import { parseCron } from './cron-schedule';

const MINUTE = 60_000;
const fields = (...choices: string[]) => choices.map((words) => fc.constantFrom(...words.split(' ')));

test('any text gives a schedule or an error of our own', () => {
  const valid = ['0', '0', '0', '*', '*', '?', '*'];
  const noise = fc.string({ unit: fc.constantFrom(...'0123456789*?/-,#LW ', 'MON', 'JAN'), maxLength: 6 });
  checkProperty(
    fc.property(fc.nat(6), noise, fc.boolean(), (index, text, byWeekday) => {
      const parts = byWeekday ? valid.with(3, '?').with(5, '*') : valid;
      let schedule;
      try {
        schedule = parseCron(parts.with(index, text).join(' '), resolveZone('UTC'));
      } catch (error) {
        return expect((error as Error).name).toBe('Error');
      }
      expect(schedule.next(1e12) ?? Infinity).toBeGreaterThan(1e12);
    }),
    1000,
  );
});

test('next and previous walk the same firings, also where the clocks change', () => {
  const expression = fc.tuple(...fields('0 15,45', '0 30 */20', '* 0 2 1-3 22-2', '*', '*', '?'));
  const change = fc.constantFrom(
    ['America/New_York', '2024-03-10T07:00Z'],
    ['America/New_York', '2024-11-03T06:00Z'],
    ['America/Santiago', '2024-09-08T04:00Z'],
    ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
  );
  const shift = fc.integer({ min: -3 * 60, max: 60 }).map((minutes) => minutes * MINUTE);
  checkProperty(
    fc.property(expression, change, shift, (parts, [zone, instant], millis) => {
      const { next, previous } = parseCron(parts.join(' '), resolveZone(zone));
      const now = Date.parse(instant) + millis;
      const first = next(now)!;
      expect(first).toBeGreaterThan(now);
      expect(first - now).toBeLessThanOrEqual(25 * 60 * MINUTE);
      expect(previous(first)).toBeLessThanOrEqual(now);
      expect(previous(next(first)!)).toBe(first);
    }),
  );
});

import path from 'node:path';
import fc from 'fast-check';
import { checkProperty } from '@decaflog/test-support/property';
import { resolveZone } from '../../../time/zone';
import { FilePattern } from './file-pattern';
import { periodOf, startOfUnit, type Calendar } from '../../../time/periods';

const instant = fc.integer({ min: Date.UTC(2015, 0), max: Date.UTC(2030, 0) });

test('any file pattern gives absolute names, and any calendar a period that ends later', () => {
  const pieces = [
    '%',
    '%d',
    '%i',
    '%03i',
    '%-9999999i',
    '{',
    '}',
    '{yyyy-ww}',
    '{UNIX}',
    '{UTC}',
    "'",
    '.gz',
    '/',
    'a',
    '.',
  ];
  const pattern = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 2 })));
  checkProperty(
    fc.property(pattern, instant, (parts, millis) => {
      const compiled = new FilePattern(parts.join(''), { replace: (text) => text }, () => undefined);
      const name = compiled.at(millis).stem(1);
      expect(path.isAbsolute(name) && !/[\0\x01]/.test(name)).toBe(true);
      if (compiled.calendar) expect(periodOf(compiled.calendar, millis, 1, false).end).toBeGreaterThan(millis);
    }),
  );
});

test('periods follow each other without a gap, in any zone', () => {
  const zones = ['UTC', 'America/New_York', 'America/Santiago', 'America/Havana', 'Asia/Kathmandu', 'Europe/Dublin'];
  const calendars = fc.record<Calendar>({
    unit: fc.constantFrom('millisecond', 'second', 'minute', 'hour', 'day', 'week', 'month', 'year'),
    zone: fc.constantFrom(...zones.map((id) => resolveZone(id))),
    firstDayOfWeek: fc.nat(6),
  });
  checkProperty(
    fc.property(calendars, instant, fc.integer({ min: 1, max: 30 }), fc.boolean(), (calendar, now, count, modulate) => {
      const { named, end } = periodOf(calendar, now, count, modulate);
      expect(startOfUnit(calendar, now)).toBeLessThanOrEqual(now);
      expect(end).toBeGreaterThan(now);
      expect([startOfUnit(calendar, end - 1), startOfUnit(calendar, end)]).toEqual([named, end]);
    }),
  );
});

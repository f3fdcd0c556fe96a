import { SystemProperties } from '../environment/system-properties';
import { compileDateFormat } from './date-format';
import { findZone, findZoneOrOffset, resolveZone } from './zone';

const INSTANT = Date.UTC(2024, 2, 6, 15, 4, 5, 7);

test.each([
  ['hh:mm:ss aa', '04:04:05 PM'],
  ['HH:mm:sss', '16:04:005'],
  ['yyy-MM-ddd u S ZZ ZZZ', '2024-03-006 3 7 +01:00 +01:00'],
  ["HH 'open", '16 open'],
])('%s, which Log4j accepted up to 2.24, prints as it did there', (pattern, text) => {
  expect(compileDateFormat(pattern, { zone: 'Europe/Paris', locale: 'en' })(INSTANT)).toBe(text);
});

test('a pattern that no release accepted is rejected with the reason', () => {
  expect(() => compileDateFormat('yyyy VVV')).toThrow('"VVV" has no meaning in the date pattern "yyyy VVV"');
});

test('an instant before 1970 has its own milliseconds', () => {
  expect(compileDateFormat('yyyy ss.SSS', { zone: 'UTC' })(-1)).toBe('1969 59.999');
});

test('an offset alone is an id only for ZoneId', () => {
  expect(findZone('+08:00')).toBeUndefined();
  expect(findZoneOrOffset('UTC-3')?.offsetAt(0)).toBe(-3 * 3_600_000);
});

test('user.timezone sets the default zone', () => {
  SystemProperties.set('user.timezone', 'Asia/Kolkata');
  expect(resolveZone().offsetAt(INSTANT)).toBe(5.5 * 3_600_000);
  SystemProperties.set('user.timezone', undefined);
});

import { retryAfterMillis } from './response-failure';

const date = 'Sun, 06 Nov 1994 08:49:00 GMT';

test.each([
  ['120', 120_000],
  ['0.5', 500],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
  ['Sun Nov  6 08:49:37 1994', 37_000],
  ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
  ['9'.repeat(400), 600_000],
  ['-5', 0],
  ['soon 2099', 0],
  [undefined, 0],
])('Retry-After: %s', (value, millis) => expect(retryAfterMillis({ 'retry-after': value, date })).toBe(millis));

test('without a Date header, a date is compared with our own clock', () => {
  expect(retryAfterMillis({ 'retry-after': date })).toBe(0);
  expect(retryAfterMillis({ 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() })).toBe(600_000);
});

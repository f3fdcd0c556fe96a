import { resolveZone } from '../../../time/zone';
import { parseCron } from './cron-schedule';

function firings(text: string, from: string, count: number, zone = 'UTC'): (string | undefined)[] {
  const schedule = parseCron(text, resolveZone(zone));
  let time: number | undefined = Date.parse(`${from}Z`);
  return Array.from({ length: count }, () => {
    time &&= schedule.next(time);
    return time === undefined ? time : new Date(time).toISOString().slice(0, 19).replace('T00:00:00', '');
  });
}

test.each([
  ['0 0 0 * * ?', ['2024-01-02', '2024-01-03']],
  ['0/25 * * * * ?', ['2024-01-01T00:00:25', '2024-01-01T00:00:50', '2024-01-01T00:01:00']],
  ['0 30 23-1 * * ?', ['2024-01-01T00:30:00', '2024-01-01T01:30:00', '2024-01-01T23:30:00']],
  ['0 0 0 31 * ?', ['2024-01-31', '2024-03-31']],
  ['0 0 0 L * ?', ['2024-01-31', '2024-02-29']],
  ['0 0 0 L-2 * ?', ['2024-01-29', '2024-02-27']],
  ['0 0 0 LW 3,8 ?', ['2024-03-29', '2024-08-30']],
  ['0 0 0 1W 6,9 ?', ['2024-06-03', '2024-09-02']],
  ['0 0 0 ? * 1', ['2024-01-07']],
  ['0 0 0 ? * sat-mon', ['2024-01-06', '2024-01-07', '2024-01-08', '2024-01-13']],
  ['0 0 0 ? * L', ['2024-01-06']],
  ['0 0 0 ? * 6L', ['2024-01-26', '2024-02-23']],
  ['0 0 0 ? * MON#5', ['2024-01-29', '2024-04-29']],
  ['0 0 0 29 FEB ? 2025-2030', ['2028-02-29', undefined]],
  ['* * * 30 2 ?', [undefined]],
])('%s', (text, expected) => {
  expect(firings(text, '2024-01-01T00:00:00', expected.length)).toEqual(expected);
});

describe('in New York', () => {
  test.each([
    ['a skipped time fires as the clocks jump', '0 30 2 * * ?', '03-10T00', ['03-10T07:00', '03-11T06:30']],
    ['a repeated time fires once', '0 30 1 * * ?', '11-03T00', ['11-03T06:30', '11-04T06:30']],
    ['hourly stays hourly in spring', '0 30 * * * ?', '03-10T06', ['03-10T06:30', '03-10T07:30', '03-10T08:30']],
    ['hourly stays hourly in autumn', '0 30 * * * ?', '11-03T05', ['11-03T05:30', '11-03T06:30', '11-03T07:30']],
  ])('%s', (_, text, from, expected) => {
    expect(firings(text, `2024-${from}:00:00`, expected.length, 'America/New_York')).toEqual(
      expected.map((time) => `2024-${time}:00`),
    );
  });
});

test('a day without a midnight still has its daily firing', () => {
  expect(firings('0 0 0 * * ?', '2024-09-07T12:00:00', 2, 'America/Santiago')).toEqual([
    '2024-09-08T04:00:00',
    '2024-09-09T03:00:00',
  ]);
});

test('previous leaves out the current second', () => {
  const { previous } = parseCron('0 0 0 * * ? 2024', resolveZone('UTC'));
  expect(previous(Date.parse('2024-03-06T00:00:00.999Z'))).toBe(Date.parse('2024-03-05'));
  expect(previous(Date.parse('2024-03-06T00:00:01Z'))).toBe(Date.parse('2024-03-06'));
  expect(previous(Date.parse('2024-01-01'))).toBeUndefined();
});

test.each([
  ['0 0 * * *', 'six fields'],
  ['0 0 0 * * *', 'must be "?"'],
  ['0 0 24 * * ?', 'the hour is "24", and must be 0 to 23'],
  ['0 */60 * * * ?', 'step of 60'],
  ['0 0 0 ? * 0', 'SUN to SAT'],
  ['0 0 ? * * ?', 'for a day only'],
  ['0 0 0 ? * MON#6', '1 to 5'],
  ['0 0 0 ? * 2,6L', 'single day'],
  ['0 0 0 * * ? 2030-2020', 'backwards'],
])('rejects %s', (text, message) => {
  expect(() => parseCron(text)).toThrow(message);
});

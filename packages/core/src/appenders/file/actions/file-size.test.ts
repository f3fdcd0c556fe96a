import { parseFileSize } from './file-size';

test('a fraction is rounded down to whole bytes', () => {
  expect(['1.5KB', '0.07 kb', '2.9'].map((text) => parseFileSize(text))).toEqual([1536, 71, 2]);
});

test('a comma separates thousands, with a warning where it looks like a decimal point', () => {
  const warn = jest.fn();
  expect([parseFileSize('1,024', warn), parseFileSize('1,5KB', warn)]).toEqual([1024, 15 * 1024]);
  expect(warn.mock.calls).toEqual([['a comma is no decimal point, so 1,5 counts as 15']]);
});

test.each(['', 'MB', '-1', '10MiB', '.5MB', '1e3'])('rejects "%s"', (text) => {
  expect(() => parseFileSize(text)).toThrow('not a size');
});

import { MemberLabels, NOTHING, QUOTED, UNQUOTED } from './member-labels';

test('a key is formatted once, until so many others have come that the cache starts again', () => {
  const label = jest.fn((key: string) => `${key}=`);
  const labels = new MemberLabels({ open: '(', separator: ';', close: ')', empty: '()', quote: '"', label });
  const write = () =>
    `${labels.before('a', NOTHING, true)}x${labels.before('b', QUOTED, false)}1${labels.end(UNQUOTED)}`;
  expect([write(), write()]).toEqual(['(a="x";b=1)', '(a="x";b=1)']);
  expect(label).toHaveBeenCalledTimes(2);
  for (let index = 0; index < 5000; index++) labels.before(`id${index}`, NOTHING, false);
  label.mockClear();
  expect(write()).toBe('(a="x";b=1)');
  expect(label).toHaveBeenCalledTimes(2);
});

import { inspect } from 'node:util';
import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { nearlyPlainData } from './fixtures/nearly-plain-data';
import { inspectPlainData } from './inspect-plain-data';
import { registerSerializer } from './serializers';
import { ONE_LINE, withShortForms } from './with-short-forms';

test('whatever it writes is what inspect writes', () => {
  let written = 0;
  const property = fc.property(nearlyPlainData, (value) => {
    const text = inspectPlainData(value);
    if (text === undefined) return;
    written++;
    expect(text).toBe(inspect(withShortForms(value), ONE_LINE));
  });
  checkProperty(property, 3000);
  expect(written).toBeGreaterThan(1000);
});

test('it calls no getter and no trap', () => {
  const called = jest.fn();
  const getter = { get: called, enumerable: true };
  const values = [
    Object.defineProperty({}, 'a', getter),
    Object.defineProperty([], 0, getter),
    new Proxy({}, new Proxy({}, { get: called })),
  ];
  expect(values.map((value) => inspectPlainData({ value }))).toEqual([undefined, undefined, undefined]);
  expect(called).not.toHaveBeenCalled();
});

test('it leaves long arrays, and classes that have a serializer, to inspect', () => {
  expect(inspectPlainData({ ids: new Array(1001).fill(1) })).toBeUndefined();
  expect(inspectPlainData({ at: new Date(0) })).toBe('{ at: 1970-01-01T00:00:00.000Z }');
  const remove = registerSerializer(Date, (date) => date.getTime());
  expect(inspectPlainData({ at: new Date(0) })).toBeUndefined();
  remove();
});

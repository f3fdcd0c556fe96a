import { runInNewContext } from 'node:vm';
import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { AWKWARD_VALUES } from '../layouts/fixtures/awkward-values';
import { jsonOf } from './json-writer';

test('agrees with JSON.stringify on plain data', () => {
  checkProperty(
    fc.property(fc.jsonValue({ maxDepth: 6 }), (value) => {
      expect(JSON.stringify(JSON.parse(jsonOf(value)))).toBe(JSON.stringify(value));
    }),
  );
});

class Point {
  x = 1;
}

test.each<[string, unknown, string]>([
  ['a BigInt', 2n ** 70n, '1180591620717411303424'],
  ['a number that JSON lacks', [NaN, -Infinity], '["NaN","-Infinity"]'],
  ['a symbol', Symbol('s'), '"Symbol(s)"'],
  ['a date', new Date(0), '"1970-01-01T00:00:00.000Z"'],
  ['a Map and a Set', new Map([[1, new Set(['a'])]]), '{"1":["a"]}'],
  ['a typed array', Uint8Array.of(1, 2), '[1,2]'],
  ['a boxed number', Object(3), '3'],
  ['an instance', new Point(), '{"x":1}'],
  ['a regular expression', /a/g, '"/a/g"'],
  ['an object from another realm', runInNewContext('({ a: [{}] })'), '{"a":[{}]}'],
  ['members that JSON drops', { a: undefined, b() {}, c: null }, '{"c":null}'],
  ['the key __proto__', JSON.parse('{"__proto__":{"a":1}}'), '{"__proto__":{"a":1}}'],
  ['a cycle', AWKWARD_VALUES.cycle!(), '{"list":["[...]"],"self":"[...]"}'],
  ['a getter that throws', AWKWARD_VALUES.throwingGetter!(), '{"a":"[!!! Error: no \\"value\\" !!!]"}'],
])('writes %s', (_, value, json) => {
  expect(jsonOf(value)).toBe(json);
});

test('does not take an object that stands twice for a cycle', () => {
  const shared = { a: 1 };
  expect(jsonOf([shared, shared])).toBe('[{"a":1},{"a":1}]');
});

test('writes the name, message, stack, cause and own members of an error', () => {
  const error = Object.assign(new TypeError('outer', { cause: new Error('inner') }), { code: 'E1' });
  expect(JSON.parse(jsonOf(error))).toEqual({
    name: 'TypeError',
    message: 'outer',
    stack: error.stack,
    code: 'E1',
    cause: expect.objectContaining({ message: 'inner' }),
  });
});

test('cuts a value at 32 levels', () => {
  expect(jsonOf(AWKWARD_VALUES.deep!())).toBe(`${'{"inner":'.repeat(32)}"[...]"${'}'.repeat(32)}`);
});

test('cuts a value at 100,000 items, however few objects hold them', () => {
  const sparse = JSON.parse(jsonOf(new Array(2 ** 32 - 1)));
  expect([sparse.length, sparse.at(-1)]).toEqual([100_000, '[...]']);
  const shared = Array.from({ length: 30 }).reduce((inner) => ({ a: inner, b: inner, c: inner }), 1);
  expect(JSON.parse(jsonOf(shared))).toMatchObject({ '[...]': '[...]' });
});

import vm from 'node:vm';
import { MAX_ITEMS, toText } from './to-text';

const fail = (): never => {
  throw new Error('no');
};

test.each<[string, () => unknown, string | RegExp]>([
  ['primitives', () => [null, undefined, 1n, Symbol('s'), true], '[null, undefined, 1, Symbol(s), true]'],
  ['collections', () => new Map([['a', new Set([1, 'b'])]]), '{a=[1, b]}'],
  ['a plain object of another realm', () => vm.runInNewContext('({ a: { b: "x\\ny" } })'), "{ a: { b: 'x\\ny' } }"],
  ['an object without a prototype', () => Object.assign(Object.create(null), { a: 1 }), /{ a: 1 }$/],
  ['an own toString', () => ({ toString: () => 'mine' }), 'mine'],
  ['a toString that throws', () => [{ toString: fail }, 1], '[[!!! Error: no !!!], 1]'],
  ['a getter that throws', () => Object.defineProperty({}, 'a', { get: fail, enumerable: true }), '{ a: [Getter] }'],
  ['a cycle', () => ((list: unknown[]) => (list.push(list), list))([1]), '[1, [...]]'],
  ['a revoked proxy', () => (({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {})), /^\[!!! TypeError/],
  ['a very deep array', () => Array.from({ length: 1e5 }).reduce((inner) => [inner], 0), /^\[{33}\.\.\.\]{33}$/],
  ['a very deep object', () => Array.from({ length: 1e5 }).reduce((a) => ({ a }), 0), /^({ a: ){9}\[Object\]/],
])('prints %s', (_, make, expected) => {
  expect(toText(make())).toEqual(typeof expected === 'string' ? expected : expect.stringMatching(expected));
});

test('a toString that prints its own object ends', () => {
  const value = { toString: (): string => `<${toText(value)}>` };
  expect(toText(value)).toBe('<[...]>');
});

test('huge values are cut short, and the next value is whole', () => {
  const doubled = Array.from({ length: 30 }).reduce((inner) => [inner, inner], 1);
  for (const value of [doubled, new Array(2 ** 31)]) {
    const text = toText(value);
    expect(text).toMatch(/\.\.\.\]$/);
    expect(text.length).toBeLessThan(MAX_ITEMS * 12);
  }
  expect(toText([1, 2])).toBe('[1, 2]');
});

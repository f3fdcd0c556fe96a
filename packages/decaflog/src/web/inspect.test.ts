import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import util from 'node:util';
import { inspect } from './inspect';

const LIMITS = { depth: 3, maxArrayLength: 4 };
const asNode = (value: unknown): string =>
  util.inspect(value, { ...LIMITS, breakLength: Infinity, compact: true }).replace(/\n\s*/g, ' ');

test("data prints as in Node's inspect", () => {
  const key = fc.string({ unit: fc.constantFrom(...'aB1_- \'"\\\n€') });
  const data = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    stringUnit: 'grapheme-ascii',
  });
  checkProperty(
    fc.property(data, (value) => {
      // Node also avoids backquotes around a text that looks like a template.
      fc.pre(!asNode(value).includes('${'));
      expect(inspect(value, LIMITS)).toBe(asNode(value));
    }),
    1000,
  );
});

class Order {
  id = 7;
}

test.each<unknown>([
  new Order(),
  { run() {}, at: /a/g, numbers: new Float32Array([1, 2]), boxed: Object(1) },
  { [util.inspect.custom]: () => 'its own text' },
  {
    get secret() {
      throw new Error('A getter must not be called');
    },
  },
])('%# prints as in Node too', (value) => expect(inspect(value, LIMITS)).toBe(asNode(value)));

test('a cycle ends, and an error shows its cause and members', () => {
  const error = Object.assign(new Error('outer', { cause: new TypeError('inner') }), { code: 'E' });
  const value = { error, self: {} };
  value.self = value;
  expect(inspect(value)).toBe("{ error: [Error: outer] { code: 'E', cause: [TypeError: inner] }, self: [Circular] }");
});

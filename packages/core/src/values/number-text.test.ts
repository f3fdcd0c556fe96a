import { checkProperty } from '@decaflog/test-support/property';
import fc from 'fast-check';
import { numberText } from './number-text';

test('it is what String gives', () => {
  for (const value of [
    0,
    -0,
    -1,
    999,
    1000,
    1001,
    999_999,
    1e6,
    1_000_007,
    1e9 - 1,
    1e9,
    2 ** 32,
    0.5,
    0.1 + 0.2,
    1e-7,
    999_999.9999,
    NaN,
  ])
    expect(numberText(value)).toBe(String(value));
  const decimals = fc.tuple(fc.integer(), fc.nat(7)).map(([digits, places]) => digits / 10 ** places);
  const numbers = fc.oneof(fc.nat(2e6), fc.integer(), fc.double(), decimals);
  checkProperty(
    fc.property(numbers, (value) => numberText(value) === String(value)),
    2000,
  );
});

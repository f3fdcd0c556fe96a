import { javaError, type Closure, type Methods } from './values';

export function divisor(value: number): number {
  if (value === 0) throw javaError('ArithmeticException', 'Division by zero');
  return value;
}

function step(from: number, to: number, size: number, action: Closure): void {
  for (let value = from; divisor(size) > 0 ? value < to : value > to; value += size) action(value);
}

const rounding =
  (round: (value: number) => number) =>
  (self: number, digits = 0): number =>
    round(self * 10 ** digits) / 10 ** digits;
const plus = (self: number, other: number): number => self + other;
const minus = (self: number, other: number): number => self - other;
const divide = (self: number, other: number): number => self / divisor(other);
const remainder = (self: number, other: number): number => self % divisor(other);
const { trunc, abs, max, min, pow } = Math;

/** The methods of Java's number classes, including `BigDecimal`, and those that Groovy adds. */
export const NUMBER_METHODS: Methods<number> = {
  ...{ intValue: trunc, longValue: trunc, toInteger: trunc, toLong: trunc, toBigInteger: trunc },
  ...{ doubleValue: Number, floatValue: Number, toDouble: Number, toFloat: Number, toBigDecimal: Number },
  ...{ plus, add: plus, minus, subtract: minus, div: divide, divide, mod: remainder, remainder },
  ...{ abs, max, min, pow, power: pow, signum: Math.sign, isNaN: Number.isNaN },
  multiply: (self, other: number) => self * other,
  negate: (self) => -self,
  next: (self) => self + 1,
  previous: (self) => self - 1,
  round: rounding(Math.round),
  trunc: rounding(trunc),
  intdiv: (self, other: number) => trunc(divide(self, other)),
  step,
  times: (self, action: Closure) => step(0, self, 1, action),
  upto: (self, to: number, action: Closure) => step(self, to + 1, 1, action),
  downto: (self, to: number, action: Closure) => step(self, to - 1, -1, action),
};

export const BOOLEAN_METHODS: Methods<boolean> = {
  booleanValue: (self) => self,
  toBoolean: (self) => self,
  and: (self, other: boolean) => self && other,
  or: (self, other: boolean) => self || other,
  xor: (self, other: boolean) => self !== other,
  implies: (self, other: boolean) => !self || other,
};

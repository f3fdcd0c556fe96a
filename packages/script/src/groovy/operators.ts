import { isCase } from '../java/is-case';
import { callMethod } from '../java/members';
import { divisor } from '../java/number-methods';
import { Pattern, toPattern } from '../java/pattern';
import { areEqual, asCharCode, compare, isTrue, numberOf, textOf } from '../java/values';

type Binary = (left: unknown, right: unknown) => unknown;

/** On two numbers an operator calculates. On other values Groovy calls the method with the name `method`. */
const overloaded =
  (method: string, calculate: (left: number, right: number) => number): Binary =>
  (left, right) =>
    typeof left === 'number' && typeof right === 'number' ? calculate(left, right) : callMethod(left, method, [right]);

const bitwise =
  (calculate: (left: bigint, right: bigint) => bigint): Binary =>
  (left, right) => {
    const result = Number(calculate(BigInt(left as number), BigInt(right as number)));
    return typeof left === 'boolean' ? result !== 0 : result;
  };

const equal: Binary = (left, right) => areEqual(asCharCode(left, right), asCharCode(right, left));

const add = overloaded('plus', (left, right) => left + right);

export const BINARY: Readonly<Record<string, Binary>> = {
  '+': (left, right) =>
    typeof right === 'string' && (left === null || typeof left === 'number') ? left + right : add(left, right),
  '-': overloaded('minus', (left, right) => left - right),
  '*': overloaded('multiply', (left, right) => left * right),
  '/': overloaded('div', (left, right) => left / divisor(right)),
  '%': overloaded('mod', (left, right) => left % divisor(right)),
  '**': overloaded('power', (left, right) => left ** right),
  '<<': overloaded('leftShift', (left, right) => left * 2 ** right),
  '>>': overloaded('rightShift', (left, right) => Math.floor(left / 2 ** right)),
  '>>>': overloaded('rightShiftUnsigned', (left, right) => left >>> right),
  '&': bitwise((left, right) => left & right),
  '|': bitwise((left, right) => left | right),
  '^': bitwise((left, right) => left ^ right),
  '==': equal,
  '!=': (left, right) => !equal(left, right),
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '<=>': compare,
  '<': (left, right) => compare(left, right) < 0,
  '<=': (left, right) => compare(left, right) <= 0,
  '>': (left, right) => compare(left, right) > 0,
  '>=': (left, right) => compare(left, right) >= 0,
  in: (left, right) => isCase(right, left),
  '!in': (left, right) => !isCase(right, left),
  '=~': (left, right) => toPattern(right).matcher(textOf(left)),
  '==~': (left, right) => left !== null && right !== null && toPattern(right).matcher(textOf(left)).matches(),
};

export const UNARY: Readonly<Record<string, (operand: unknown) => unknown>> = {
  '!': (operand) => !isTrue(operand),
  '-': (operand) => -numberOf(operand),
  '+': numberOf,
  '~': (operand) => (typeof operand === 'number' ? ~operand : Pattern.compile(textOf(operand))),
};

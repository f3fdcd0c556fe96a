import { FormatError, javaFormat } from '@decaflog/core/formats';
import { Pattern, toPattern } from './pattern';
import { checkIndex, compare, javaError, parseNumber, textOf, type Closure, type Methods } from './values';

const whole = (self: string): number => parseNumber(self, true);
const fraction = (self: string): number => parseNumber(self, false);
const isWhole = (self: string): boolean => /^[+-]?\d+$/.test(self.trim());

function substring(self: string, from: number, to = self.length): string {
  return self.slice(checkIndex(from, checkIndex(to, self.length + 1) + 1), to);
}

function findAll(self: string, regex: unknown): string[] {
  const found: string[] = [];
  for (const matcher = toPattern(regex).matcher(self); matcher.find();) found.push(matcher.group()!);
  return found;
}

const tokenize = (self: string, separators = ' \t\n\r\f'): string[] => findAll(self, `[^\\Q${separators}\\E]+`);

export const STRING_METHODS: Methods<string> = {
  length: (self) => self.length,
  size: (self) => self.length,
  isEmpty: (self) => self === '',
  isBlank: (self) => self.trim() === '',
  charAt: (self, index: number) => self[checkIndex(index, self.length)],
  contains: (self, part: string) => self.includes(part),
  containsIgnoreCase: (self, part: string) => self.toLowerCase().includes(part.toLowerCase()),
  startsWith: (self, part: string, from?: number) => self.startsWith(part, from),
  endsWith: (self, part: string) => self.endsWith(part),
  startsWithAny: (self, ...parts: string[]) => parts.some((part) => self.startsWith(part)),
  endsWithAny: (self, ...parts: string[]) => parts.some((part) => self.endsWith(part)),
  indexOf: (self, part: string, from?: number) => self.indexOf(part, from),
  lastIndexOf: (self, part: string, from?: number) => self.lastIndexOf(part, from),
  equalsIgnoreCase: (self, other: string | null) => self.toLowerCase() === other?.toLowerCase(),
  contentEquals: (self, other: unknown) => self === textOf(other),
  compareToIgnoreCase: (self, other: string) => compare(self.toLowerCase(), other.toLowerCase()),
  hashCode: (self) => self.split('').reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0, 0),
  count: (self, part: string) => self.split(part).length - 1,

  substring,
  take: (self, count: number) => self.slice(0, Math.max(count, 0)),
  drop: (self, count: number) => self.slice(Math.max(count, 0)),
  takeRight: (self, count: number) => self.slice(Math.max(self.length - count, 0)),
  takeAfter: (self, part: string) => (self.includes(part) ? self.slice(self.indexOf(part) + part.length) : ''),
  takeBefore: (self, part: string) => self.slice(0, Math.max(self.indexOf(part), 0)),
  toLowerCase: (self) => self.toLowerCase(),
  toUpperCase: (self) => self.toUpperCase(),
  capitalize: (self) => self.charAt(0).toUpperCase() + self.slice(1),
  trim: (self) => self.trim(),
  strip: (self) => self.trim(),
  reverse: (self) => [...self].reverse().join(''),
  padLeft: (self, width: number, filler?: string) => self.padStart(width, filler),
  padRight: (self, width: number, filler?: string) => self.padEnd(width, filler),
  concat: (self, other: string) => self + other,
  plus: (self, other: unknown) => self + textOf(other),
  minus: (self, part: unknown) =>
    part instanceof Pattern ? part.matcher(self).replaceFirst('') : self.replace(textOf(part), ''),
  multiply: (self, times: number) => self.repeat(times),
  repeat: (self, times: number) => self.repeat(times),
  replace: (self, part: string, replacement: string) => self.replaceAll(part, () => replacement),

  matches: (self, regex: unknown) => toPattern(regex).matcher(self).matches(),
  replaceAll: (self, regex: unknown, by: string | Closure) => toPattern(regex).matcher(self).replaceAll(by),
  replaceFirst: (self, regex: unknown, by: string) => toPattern(regex).matcher(self).replaceFirst(by),
  find: (self, regex: unknown) => findAll(self, regex)[0],
  findAll,
  split: (self, regex?: string, limit?: number) =>
    regex === undefined ? tokenize(self) : toPattern(regex).split(self, limit),
  tokenize,
  readLines: (self) => (self ? self.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/) : []),

  toInteger: whole,
  toLong: whole,
  toDouble: fraction,
  toFloat: fraction,
  toBigDecimal: fraction,
  toBoolean: (self) => /^(true|y|1)$/i.test(self.trim()),
  isInteger: isWhole,
  isLong: isWhole,
  isNumber: (self) => /\d/.test(self) && !/[xob]/i.test(self) && Number.isFinite(Number(self)),
};

export const NUMBER_METHODS: Methods<number> = {
  intValue: Math.trunc,
  longValue: Math.trunc,
  toInteger: Math.trunc,
  toLong: Math.trunc,
  doubleValue: Number,
  toDouble: Number,
  abs: Math.abs,
  round: (self, digits = 0) => Math.round(self * 10 ** digits) / 10 ** digits,
  intdiv: (self, other: number) => Math.trunc(self / other),
  times(self, action: Closure) {
    for (let turn = 0; turn < self; turn++) action(turn);
  },
};

/** `String.format`. */
export function format(template: string, ...args: unknown[]): string {
  try {
    return javaFormat(template, args, undefined, textOf);
  } catch (thrown) {
    throw thrown instanceof FormatError ? javaError('IllegalFormatException', thrown.message) : thrown;
  }
}

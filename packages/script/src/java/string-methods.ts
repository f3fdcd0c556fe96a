import { FormatError, javaFormat, stringHash } from '@decaflog/core/formats';
import { decodeBase64, digest, encodeString } from './bytes';
import { CHARACTER_METHODS, characterOf } from './characters';
import { predicate } from './closures';
import { prefixLength } from './item-methods';
import { Pattern, toPattern } from './pattern';
import { Stream } from './stream';
import { checkIndex, javaError, parseInteger, parseNumber, requireNonNull, textOf, varargs } from './values';
import type { Closure, Methods } from './values';

/** Java rejects a null argument, where JavaScript would search for the word "null". */
const given = (value: unknown): string => textOf(requireNonNull(value));
const lower = (value: unknown): string => given(value).toLowerCase();
const toLong = (self: string): number => parseNumber(self, true);
const toDouble = (self: string): number => parseNumber(self, false);
const isLong = (self: string): boolean => /^[+-]?\d+$/.test(self.trim());
const isNumber = (self: string): boolean => /\d/.test(self) && !/[xob]/i.test(self) && Number.isFinite(Number(self));
const isBlank = (self: string): boolean => self.trim() === '';
const characters = (self: string): string[] => self.split('');
const lines = (self: string): string[] => (self ? self.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/) : []);
const shift = (self: string, by: number): string =>
  self.slice(0, -1) + String.fromCharCode(self.charCodeAt(self.length - 1) + by);

function substring(self: string, from: number, to = self.length): string {
  return self.slice(checkIndex(from, checkIndex(to, self.length + 1) + 1), to);
}

/** Java returns the difference between the first two characters that differ. */
function compareTo(self: string, other: string): number {
  for (let at = 0; at < Math.min(self.length, other.length); at++)
    if (self[at] !== other[at]) return self.charCodeAt(at) - other.charCodeAt(at);
  return self.length - other.length;
}

function regionMatches(self: string, ...args: unknown[]): boolean {
  const ignoreCase = typeof args[0] === 'boolean' && args.shift();
  const [from, other, otherFrom, length] = args as [number, string, number, number];
  const [a, b] = [self.slice(from, from + length), other.slice(otherFrom, otherFrom + length)];
  return a.length === length && (ignoreCase ? lower(a) === lower(b) : a === b);
}

/** With a regex, this returns the matches. With only a closure, it returns the characters that the closure accepts. */
function findAll(self: string, regex: unknown, closure?: Closure): unknown[] {
  if (typeof regex === 'function') return characters(self).filter(predicate(regex as Closure));
  const matches = [...toPattern(regex).matcher(self)];
  return matches.map((match) => (closure ? closure(match) : Array.isArray(match) ? match[0] : match));
}

const tokenize = (self: string, separators = ' \t\n\r\f'): unknown[] => findAll(self, `[^\\Q${separators}\\E]+`);

function takeBetween(self: string, open: string, close = open): string {
  const start = self.indexOf(open);
  const end = start < 0 ? -1 : self.indexOf(close, start + open.length);
  return end < 0 ? '' : self.slice(start + open.length, end);
}

function replace(self: string, part: string | Map<string, string>, replacement: string): string {
  if (typeof part === 'string') return self.replaceAll(part, () => given(replacement));
  const anyKey = Pattern.compile(Array.from(part.keys(), Pattern.quote).join('|'));
  return part.size ? anyKey.matcher(self).replaceAll((key) => part.get(key as string)) : self;
}

/** Groovy's `tr`, where `a-z` is a range of characters. */
function translate(self: string, from: string, to: string): string {
  const expand = (set: string): string =>
    set.replace(/([^])-([^])/g, (_, first: string, last: string) => {
      const length = last.charCodeAt(0) - first.charCodeAt(0) + 1;
      return Array.from({ length }, (_, step) => shift(first, step)).join('');
    });
  const [source, target] = [expand(from), expand(to)];
  const map = (char: string): string => target[Math.min(source.lastIndexOf(char), target.length - 1)] ?? char;
  return characters(self).map(map).join('');
}

function stripIndent(self: string): string {
  const indents = lines(self).flatMap((line) => (isBlank(line) ? [] : line.search(/\S/)));
  const indent = indents.reduce((least, each) => Math.min(least, each), Infinity);
  return self
    .split('\n')
    .map((line) => line.slice(indent))
    .join('\n');
}

/** The methods of `java.lang.String`. JavaScript scripts get those that their own strings lack. */
export const JAVA_STRING_METHODS: Methods<string> = {
  length: (self) => self.length,
  isEmpty: (self) => self === '',
  isBlank,
  charAt: (self, index: number) => self[checkIndex(index, self.length)],
  codePointAt: (self, index: number) => self.codePointAt(checkIndex(index, self.length)),
  equals: (self, other: unknown) => self === other,
  contains: (self, part: unknown) => self.includes(given(part)),
  startsWith: (self, part: unknown, from?: number) => self.startsWith(given(part), from),
  endsWith: (self, part: unknown) => self.endsWith(given(part)),
  indexOf: (self, part: string | number, from?: number) => self.indexOf(given(characterOf(part)), from),
  lastIndexOf: (self, part: string | number, from?: number) => self.lastIndexOf(given(characterOf(part)), from),
  equalsIgnoreCase: (self, other: string | null) => self.toLowerCase() === other?.toLowerCase(),
  contentEquals: (self, other: unknown) => self === textOf(other),
  compareTo,
  compareToIgnoreCase: (self, other: string) => compareTo(lower(self), lower(other)),
  regionMatches,
  hashCode: stringHash,
  ...{ substring, subSequence: substring, replace, toCharArray: characters, getBytes: encodeString },
  toLowerCase: (self) => self.toLowerCase(),
  toUpperCase: (self) => self.toUpperCase(),
  trim: (self) => self.trim(),
  strip: (self) => self.trim(),
  stripLeading: (self) => self.trimStart(),
  stripTrailing: (self) => self.trimEnd(),
  stripIndent,
  concat: (self, other: unknown) => self + given(other),
  repeat: (self, times: number) => self.repeat(times),
  intern: (self) => self,
  formatted: (self, ...args: unknown[]) => format(self, ...args),
  lines: (self) => Stream.from(lines(self)),
  chars: (self) => Stream.from(characters(self), (char) => char.charCodeAt(0)),
  codePoints: (self) => Stream.from(self, (char) => char.codePointAt(0)),
  matches: (self, regex: unknown) => toPattern(regex).matcher(self).matches(),
  replaceAll: (self, regex: unknown, by: string | Closure) => toPattern(regex).matcher(self).replaceAll(by),
  replaceFirst: (self, regex: unknown, by: string | Closure) => toPattern(regex).matcher(self).replaceFirst(by),
  split: (self, regex?: string, limit?: number) =>
    regex === undefined ? tokenize(self) : toPattern(regex).split(self, limit),
};

/** Java's string methods, and those that Groovy adds. */
export const STRING_METHODS: Methods<string> = {
  ...JAVA_STRING_METHODS,
  ...CHARACTER_METHODS,
  size: (self) => self.length,
  isAllWhitespace: isBlank,
  containsIgnoreCase: (self, part: unknown) => lower(self).includes(lower(part)),
  startsWithIgnoreCase: (self, part: unknown) => lower(self).startsWith(lower(part)),
  endsWithIgnoreCase: (self, part: unknown) => lower(self).endsWith(lower(part)),
  startsWithAny: (self, ...parts: unknown[]) => varargs(parts).some((part) => self.startsWith(given(part))),
  endsWithAny: (self, ...parts: unknown[]) => varargs(parts).some((part) => self.endsWith(given(part))),
  count: (self, part: string) => self.split(part).length - 1,

  take: (self, count: number) => self.slice(0, Math.max(count, 0)),
  drop: (self, count: number) => self.slice(Math.max(count, 0)),
  takeRight: (self, count: number) => self.slice(Math.max(self.length - count, 0)),
  dropRight: (self, count: number) => self.slice(0, Math.max(self.length - count, 0)),
  takeWhile: (self, closure: Closure) => self.slice(0, prefixLength(characters(self), closure)),
  dropWhile: (self, closure: Closure) => self.slice(prefixLength(characters(self), closure)),
  takeAfter: (self, part: string) => (self.includes(part) ? self.slice(self.indexOf(part) + part.length) : ''),
  takeBefore: (self, part: string) => self.slice(0, Math.max(self.indexOf(part), 0)),
  ...{ takeBetween, tr: translate, tokenize, findAll, readLines: lines, toList: characters, getChars: characters },
  toSet: (self) => new Set(characters(self)),
  capitalize: (self) => self.charAt(0).toUpperCase() + self.slice(1),
  uncapitalize: (self) => self.charAt(0).toLowerCase() + self.slice(1),
  reverse: (self) => [...self].reverse().join(''),
  normalize: (self) => self.split(/\r\n?/).join('\n'),
  stripMargin: (self, margin = '|') => Pattern.compile(`(?m)^[ \\t]*\\Q${margin}\\E`).matcher(self).replaceAll(''),
  padLeft: (self, width: number, filler?: string) => self.padStart(width, filler),
  padRight: (self, width: number, filler?: string) => self.padEnd(width, filler),
  center: (self, width: number, filler?: string) =>
    self.padStart((width + self.length) >> 1, filler).padEnd(width, filler),
  next: (self) => shift(self, 1),
  previous: (self) => shift(self, -1),
  plus: (self, other: unknown) => self + textOf(other),
  leftShift: (self, other: unknown) => self + textOf(other),
  minus: (self, part: unknown) =>
    part instanceof Pattern ? part.matcher(self).replaceFirst('') : self.replace(textOf(part), ''),
  multiply: (self, times: number) => self.repeat(times),
  find(self, regex: unknown, closure?: Closure) {
    if (!closure) return findAll(self, regex)[0];
    const [match] = toPattern(regex).matcher(self);
    return match === undefined ? null : closure(match);
  },
  eachMatch: (self, regex: unknown, closure: Closure) => (findAll(self, regex, closure), self),
  eachLine: (self, closure: Closure) =>
    lines(self)
      .map((line, index) => closure(line, index))
      .at(-1),

  ...{ toInteger: parseInteger, toShort: parseInteger, toLong, toBigInteger: toLong },
  ...{ toDouble, toFloat: toDouble, toBigDecimal: toDouble, isLong, isBigInteger: isLong },
  ...{ isNumber, isDouble: isNumber, isFloat: isNumber, isBigDecimal: isNumber, decodeBase64 },
  isInteger: (self) => isLong(self) && (Number(self) | 0) === Number(self),
  toBoolean: (self) => /^(true|y|1)$/i.test(self.trim()),
  toCharacter: (self) => self[checkIndex(0, self.length)],
  md5: (self) => digest('md5', self),
  sha256: (self) => digest('sha256', self),
  digest: (self, algorithm: string) => digest(algorithm, self),
};

/** `String.format`. */
export function format(template: string, ...args: unknown[]): string {
  try {
    return javaFormat(template, args, undefined, textOf);
  } catch (thrown) {
    throw thrown instanceof FormatError ? javaError('IllegalFormatException', thrown.message) : thrown;
  }
}

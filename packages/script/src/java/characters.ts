import type { Methods, Statics } from './values';

/** A Java `char` is a string of one character here. Methods also accept a character code, as in Java. */
export const characterOf = (value: string | number): string =>
  typeof value === 'number' ? String.fromCodePoint(value) : value;

const matches = (pattern: RegExp) => (value: string | number) => pattern.test(characterOf(value));

export const CHARACTER_METHODS: Methods<string> = {
  isDigit: matches(/^\p{Nd}$/u),
  isLetter: matches(/^\p{L}$/u),
  isAlphabetic: matches(/^\p{Alphabetic}$/u),
  isLetterOrDigit: matches(/^[\p{L}\p{Nd}]$/u),
  isWhitespace: matches(/^[^\S\u00a0\u2007\u202f\ufeff]$/),
  isUpperCase: matches(/^\p{Uppercase}$/u),
  isLowerCase: matches(/^\p{Lowercase}$/u),
  isISOControl: matches(/^\p{Cc}$/u),
};

export const CHARACTER_STATICS: Statics = {
  ...CHARACTER_METHODS,
  valueOf: characterOf,
  toString: characterOf,
  toUpperCase: (value: string | number) => characterOf(value).toUpperCase(),
  toLowerCase: (value: string | number) => characterOf(value).toLowerCase(),
  getNumericValue: (value: string | number) => (matches(/^[\da-z]$/i)(value) ? parseInt(characterOf(value), 36) : -1),
};

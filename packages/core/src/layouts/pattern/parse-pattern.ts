/** The width modifiers between `%` and a conversion word, such as `-5.10`. */
export interface Width {
  readonly min: number;
  readonly max: number;
  /** `-`: pad on the right. */
  readonly leftAlign: boolean;
  /** `0`: pad with zeros. */
  readonly zeroPad: boolean;
  /** `.-`: cut the end off, and not the start. */
  readonly keepStart: boolean;
}

/** Offsets count from 0, and `end` is past the last character. */
interface Span {
  readonly start: number;
  readonly end: number;
}

interface LiteralToken extends Span {
  readonly kind: 'literal';
  /** The literal text, with `%%` replaced by `%`. Backslashes and lookups are still as they were written. */
  readonly text: string;
  /** What is wrong, if a broken specifier is printed as part of the text. */
  readonly problem?: string;
}

export interface ConverterToken extends Span {
  readonly kind: 'converter';
  /** The conversion word as it was written; empty if no letter follows the `%`. */
  readonly word: string;
  /** The longest known name that the word starts with. The rest of the word is printed as text. */
  readonly name: string | undefined;
  readonly width: Width | undefined;
  readonly options: readonly string[];
  /** Where the text of each option starts. */
  readonly optionOffsets: readonly number[];
  /** The specifier without its options, which is what an unknown one prints. */
  readonly text: string;
  /** A `{` is never closed, so part of the pattern is dropped. */
  readonly unclosed: boolean;
}

export type PatternToken = LiteralToken | ConverterToken;

const MODIFIERS = /([0-]*)(\d*)(?:\.(-*)(\d*))?/y;
const ASCII_WORD = /[A-Za-z][\w\0-\x08\x0e-\x1b]*(?![\w\0-\x08\x0e-\x1b\x7f-\uffff])/y;
let unicodeWord: RegExp | undefined;

/**
 * Splits a conversion pattern as Log4j does. `names` are the known converters. Never throws.
 * @example
 * parsePattern('%-5p %msgs', ['p', 'm', 'msg']); // p with a width, a space, and msg with the word "msgs"
 */
export function parsePattern(pattern: string, names: readonly string[]): PatternToken[] {
  const tokens: PatternToken[] = [];
  let literal = { start: 0, text: '' } as { start: number; text: string; problem?: string };
  const endLiteral = (end: number): void => {
    if (literal.text) tokens.push({ kind: 'literal', ...literal, end });
  };
  for (let at = 0; at < pattern.length;) {
    const character = pattern[at]!;
    if (character !== '%' || at === pattern.length - 1 || pattern[at + 1] === '%') {
      literal.text += character;
      at += character === '%' ? 2 : 1;
      continue;
    }
    endLiteral(at);
    MODIFIERS.lastIndex = at + 1;
    const modifiers = MODIFIERS.exec(pattern)!;
    const wordStart = MODIFIERS.lastIndex;
    if (modifiers[4] === '' || wordStart === pattern.length) {
      const text = pattern.slice(at, wordStart + 1);
      const problem = `"${text}" lacks ${modifiers[4] === '' ? 'a number after the dot' : 'a conversion word'}`;
      literal = { start: at, text, problem };
      at = wordStart + 1;
      continue;
    }
    const word = wordAt(pattern, wordStart);
    const wordEnd = wordStart + (word.length || 1);
    const options = readOptions(pattern, wordEnd);
    const name = longestPrefix(word, names);
    const text = pattern.slice(at, wordEnd);
    tokens.push({ kind: 'converter', start: at, word, name, width: widthOf(modifiers), text, ...options });
    at = options.end;
    literal = { start: at, text: '' };
  }
  endLiteral(pattern.length);
  return tokens;
}

/** A word is a Java identifier, which may hold digits, underscores and even control characters. */
function wordAt(pattern: string, at: number): string {
  ASCII_WORD.lastIndex = at;
  const ascii = ASCII_WORD.exec(pattern);
  if (ascii) return ascii[0];
  unicodeWord ??= new RegExp(String.raw`\p{IDS}[\p{IDC}\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]*`, 'uy');
  unicodeWord.lastIndex = at;
  return unicodeWord.exec(pattern)?.[0] ?? '';
}

function longestPrefix(word: string, names: readonly string[]): string | undefined {
  if (names.includes(word)) return word;
  let best = '';
  for (const name of names) if (name.length > best.length && word.startsWith(name)) best = name;
  return best || undefined;
}

function widthOf([all, flags = '', min, dashes, max]: RegExpExecArray): Width | undefined {
  if (!all) return undefined;
  return {
    min: Number(min),
    max: max ? Number(max) : Infinity,
    leftAlign: flags.includes('-'),
    zeroPad: flags.includes('0'),
    keepStart: Boolean(dashes),
  };
}

function readOptions(pattern: string, start: number) {
  const options: string[] = [];
  const optionOffsets: number[] = [];
  let end = start;
  while (pattern[end] === '{') {
    const begin = ++end;
    let depth = 1;
    for (; depth > 0 && end < pattern.length; end++) {
      if (pattern[end] === '{') depth++;
      else if (pattern[end] === '}') depth--;
    }
    if (depth > 0) {
      const lastBrace = pattern.lastIndexOf('}');
      return { options, optionOffsets, unclosed: true, end: lastBrace < start ? begin : lastBrace + 1 };
    }
    options.push(pattern.slice(begin, end - 1));
    optionOffsets.push(begin);
  }
  return { options, optionOffsets, unclosed: false, end };
}

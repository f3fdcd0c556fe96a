import { propertyClass } from './properties';
import type { RegexReader } from './reader';

/**
 * A set of characters. It is either the contents of a JavaScript character class or, if a class cannot express the set,
 * a pattern that matches exactly one character.
 */
type CharSet = { readonly members: string; readonly negated?: boolean } | { readonly pattern: string };

/** The highest code point that has an upper-case or lower-case form. */
const LAST_CASED = 0x1e943;
const HORIZONTAL = ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000';
export const VERTICAL = '\\n-\\r\\x85\\u2028\\u2029';

export function patternOf(set: CharSet): string {
  return 'pattern' in set ? set.pattern : `[${set.negated ? '^' : ''}${set.members}]`;
}

function negate(set: CharSet): CharSet {
  return 'pattern' in set ? { pattern: `(?:(?!${set.pattern})[^])` } : { ...set, negated: !set.negated };
}

function union(sets: readonly CharSet[]): CharSet {
  if (sets.length === 1) return sets[0]!;
  const members = sets.map((set) => ('members' in set && !set.negated ? set.members : undefined));
  if (!members.includes(undefined)) return { members: members.join('') };
  // Putting the alternatives in a look-ahead prevents extra backtracking when they overlap.
  return { pattern: `(?:(?=${sets.map(patternOf).join('|')})[^])` };
}

const intersect = (a: CharSet, b: CharSet): CharSet => ({ pattern: `(?:(?=${patternOf(a)})${patternOf(b)})` });

export function literal(code: number): string {
  const char = String.fromCodePoint(code);
  return /\w/.test(char) ? char : `\\u{${code.toString(16)}}`;
}

/**
 * Returns the other-case forms of a range of characters. JavaScript's `i` flag cannot be used instead: it folds all of
 * Unicode, whereas Java folds only ASCII unless its `u` flag is set.
 */
export function otherCases(from: number, to: number, reader: RegexReader): string {
  if (!reader.has('i')) return '';
  const others = new Set<number>();
  for (let code = from; code <= Math.min(to, reader.has('u') ? LAST_CASED : 127); code++) {
    const char = String.fromCodePoint(code);
    for (const other of [char.toLowerCase(), char.toUpperCase(), char.toUpperCase().toLowerCase()]) {
      const otherCode = other.codePointAt(0)!;
      if ((otherCode < from || otherCode > to) && other.length === char.length) others.add(otherCode);
    }
  }
  return [...others].map(literal).join('');
}

/** Reads a predefined class such as `\d` or `\p{Alpha}`. Returns undefined if the next token is something else. */
export function readNamedClass(reader: RegexReader): CharSet | undefined {
  if (reader.peek() !== '\\') return undefined;
  const start = reader.at;
  const [, letter, property] = reader.take(/\\([dswhvDSWHV]|[pP](?=(\{[^}]*\}|[^{])))\2/y) ?? [];
  if (letter === undefined) return undefined;
  const kind = letter.toLowerCase();
  const name = property?.replace(/^\{|\}$/g, '') ?? { d: 'Digit', s: 'Space', w: 'IsWord' }[kind];
  let members: string | undefined;
  if (name === undefined) members = kind === 'h' ? HORIZONTAL : VERTICAL;
  else if (kind === 'w' && !reader.has('U')) members = '\\w';
  else members = propertyClass(name, reader.has('U'), reader.has('i'));
  if (members === undefined) return reader.fail(`the character property \\p{${name}} is not known`, start);
  const set = members.startsWith('^') ? { members: members.slice(1), negated: true } : { members };
  return letter === kind ? set : negate(set);
}

/** Reads a character class in brackets. The opening `[` has already been read. */
export function readClass(reader: RegexReader): CharSet {
  const start = reader.at - 1;
  const negated = reader.take(/\^/y);
  const operands: CharSet[][] = [[]];
  // A "]" at the start of a class is a literal character.
  for (let first = true; first || !reader.eat(']'); first = false) {
    if (reader.peek() === undefined) reader.fail('a "[" is never closed', start);
    if (reader.eat('&&')) operands.push([]);
    else operands.at(-1)!.push(readMember(reader));
  }
  const sets = operands.filter((operand) => operand.length > 0).map(union);
  if (sets.length === 0) reader.fail('"&&" has nothing on either side', start);
  const set = sets.reduce(intersect);
  return negated ? negate(set) : set;
}

function readMember(reader: RegexReader): CharSet {
  if (reader.eat('[')) return reader.nested(() => readClass(reader));
  const named = readNamedClass(reader);
  if (named) return named;
  const start = reader.at;
  const from = reader.character();
  const to = reader.peek() === '-' && reader.take(/-(?![[\]]|$)/y) ? reader.character() : from;
  if (to < from) reader.fail('a range runs backwards', start);
  return { members: (to > from ? `${literal(from)}-${literal(to)}` : literal(from)) + otherCases(from, to, reader) };
}

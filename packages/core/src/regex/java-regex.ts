// Java's regular expressions, for filters, layouts and scripts. This is the entry point of the folder.
//
// An expression is first translated to JavaScript's syntax (translate.ts). Log messages often contain untrusted text,
// on which a backtracking matcher can take exponential time. So V8 runs the translation only on input where it is
// certain to be fast, and our own linear-time matcher (linear.ts) handles the rest. Both must always find the same
// matches and groups, which linear.property.test.ts checks. An expression that has no linear-time form (see
// references.ts) always runs in V8.
import { lazyModule } from '../platform/lazy-module';
import type { CompiledRegex } from './compile-regex';
import { LONG_TEXT, replaceMatches } from '../text/replace-each';

export interface JavaRegexOptions {
  /** If true, the whole string must match, as with Java's `matches`. */
  readonly whole?: boolean;
  /** If true, all matches are found instead of only the first. */
  readonly global?: boolean;
  /** Java's inline flags, such as `is`, which then apply from the start of the expression. */
  readonly flags?: string;
}

/**
 * Maps the groups of the Java expression to indexes in a match. The numbers can differ, because the translation adds a
 * capturing group for each atomic group.
 */
export interface JavaGroups {
  /** Indexed by the group number in the Java expression. Group 0 is the whole match. */
  readonly numbered: readonly number[];
  readonly named: ReadonlyMap<string, number>;
}

export const loadRegexTranslator = lazyModule(
  'the translator of regular expressions',
  () => require('./compile-regex') as typeof import('./compile-regex'),
);

const compiledByRegex = new WeakMap<RegExp, CompiledRegex>();

/**
 * Compiles a regular expression in Java's dialect. Throws a SyntaxError with the problem and its position.
 *
 * Use the result only through `exec`, `test` or `javaReplacer`. `matchAll` and `split` copy the RegExp, and the copy
 * loses the linear-time guarantee.
 */
export function compileJavaRegex(source: string, options: JavaRegexOptions = {}): RegExp {
  const { compileRegex } = loadRegexTranslator();
  const compiled = compileRegex(source, options);
  compiledByRegex.set(compiled.regex, compiled);
  return compiled.regex;
}

function compiledOf(regex: RegExp): CompiledRegex {
  const compiled = compiledByRegex.get(regex);
  if (!compiled) throw new TypeError('The regular expression must come from compileJavaRegex');
  return compiled;
}

/** Returns the groups of a regular expression that was created by `compileJavaRegex`. */
export const javaGroups = (regex: RegExp): JavaGroups => compiledOf(regex).groups;

/**
 * Returns a function that works like Java's `replaceAll`, or like `replaceFirst` if `regex` is not global. In
 * `replacement`, `$1` and `${name}` refer to groups and a backslash escapes the next character. Throws a SyntaxError if
 * the replacement is malformed.
 */
export function javaReplacer(regex: RegExp, replacement: string): (text: string) => string {
  const { groups, plain, suitsPlain } = compiledOf(regex);
  const parts = parseReplacement(replacement, groups);
  const fill = (match: RegExpExecArray): string =>
    parts.reduce<string>((text, part) => text + (typeof part === 'string' ? part : (match[part] ?? '')), '');
  // A JavaScript replacement string can refer only to groups 1 to 99.
  const hasTemplate = parts.every((part) => typeof part === 'string' || part < 100);
  const template = parts.map(toTemplate).join('');
  return (text) =>
    hasTemplate && text.length <= LONG_TEXT && suitsPlain(text)
      ? text.replace(plain, template)
      : replaceMatches(text, regex, fill);
}

function toTemplate(part: string | number): string {
  if (typeof part === 'string') return part.replaceAll('$', '$$$$');
  return part === 0 ? '$&' : `$${String(part).padStart(2, '0')}`;
}

/** Splits a replacement into literal strings and group indexes. */
function parseReplacement(replacement: string, { numbered, named }: JavaGroups): (string | number)[] {
  const parts: (string | number)[] = [];
  const addText = (text: string): number => parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + text : text);
  for (let at = 0; at < replacement.length;) {
    const char = replacement[at++]!;
    if (char === '\\') {
      if (at === replacement.length) throw new SyntaxError('the replacement ends in a backslash; write \\\\ for one');
      addText(replacement[at++]!);
    } else if (char === '$') {
      const [, name, digits = ''] = /^(?:\{([a-z][a-z\d]*)\}|(\d+))/i.exec(replacement.slice(at)) ?? [];
      if (!name && !digits) throw new SyntaxError('a $ in the replacement names no group; write \\$ for a dollar sign');
      // Java reads as many digits as form the number of an existing group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) < numbered.length) length++;
      const group = name ? named.get(name) : numbered[Number(digits.slice(0, length))];
      if (group === undefined)
        throw new SyntaxError(`the replacement uses group ${name ?? digits[0]}, which the regular expression lacks`);
      parts.push(group);
      at += name ? name.length + 2 : length;
    } else addText(char);
  }
  return parts;
}

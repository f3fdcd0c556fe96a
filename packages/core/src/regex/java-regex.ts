import { lazyModule } from '../platform/lazy-module';
import type { CompiledRegex } from './compile-regex';
import { LONG_TEXT, replaceMatches } from '../text/replace-each';

export interface JavaRegexOptions {
  /** The whole text must match, as with Java's `matches`. */
  readonly whole?: boolean;
  /** Finds every match. */
  readonly global?: boolean;
  /** Java's inline flags, such as `is`, in force from the start. */
  readonly flags?: string;
}

/** Where each of the author's groups stands in a match. Atomic groups take numbers of their own. */
export interface JavaGroups {
  /** By the author's number; 0 is the whole match. */
  readonly numbered: readonly number[];
  readonly named: ReadonlyMap<string, number>;
}

export const loadRegexTranslator = lazyModule(
  'the translator of regular expressions',
  () => require('./compile-regex') as typeof import('./compile-regex'),
);

const compiledByRegex = new WeakMap<RegExp, CompiledRegex>();

/**
 * Compiles a regular expression in Java's dialect. Throws a SyntaxError that names what is wrong, and where. Use the
 * result's `exec` or `test`, or `javaReplacer`: `matchAll` and `split` make a copy, which is not kept to linear time.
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

/** The groups of a regular expression from `compileJavaRegex`. */
export const javaGroups = (regex: RegExp): JavaGroups => compiledOf(regex).groups;

/**
 * Prepares Java's `replaceAll`, or `replaceFirst` if `regex` is not global. In `replacement`, `$1` and `${name}` are
 * groups and a backslash quotes the next character. Throws a SyntaxError if it is malformed.
 */
export function javaReplacer(regex: RegExp, replacement: string): (text: string) => string {
  const { groups, plain, suitsPlain } = compiledOf(regex);
  const parts = parseReplacement(replacement, groups);
  const fill = (match: RegExpExecArray): string =>
    parts.reduce<string>((text, part) => text + (typeof part === 'string' ? part : (match[part] ?? '')), '');
  // A template of JavaScript's reaches only 99 groups.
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

/** Texts, and the places of groups. */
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
      // Java takes as many digits as still name a group.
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

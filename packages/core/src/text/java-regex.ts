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

let translator: typeof import('./java-regex-translate') | undefined;

const groupsByRegex = new WeakMap<RegExp, JavaGroups>();

/** Compiles a regular expression in Java's dialect. Throws a SyntaxError that names what is wrong, and where. */
export function compileJavaRegex(source: string, { whole, global, flags = '' }: JavaRegexOptions = {}): RegExp {
  const { translateRegex } = (translator ??= require('./java-regex-translate') as NonNullable<typeof translator>);
  const translate = (previousEnd: string) => translateRegex(source, flags, previousEnd);
  const { pattern, groups, ignoreCase, continues } = translate(global && !whole ? '(?!)' : '^');
  const jsFlags = ignoreCase ? 'iu' : 'u';
  let regex: RegExp;
  try {
    regex = new RegExp(whole ? `^(?:${pattern})$` : pattern, global ? `g${jsFlags}` : jsFlags);
    // V8 compiles on first use, and only then finds that a pattern is too large.
    regex.test('');
  } catch (cause) {
    throw new SyntaxError('the regular expression is too large', { cause });
  }
  if (continues && global && !whole) continueMatches(regex, new RegExp(translate('(?:)').pattern, `y${jsFlags}`));
  groupsByRegex.set(regex, groups);
  return regex;
}

/** JavaScript has no `\G`. So each search first tries `adjacent`, in which it holds, and then goes on without it. */
function continueMatches(regex: RegExp, adjacent: RegExp): void {
  let previousEnd = 0;
  regex.exec = (text) => {
    const from = (adjacent.lastIndex = regex.lastIndex);
    const match =
      (from === 0 || from === previousEnd ? adjacent.exec(text) : null) ?? RegExp.prototype.exec.call(regex, text);
    if (match) regex.lastIndex = previousEnd = match.index + match[0].length;
    return match;
  };
}

/** The groups of a regular expression from `compileJavaRegex`. */
export function javaGroups(regex: RegExp): JavaGroups {
  const groups = groupsByRegex.get(regex);
  if (!groups) throw new TypeError('The regular expression must come from compileJavaRegex');
  return groups;
}

/**
 * Prepares Java's `replaceAll`, or `replaceFirst` if `regex` is not global. In `replacement`, `$1` and `${name}` are
 * groups and a backslash quotes the next character. Throws a SyntaxError if it is malformed.
 */
export function javaReplacer(regex: RegExp, replacement: string): (text: string) => string {
  const parts = parseReplacement(replacement, javaGroups(regex));
  if (parts.every((part) => typeof part === 'string' || part < 100)) {
    const template = parts.map(toTemplate).join('');
    return (text) => text.replace(regex, template);
  }
  const fill = (...match: (string | undefined)[]): string =>
    parts.map((part) => (typeof part === 'string' ? part : (match[part] ?? ''))).join('');
  return (text) => text.replace(regex, fill);
}

function toTemplate(part: string | number): string {
  if (typeof part === 'string') return part === '$' ? '$$' : part;
  return part === 0 ? '$&' : `$${String(part).padStart(2, '0')}`;
}

/** Single characters, and the places of groups. */
function parseReplacement(replacement: string, { numbered, named }: JavaGroups): (string | number)[] {
  const parts: (string | number)[] = [];
  for (let at = 0; at < replacement.length;) {
    const char = replacement[at++]!;
    if (char === '\\') {
      if (at === replacement.length) throw new SyntaxError('the replacement ends in a backslash; write \\\\ for one');
      parts.push(replacement[at++]!);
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
    } else parts.push(char);
  }
  return parts;
}

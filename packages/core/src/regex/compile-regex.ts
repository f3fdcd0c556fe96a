import type { JavaGroups, JavaRegexOptions } from './java-regex';
import { matchInLinearTime } from './linear';
import { translateRegex } from './translate';

export interface CompiledRegex {
  /** Its `exec` may be one of ours. */
  readonly regex: RegExp;
  readonly groups: JavaGroups;
  /** The same expression as V8 alone runs it, which is quicker on a text that `suitsPlain`. */
  readonly plain: RegExp;
  readonly suitsPlain: (text: string) => boolean;
}

export function compileRegex(source: string, { whole, global, flags = '' }: JavaRegexOptions): CompiledRegex {
  const translate = (previousEnd: string) => translateRegex(source, flags, previousEnd);
  const { pattern, groups, ignoreCase, continues } = translate(global && !whole ? '(?!)' : '^');
  const jsFlags = ignoreCase ? 'iu' : 'u';
  let plain: RegExp;
  try {
    plain = new RegExp(whole ? `^(?:${pattern})$` : pattern, global ? `g${jsFlags}` : jsFlags);
    // V8 compiles on first use, and only then finds that a pattern is too large.
    plain.test('');
  } catch (cause) {
    throw new SyntaxError('the regular expression is too large', { cause });
  }
  const regex = new RegExp(plain);
  const suitsPlain = matchInLinearTime(regex) ?? (() => true);
  if (!continues || !global || whole) return { regex, groups, plain, suitsPlain };
  const adjacent = new RegExp(translate('(?:)').pattern, `y${jsFlags}`);
  matchInLinearTime(adjacent);
  continueMatches(regex, adjacent);
  return { regex, groups, plain, suitsPlain: () => false };
}

/** JavaScript has no `\G`. So each search first tries `adjacent`, in which it holds, and then goes on without it. */
function continueMatches(regex: RegExp, adjacent: RegExp): void {
  const search = regex.exec.bind(regex);
  let previousEnd = 0;
  regex.exec = (text) => {
    const from = (adjacent.lastIndex = regex.lastIndex);
    const match = (from === 0 || from === previousEnd ? adjacent.exec(text) : null) ?? search(text);
    if (match) regex.lastIndex = previousEnd = match.index + match[0].length;
    return match;
  };
}

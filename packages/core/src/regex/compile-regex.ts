import type { JavaGroups, JavaRegexOptions } from './java-regex';
import { matchInLinearTime } from './linear';
import { translateRegex } from './translate';

export interface CompiledRegex {
  /** The expression to use. Its `exec` method may have been replaced with our linear-time matcher. */
  readonly regex: RegExp;
  readonly groups: JavaGroups;
  /**
   * The same expression with V8's own `exec`. It is faster, but safe only on strings for which `suitsPlain` is true.
   */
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
    // V8 compiles a pattern on first use, and only then reports that it is too large.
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

/**
 * Emulates `\G`, which JavaScript lacks. At the end of the previous match, each search first tries `adjacent`, a sticky
 * version in which `\G` always matches. It then falls back to `regex`, in which `\G` never matches.
 */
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

// Chooses, for each input, between V8's matcher and our own.
//
// V8 backtracks without memoising, so `(.*)foo` takes quadratic time on a long string, and `(a+)+b` takes exponential
// time even on a short one. V8 still gets every input on which it is guaranteed to be fast, and `Search` gets the rest.
// The choice must never change the result.
import { longestQuickText } from './cost';
import { requiredPatternsOf, prefixOf } from './required-patterns';
import { compileProgram, type Program } from './program';
import { linearForm } from './references';
import { positionBefore, Search } from './search';
import { isBounded, marksIn, type Sequence } from './tree';

/**
 * Above this length, first check for the required patterns. With `.*foo` and no `foo` in the input, V8 would otherwise
 * scan the rest of the string from every start position.
 */
const UNCHECKED_LENGTH = 128;

/**
 * Replaces the `exec` method of a translated `regex` with one that takes linear time, and returns a function that
 * checks whether an input is safe for V8's own matcher. Returns undefined, and changes nothing, if the expression is
 * always fast or has no linear-time form. Tests set `alwaysOurs` to use our matcher on all input.
 */
export function matchInLinearTime(regex: RegExp, alwaysOurs = false): ((text: string) => boolean) | undefined {
  const nodes = linearForm(regex);
  if (!nodes || (!alwaysOurs && isBounded(nodes))) return undefined;
  const [first] = nodes;
  const anchored = regex.sticky || (first?.kind === 'anchor' && first.source === '^');
  const longest = alwaysOurs ? -1 : longestQuickText(nodes, anchored);
  const requiredPatterns = requiredPatternsOf(nodes).map((source) => new RegExp(source, 'gu'));
  const hasRequired = (text: string, from: number): boolean =>
    requiredPatterns.every((pattern) => ((pattern.lastIndex = from), pattern.test(text)));
  const continues = regex.global || regex.sticky;
  const checks = (text: string): boolean => text.length > longest || (!anchored && text.length > UNCHECKED_LENGTH);
  let finder: Finder | undefined;

  regex.exec = (text) => {
    const from = continues ? regex.lastIndex : 0;
    // A failed sticky search does not end a series of matches, so it must not scan to the end of the string each time.
    const mayMatch = !checks(text) || regex.sticky || hasRequired(text, from);
    if (mayMatch && text.length <= longest) return RegExp.prototype.exec.call(regex, text);
    const match = mayMatch ? (finder ??= new Finder(nodes, anchored)).find(text, from) : null;
    if (!regex.sticky && !(match && continues)) finder?.forget();
    if (continues) regex.lastIndex = match ? match.index + match[0].length : 0;
    return match;
  };
  return (text) => text.length <= longest && (!checks(text) || hasRequired(text, 0));
}

const isWithinPair = (text: string, at: number): boolean => positionBefore(text, at + 1) < at;

class Finder {
  readonly #program: Program;
  readonly #groups: number;
  readonly #anchored: boolean;
  readonly #prefix: RegExp;
  /**
   * The latest search, with its input and the end of its match. Reusing its tables keeps a series of matches linear.
   */
  #search: Search | undefined;
  #text = '';
  #end = 0;

  constructor(nodes: Sequence, anchored: boolean) {
    this.#program = compileProgram(nodes);
    this.#groups = (marksIn(nodes).reduce((last, mark) => Math.max(last, mark), 0) >> 1) + 1;
    this.#anchored = anchored;
    this.#prefix = new RegExp(`(?=${prefixOf(nodes)})`, anchored ? 'uy' : 'gu');
  }

  /** Releases the input string, which may be large. */
  forget(): void {
    this.#search = undefined;
    this.#text = '';
  }

  find(text: string, from: number): RegExpExecArray | null {
    let start = this.#nextStart(text, isWithinPair(text, from) ? from - 1 : from);
    if (start < 0) return null;
    if (!this.#search || from < this.#end || text !== this.#text) {
      this.#search = new Search(this.#program, text, this.#groups);
      this.#end = 0;
    }
    this.#text = text;
    const search = this.#search;
    for (; start >= 0; start = this.#anchored ? -1 : this.#nextStart(text, start + 1)) {
      const end = search.matchAt(start);
      if (end < 0) continue;
      this.#end = end;
      return this.#result(text, start, end, search.marks);
    }
    return null;
  }

  #nextStart(text: string, from: number): number {
    const prefix = this.#prefix;
    for (; ; from = prefix.lastIndex) {
      prefix.lastIndex = isWithinPair(text, from) ? from + 1 : from;
      if (!prefix.test(text)) return -1;
      if (!isWithinPair(text, prefix.lastIndex)) return prefix.lastIndex;
    }
  }

  #result(text: string, start: number, end: number, marks: readonly number[]): RegExpExecArray {
    const match = [text.slice(start, end)] as (string | undefined)[] as RegExpExecArray;
    for (let mark = 2; mark < marks.length; mark += 2)
      match.push(marks[mark + 1]! < 0 ? undefined! : text.slice(marks[mark], marks[mark + 1]));
    match.index = start;
    match.input = text;
    return match;
  }
}

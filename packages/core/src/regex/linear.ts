// V8 backtracks without remembering, so `(.*)foo` takes quadratic time on a long text, and `(a+)+b` exponential time on
// a short one. It keeps the texts on which it is sure to be quick, and `Search` takes the others.
import { longestQuickText } from './cost';
import { landmarksOf, openingOf } from './landmarks';
import { compileProgram, type Program } from './program';
import { linearForm } from './references';
import { placeBefore, Search } from './search';
import { isBounded, marksIn, type Sequence } from './tree';

/** On a longer text it pays to look for landmarks first: without a `foo`, V8 would read all of it from each start. */
const UNCHECKED_LENGTH = 128;

/**
 * Gives a translated `regex` an `exec` that takes linear time, if it needs one and can have one. It then returns a
 * test of whether a text is still left to V8. `alwaysOurs` leaves it none, for tests.
 */
export function matchInLinearTime(regex: RegExp, alwaysOurs = false): ((text: string) => boolean) | undefined {
  const nodes = linearForm(regex);
  if (!nodes || (!alwaysOurs && isBounded(nodes))) return undefined;
  const [first] = nodes;
  const anchored = regex.sticky || (first?.kind === 'anchor' && first.source === '^');
  const longest = alwaysOurs ? -1 : longestQuickText(nodes, anchored);
  const landmarks = landmarksOf(nodes).map((source) => new RegExp(source, 'gu'));
  const hasLandmarks = (text: string, from: number): boolean =>
    landmarks.every((landmark) => ((landmark.lastIndex = from), landmark.test(text)));
  const continues = regex.global || regex.sticky;
  const checks = (text: string): boolean => text.length > longest || (!anchored && text.length > UNCHECKED_LENGTH);
  let finder: Finder | undefined;

  regex.exec = (text) => {
    const from = continues ? regex.lastIndex : 0;
    // A sticky search that fails does not end a series of matches, so it must not read to the end of the text.
    const mayMatch = !checks(text) || regex.sticky || hasLandmarks(text, from);
    if (mayMatch && text.length <= longest) return RegExp.prototype.exec.call(regex, text);
    const match = mayMatch ? (finder ??= new Finder(nodes, anchored)).find(text, from) : null;
    if (!regex.sticky && !(match && continues)) finder?.forget();
    if (continues) regex.lastIndex = match ? match.index + match[0].length : 0;
    return match;
  };
  return (text) => text.length <= longest && (!checks(text) || hasLandmarks(text, 0));
}

const isWithinPair = (text: string, at: number): boolean => placeBefore(text, at + 1) < at;

class Finder {
  readonly #program: Program;
  readonly #groups: number;
  readonly #anchored: boolean;
  readonly #opening: RegExp;
  /** The latest search, its text and the end of its match. What it has learnt keeps a series of matches linear too. */
  #search: Search | undefined;
  #text = '';
  #end = 0;

  constructor(nodes: Sequence, anchored: boolean) {
    this.#program = compileProgram(nodes);
    this.#groups = (marksIn(nodes).reduce((last, mark) => Math.max(last, mark), 0) >> 1) + 1;
    this.#anchored = anchored;
    this.#opening = new RegExp(`(?=${openingOf(nodes)})`, anchored ? 'uy' : 'gu');
  }

  /** Lets go of the text, which may be large. */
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
    const opening = this.#opening;
    for (; ; from = opening.lastIndex) {
      opening.lastIndex = isWithinPair(text, from) ? from + 1 : from;
      if (!opening.test(text)) return -1;
      if (!isWithinPair(text, opening.lastIndex)) return opening.lastIndex;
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

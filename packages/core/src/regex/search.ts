// A backtracking matcher that tries each step at most once at each position of the input, and so takes linear time.
//
// Without back-references, whether the rest of an expression matches depends only on the step and the position. A table
// therefore has one bit for each position and each step where paths meet. A path that reaches a set bit stops, because
// an earlier path has already failed from there. Three rules ensure that a set bit really means failure:
// - A successful match also leaves bits along its path. The next search starts at the end of that match, so only the
//   bits at that position have to be cleared.
// - A look-around or atomic group that matches clears the bits along its path. If only its success matters, and not
//   its groups, the bits stay set and a second table records them as successes.
// - An iteration of a repetition must consume input. Until it has done so, it neither reads nor sets any bit.
import { ITERATION_START, type Program, type Step } from './program';

const FAILED = -1;

/** A table with one bit for each row and each position in the input. */
class PositionTable {
  readonly #rows: (Uint8Array | undefined)[];
  readonly #bytes: number;

  constructor(rows: number, length: number) {
    this.#rows = new Array<undefined>(rows).fill(undefined);
    this.#bytes = (length >> 3) + 1;
  }

  has(row: number, at: number): boolean {
    const bits = this.#rows[row];
    return bits !== undefined && (bits[at >> 3]! & (1 << (at & 7))) !== 0;
  }

  /** Sets a bit. Returns false if it was already set. */
  add(row: number, at: number): boolean {
    const bits = (this.#rows[row] ??= new Uint8Array(this.#bytes));
    const before = bits[at >> 3]!;
    return (bits[at >> 3] = before | (1 << (at & 7))) !== before;
  }

  delete(row: number, at: number): void {
    const bits = this.#rows[row];
    if (bits !== undefined) bits[at >> 3]! &= ~(1 << (at & 7));
  }
}

/** Returns the position one character earlier, which is two code units for a surrogate pair. */
export const positionBefore = (text: string, at: number): number =>
  at > 1 && text.codePointAt(at - 2)! > 0xffff ? at - 2 : at - 1;

/** Finds the matches of one program in one string, from left to right. */
export class Search {
  /** The start and end of each group in the latest match. The end is -1 for a group that did not match. */
  readonly marks: number[];
  readonly #program: Program;
  readonly #text: string;
  readonly #tried: PositionTable;
  readonly #succeeded: PositionTable;
  /**
   * The backtracking stack, with three numbers for each frame. A step's frame holds its id, its start position and, for
   * a run, the position that it has reached. A frame that restores a mark holds `~mark` and the previous value.
   */
  #stack = new Int32Array(15);
  #top = 0;

  constructor(program: Program, text: string, groups: number) {
    this.#program = program;
    this.#text = text;
    this.marks = new Array<number>(2 * groups).fill(-1);
    this.#tried = new PositionTable(program.rows, text.length);
    this.#succeeded = new PositionTable(program.rows, text.length);
  }

  /** Returns the end of the match that starts at `at`, or -1. `at` must not be before the end of the previous match. */
  matchAt(at: number): number {
    this.#top = 0;
    this.marks.fill(-1);
    const end = this.#match(this.#program.start, at, false);
    if (end !== FAILED) for (let row = 0; row < this.#program.rows; row++) this.#tried.delete(row, end);
    return end;
  }

  /** `nested` is true in the body of a look-around or atomic group, whose whole path must stay on the stack. */
  #match(step: Step, at: number, nested: boolean): number {
    const [text, marks, base] = [this.#text, this.marks, this.#top];
    for (;;) {
      let next = step.next!;
      switch (step.operation) {
        case 'read':
          at = step.probe!.after(text, at);
          break;
        case 'readBack':
          at = positionBefore(text, at);
          if (at >= 0 && step.probe!.after(text, at) === FAILED) at = FAILED;
          break;
        case 'fork':
          if (!this.#mayMatch(next, at)) next = step.other!;
          else if (this.#mayMatch(step.other!, at)) {
            // Backtracking can never go past this choice, so drop the older frames. This keeps the stack small for a
            // repetition at the end of the expression.
            if (!nested && step.other!.certain) this.#top = 0;
            this.#push(step.id, at, at);
          }
          break;
        case 'join':
        case 'greedyRun':
        case 'lazyRun': {
          const start = at;
          if (marks[ITERATION_START] !== at) {
            if (nested && this.#succeeded.has(step.index, at)) return at;
            if (!this.#tried.add(step.index, at)) at = FAILED;
          }
          if (at === FAILED) break;
          if (step.operation === 'greedyRun') at = this.#endOfRun(step, at);
          if (nested || at > start || step.operation === 'lazyRun') this.#push(step.id, start, at);
          if (nested && step.operation === 'greedyRun' && this.#leadsToSuccess(step, at)) return at;
          break;
        }
        case 'mark':
        case 'unmark':
          this.#setMark(step.index, step.operation === 'mark' ? at : -1, base);
          break;
        case 'progress':
          if (marks[ITERATION_START] === at) at = FAILED;
          break;
        case 'accept':
          return at;
        default:
          at = this.#matchNested(step, at);
      }
      step = next;

      while (at === FAILED) {
        if (this.#top === base) return FAILED;
        const frame = this.#top - 3;
        const stack = this.#stack;
        const choice = stack[frame]! < 0 ? undefined : this.#program.steps[stack[frame]!]!;
        if (choice?.operation === 'greedyRun' || choice?.operation === 'lazyRun') {
          const [start, end] = [stack[frame + 1]!, stack[frame + 2]!];
          at = choice.operation === 'greedyRun' ? this.#shorten(choice, start, end) : this.#lengthen(choice, end);
          if (at !== FAILED) stack[frame + 2] = at;
          if (at !== FAILED && nested && this.#succeeded.has(choice.index, at) && at > start) return at;
          if (at === FAILED) this.#top = frame;
          step = choice.next!;
        } else {
          this.#unwind(frame);
          if (choice?.operation === 'fork') [step, at] = [choice.other!, stack[frame + 1]!];
        }
      }
    }
  }

  #mayMatch({ guards }: Step, at: number): boolean {
    if (guards === undefined) return true;
    for (let index = 0; index < guards.length; index++)
      if (guards[index]!.after(this.#text, at) !== FAILED) return true;
    return false;
  }

  /** Returns where a run ends: at a character outside its set, or before a position that has already been tried. */
  #endOfRun({ probe, index }: Step, at: number): number {
    for (;;) {
      const next = probe!.after(this.#text, at);
      if (next === FAILED || !this.#tried.add(index, next)) return at;
      at = next;
    }
  }

  #leadsToSuccess({ probe, index }: Step, at: number): boolean {
    const next = probe!.after(this.#text, at);
    return next !== FAILED && this.#succeeded.has(index, next);
  }

  #shorten(run: Step, start: number, end: number): number {
    do end = positionBefore(this.#text, end);
    while (end >= start && !this.#mayMatch(run.next!, end));
    return end >= start ? end : FAILED;
  }

  #lengthen({ probe, index, next }: Step, end: number): number {
    for (;;) {
      end = probe!.after(this.#text, end);
      if (end === FAILED || this.#succeeded.has(index, end)) return end;
      if (!this.#tried.add(index, end)) return FAILED;
      if (this.#mayMatch(next!, end)) return end;
    }
  }

  /** Matches a look-around or an atomic group. Returns the position at which to continue, or FAILED. */
  #matchNested({ operation, other }: Step, at: number): number {
    const [base, iterationStart] = [this.#top, this.marks[ITERATION_START]!];
    this.marks[ITERATION_START] = -1;
    const end = this.#match(other!, at, true);
    if (end !== FAILED) this.#closePath(base, operation === 'look' || operation === 'lookNot');
    if (operation === 'lookNot') this.#unwind(base);
    this.marks[ITERATION_START] = iterationStart;
    if (operation === 'atomic') return end;
    return (end === FAILED) === (operation === 'lookNot') ? at : FAILED;
  }

  /** Drops the choice frames of a path that has matched, and keeps the frames that restore its groups. */
  #closePath(base: number, recordsSuccess: boolean): void {
    const stack = this.#stack;
    let kept = base;
    for (let frame = base; frame < this.#top; frame += 3) {
      const id = stack[frame]!;
      if (id < ~ITERATION_START) {
        stack.copyWithin(kept, frame, frame + 3);
        kept += 3;
      }
      const step = id < 0 ? undefined : this.#program.steps[id]!;
      if (step === undefined || step.operation === 'fork') continue;
      for (let at = stack[frame + 1]!; at <= stack[frame + 2]!; at++) {
        // A successful position stays marked as tried, so that a later run stops before it.
        if (recordsSuccess) this.#succeeded.add(step.index, at);
        else this.#tried.delete(step.index, at);
      }
    }
    this.#top = kept;
  }

  #setMark(mark: number, value: number, base: number): void {
    // Backtracking needs only the value that the mark had at the latest choice, so save it once for each choice.
    let frame = this.#top - 3;
    while (frame >= base && this.#stack[frame]! < 0 && this.#stack[frame] !== ~mark) frame -= 3;
    if (frame < base || this.#stack[frame] !== ~mark) this.#push(~mark, this.marks[mark]!, 0);
    this.marks[mark] = value;
  }

  /** Pops the frames from `base` upwards, and restores the marks that they saved. */
  #unwind(base: number): void {
    while (this.#top > base) {
      const id = this.#stack[(this.#top -= 3)]!;
      if (id < 0) this.marks[~id] = this.#stack[this.#top + 1]!;
    }
  }

  #push(id: number, first: number, second: number): void {
    if (this.#top === this.#stack.length) {
      const larger = new Int32Array(2 * this.#top);
      larger.set(this.#stack);
      this.#stack = larger;
    }
    this.#stack[this.#top++] = id;
    this.#stack[this.#top++] = first;
    this.#stack[this.#top++] = second;
  }
}
